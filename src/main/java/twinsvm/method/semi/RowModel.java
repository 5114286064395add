package twinsvm.method.semi;

import java.io.Serializable;
import twinsvm.data.Rows;
import twinsvm.math.Workers;

/** A fitted model that has no planes, and gives class probabilities directly. */
public interface RowModel extends Serializable {

  /** By row, a probability for each declared class. A row's result does not depend on the rest. */
  double[][] distributions(Rows rows, Workers workers);

  /** What the model is, for its text. */
  String describe();
}
