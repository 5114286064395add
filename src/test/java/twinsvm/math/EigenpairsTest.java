package twinsvm.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static twinsvm.testing.Close.assertClose;

import java.util.Arrays;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import twinsvm.kernel.Gaussian;
import twinsvm.kernel.KernelMatrix;
import twinsvm.testing.Data;

class EigenpairsTest {
  /** Many more rows than pairs, all the pairs, a low rank, and nearly the identity. */
  @ParameterizedTest
  @CsvSource({
    "300, 6, 0.2, 12",
    "50, 6, 0.2, 50",
    "120, 1, 0.1, 120",
    "90, 6, 1000, 7",
    "1, 1, 1, 1"
  })
  void agreesWithEjmlOnKernelMatrices(int size, int width, double gamma, int count) {
    Workers workers = new Workers(1);
    double[][] matrix =
        new KernelMatrix(new Gaussian(gamma), Data.rows(size, width, 1, 1), 0, workers, 0)
            .block(Vectors.range(0, size));
    Eigenpairs found = Eigenpairs.leading(matrix, count, workers);
    double[] all =
        Arrays.stream(new SimpleMatrix(matrix).svd(true).getSingularValues())
            .limit(count)
            .toArray();
    assertClose(all, Arrays.copyOf(found.values(), count), 1e-9);
    for (int k = 0; k < found.values().length; k++) {
      double[] vector = found.vectors()[k];
      double[] image = Arrays.stream(matrix).mapToDouble(row -> Vectors.dot(row, vector)).toArray();
      assertClose(Vectors.scaled(found.values()[k], vector), image, 1e-10);
      for (int j = 0; j <= k; j++) {
        assertThat(Vectors.dot(vector, found.vectors()[j]))
            .isCloseTo(j == k ? 1 : 0, within(1e-10));
      }
    }
  }
}
