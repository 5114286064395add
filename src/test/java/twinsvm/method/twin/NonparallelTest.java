package twinsvm.method.twin;

import static org.assertj.core.api.Assertions.assertThat;
import static twinsvm.testing.Close.assertClose;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import twinsvm.bridge.KernelClassifier;
import twinsvm.testing.Data;
import twinsvm.testing.Numeric;
import twinsvm.testing.Schemes;
import weka.classifiers.twin.NonparallelSVM;
import weka.core.Instance;
import weka.core.Instances;

/** The properties of NPSVM. */
class NonparallelTest {
  private static final String RBF = " -N 2 -K \".RBFKernel -G 0.3\"";

  private final Instances data = Data.blobs(60, 2, 2, 1);

  @Test
  void shiftingTheRowsChangesNoValue() throws Exception {
    Instances shifted = Numeric.changed(data, row -> row.setValue(0, row.value(0) + 40));
    assertClose(values("-N 2", data), values("-N 2", shifted), 1e-5);
  }

  @Test
  void swappingTheClassesAndTheirCostsMirrorsThePlanes() throws Exception {
    double[][] f = values("-c1 0.6 -c2 1.4 -c3 0.5 -c4 2" + RBF, data);
    Arrays.setAll(f, i -> new double[] {-f[i][1], -f[i][0]});
    assertClose(f, values("-c1 1.4 -c2 0.6 -c3 2 -c4 0.5" + RBF, Data.swapped(data)), 1e-5);
  }

  @Test
  void rowsInsideTheTubeAndBeyondTheMarginAreNotKept() throws Exception {
    KernelClassifier scheme = Schemes.train(NonparallelSVM.class, "-epsilon 0.3" + RBF, data);
    int inactive = 0;
    for (Instance row : data) {
      double[] f = scheme.decisionValues(row);
      int own = (int) row.classValue();
      double margin = own == 0 ? f[1] : -f[0];
      inactive += Math.abs(f[own]) < 0.3 - 1e-5 && margin > 1 + 1e-5 ? 1 : 0;
    }
    assertThat(inactive).isGreaterThan(10);
    assertThat(scheme.getMeasure("measureRowsKept")).isEqualTo(data.size() - inactive);
  }

  private static double[][] values(String options, Instances rows) throws Exception {
    return Schemes.values(Schemes.train(NonparallelSVM.class, options, rows), rows);
  }
}
