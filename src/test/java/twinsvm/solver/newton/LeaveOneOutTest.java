package twinsvm.solver.newton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import twinsvm.kernel.Distances;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.testing.Data;

class LeaveOneOutTest {
  private static final double RIDGE = 0.05;

  /** The sizes end a panel exactly, and leave odd and even rests. */
  @ParameterizedTest
  @ValueSource(ints = {2, 48, 97, 230})
  void equalsRefittingWithoutTheRow(int size) {
    Random random = new Random(size);
    Workers workers = new Workers(2);
    double[][] kernel = new Distances(Data.rows(size, 4, 0.7, size), workers).gaussian(0.4);
    double[] weights = random.doubles(size, 0.5, 2).toArray();
    double[][] targets = {random.doubles(size).toArray()};
    LeaveOneOut fit =
        LeaveOneOut.solve(kernel, Vectors.range(0, size), weights, RIDGE, targets, workers);

    for (int out : new int[] {0, size / 2, size - 1}) {
      double[] without = weights.clone();
      without[out] = 0;
      assertThat(fit.heldOut()[0][out])
          .isCloseTo(scores(kernel, without, targets[0]).get(out), within(1e-9));
      assertThat(fit.fitted()[0][out])
          .isCloseTo(scores(kernel, weights, targets[0]).get(out), within(1e-9));
    }
    assertThat(fit.freedom()).isStrictlyBetween(1.0, (double) size);
  }

  private static SimpleMatrix scores(double[][] kernel, double[] weights, double[] targets) {
    SimpleMatrix biased = new SimpleMatrix(kernel).plus(1);
    SimpleMatrix w = SimpleMatrix.diag(weights);
    SimpleMatrix system = w.mult(biased).plus(RIDGE, SimpleMatrix.identity(weights.length));
    return biased.mult(system.solve(w.mult(new SimpleMatrix(targets))));
  }
}
