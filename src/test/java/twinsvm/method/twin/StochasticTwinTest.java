package twinsvm.method.twin;

import static org.assertj.core.api.Assertions.assertThat;
import static twinsvm.testing.Close.assertClose;

import org.junit.jupiter.api.Test;
import twinsvm.math.Vectors;
import twinsvm.testing.Data;
import twinsvm.testing.Numeric;
import twinsvm.testing.Schemes;
import weka.classifiers.twin.TwinBoundedSVM;
import weka.core.Instances;

/** The properties of SG-TSVM. */
class StochasticTwinTest {
  private final Instances data = Data.blobs(40, 3, 2, 1);

  @Test
  void aSeedRepeatsItsModel() throws Exception {
    String options = "-solver sgd -iterations 2000 -c3 20 -c4 20 -S ";
    assertThat(values(options + 1, data))
        .isEqualTo(values(options + 1, data))
        .isNotEqualTo(values(options + 2, data));
  }

  @Test
  void weightedRowsEndNearTheExactPlanes() throws Exception {
    Instances weighted = Numeric.changed(data, row -> row.setWeight(row.value(2) > 0 ? 3 : 0.5));
    String costs = "-c3 30 -c4 30";
    assertClose(
        values(costs, weighted), values(costs + " -solver sgd", Data.sparse(weighted)), 0.05);
  }

  /** An explicit step on the square would overflow here. */
  @Test
  void aTinyRidgeStaysFinite() throws Exception {
    double[][] f = values("-solver sgd -iterations 2000 -c3 1e-3 -c4 1e-3", data);
    assertThat(Vectors.sum(Numeric.column(f, 0))).isFinite();
  }

  private static double[][] values(String options, Instances rows) throws Exception {
    return Schemes.values(Schemes.train(TwinBoundedSVM.class, options, rows), rows);
  }
}
