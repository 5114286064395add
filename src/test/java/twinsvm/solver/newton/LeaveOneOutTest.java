package twinsvm.solver.newton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import twinsvm.kernel.Distances;
import twinsvm.kernel.Gaussian;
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
    double[][] kernel =
        new Distances(Data.rows(size, 4, 0.7, size), workers).radial(new Gaussian(0.4));
    double[] weights = random.doubles(size, 0.5, 2).toArray();
    double[][] targets = {random.doubles(size).toArray()};
    LeaveOneOut fit =
        LeaveOneOut.solve(
            kernel,
            Vectors.range(0, size),
            Vectors.range(0, size),
            weights,
            RIDGE,
            targets,
            workers);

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

  /** The last 20 rows are outside the fit, as those of a third class are. */
  @ParameterizedTest
  @ValueSource(ints = {2, 7, 40})
  void equalsRefittingWithoutTheGroup(int groupCount) {
    Random random = new Random(groupCount);
    Workers workers = new Workers(2);
    double[][] kernel = new Distances(Data.rows(130, 4, 0.7, 1), workers).radial(new Gaussian(0.4));
    int[] groups = random.ints(130, 0, groupCount).toArray();
    double[] weights = random.doubles(130, 0.5, 2).toArray();
    Arrays.fill(weights, 110, 130, 0);
    double[] targets = random.doubles(130).toArray();
    LeaveOneOut fit =
        LeaveOneOut.solve(
            kernel,
            groups,
            Vectors.range(0, 110),
            weights,
            RIDGE,
            new double[][] {Arrays.copyOf(targets, 110)},
            workers);

    SimpleMatrix withAll = scores(kernel, weights, targets);
    for (int row : new int[] {0, 60, 109, 110, 129}) {
      double[] without = weights.clone();
      Arrays.setAll(without, i -> groups[i] == groups[row] ? 0 : weights[i]);
      assertThat(row < 110 ? fit.heldOut()[0][row] : withAll.get(row) - fit.groupEffects()[0][row])
          .isCloseTo(scores(kernel, without, targets).get(row), within(1e-9));
    }
  }

  private static SimpleMatrix scores(double[][] kernel, double[] weights, double[] targets) {
    SimpleMatrix biased = new SimpleMatrix(kernel).plus(1);
    SimpleMatrix w = SimpleMatrix.diag(weights);
    SimpleMatrix system = w.mult(biased).plus(RIDGE, SimpleMatrix.identity(weights.length));
    return biased.mult(system.solve(w.mult(new SimpleMatrix(targets))));
  }
}
