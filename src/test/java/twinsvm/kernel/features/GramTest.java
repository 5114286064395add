package twinsvm.kernel.features;

import static twinsvm.testing.Close.assertClose;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import twinsvm.data.Group;
import twinsvm.kernel.Gaussian;
import twinsvm.kernel.KernelMatrix;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.testing.Data;

/** The short cuts to the Gram matrix of Nystrom features give the sum that they stand for. */
class GramTest {
  private static final int SIZE = 300;

  /** The wide kernel makes the basis ill-conditioned. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 0.003})
  void plainAndCentred(double gamma) {
    KernelMatrix kernel =
        new KernelMatrix(new Gaussian(gamma), Data.rows(SIZE, 3, 1, 1), 2, new Workers(2), 0);
    Features plain = NystromFeatures.of(kernel, Vectors.range(0, 60));
    Group some = new Group(Vectors.range(0, 90), Vectors.filled(90, 1));
    double[] weights = new Random(1).doubles(SIZE, -1, 2).toArray();
    for (Features phi : new Features[] {plain, CentredFeatures.of(plain, some)}) {
      double[][] rows = new double[SIZE][phi.width()];
      phi.copyRows(Vectors.range(0, SIZE), 0, SIZE, rows);
      double[][] gram = phi.gram(weights);
      for (int i = 0; i < phi.width(); i++) {
        double[] expected = new double[gram[i].length];
        for (int k = 0; k < SIZE; k++) {
          Vectors.addScaled(expected, weights[k] * rows[k][i], rows[k], i + 1);
        }
        System.arraycopy(gram[i], i + 1, expected, i + 1, expected.length - i - 1);
        assertClose(expected, gram[i], 1e-7);
      }
    }
  }
}
