package twinsvm.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static twinsvm.testing.Close.assertClose;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import twinsvm.testing.Data;

class NumericsTest {
  private final Workers workers = new Workers(3);

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 23, 24, 25, 101})
  void factoringAndConjugateGradientsAgreeWithEjml(int size) {
    SimpleMatrix root = new SimpleMatrix(Data.expanded(Data.rows(size + 3, size, 1, size)));
    SimpleMatrix a = root.transpose().mult(root).plus(SimpleMatrix.identity(size));
    double[] b = new Random(1).doubles(size).toArray();
    double[] expected = a.solve(new SimpleMatrix(b)).getDDRM().data;

    Cholesky factor = Cholesky.of(a.toArray2(), workers);
    assertClose(expected, factor.solve(b), 1e-10);
    SimpleMatrix inverse = new SimpleMatrix(factor.inverseFactor(workers));
    assertClose(a.invert().toArray2(), inverse.mult(inverse.transpose()).toArray2(), 1e-10);
    double[] iterated =
        ConjugateGradients.solve(v -> a.mult(new SimpleMatrix(v)).getDDRM().data, b, 1e-12, 1000);
    assertClose(expected, iterated, 1e-9);
  }

  @Test
  void anIndefiniteMatrixIsRefused() {
    assertThatThrownBy(() -> Cholesky.of(new double[][] {{1}, {2, 1}}, workers))
        .hasMessageContaining("positive definite kernel");
  }

  @Test
  void selectionAgreesWithSorting() {
    double[] values = new Random(2).ints(300, 0, 40).asDoubleStream().toArray();
    for (int count : new int[] {0, 1, 17, 300}) {
      int[] expected =
          IntStream.range(0, values.length)
              .boxed()
              .sorted(Comparator.comparingDouble(i -> -values[i]))
              .limit(count)
              .mapToInt(i -> i)
              .sorted()
              .toArray();
      assertThat(Selection.largest(values, count)).isEqualTo(expected);
    }
  }

  @Test
  void aFailureInANestedLoopReachesTheCaller() {
    assertThatThrownBy(
            () ->
                workers.forEach(8, i -> workers.forEach(8, j -> Math.floorDiv(1, i * 8 + j - 42))))
        .isInstanceOf(ArithmeticException.class);
  }
}
