package twinsvm.data;

/** Training data of any kind. */
public interface WeightedRows {

  Rows rows();

  double[] weights();
}
