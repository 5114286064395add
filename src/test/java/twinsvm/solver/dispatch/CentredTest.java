package twinsvm.solver.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static twinsvm.testing.Close.assertClose;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import twinsvm.data.Group;
import twinsvm.data.Rows;
import twinsvm.kernel.FeatureMap;
import twinsvm.kernel.Gaussian;
import twinsvm.kernel.KernelFunction;
import twinsvm.kernel.PlaneSet;
import twinsvm.kernel.Polynomial;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.solver.Loss;
import twinsvm.solver.Problem;
import twinsvm.solver.Progress;
import twinsvm.solver.Solution;
import twinsvm.testing.Data;

/** Every form of centred features gives the plane that centring by hand gives. */
class CentredTest {
  private static final int SIZE = 50;

  private final Group group =
      new Group(Vectors.range(30, SIZE), new Random(1).doubles(SIZE - 30, 0.5, 2).toArray());
  private final Problem problem =
      Problem.ridge(0.5)
          .on(new Group(Vectors.range(0, 30), Vectors.filled(30, 1)), Loss.hinge().above(1))
          .on(group, Loss.square());

  @ParameterizedTest
  @CsvSource({"5, 1", "8, 0.4", "1100, 1", "1100, 0.02"})
  void linearRowsDenseSparseOrWide(int width, double density) {
    Workspace work = workspace(Polynomial.LINEAR, 0);
    Rows rows = Data.rows(SIZE, width, density, 1);
    double[][] byHand = Data.expanded(rows);
    double[] mean = Rows.dense(byHand, width).storedMean(group);
    Arrays.stream(byHand).forEach(row -> Vectors.addScaled(row, -1, mean));
    Solution expected =
        work.solve(work.maps().kernelCoordinates(Rows.dense(byHand, width), 0), problem).get(0);
    assertClose(expected.scores(), solve(work.maps().kernelTrick(rows), work), 1e-5);
  }

  @Test
  void theKernelTrickAgreesWithExplicitCoordinates() {
    Workspace work = workspace(new Gaussian(0.5), 0);
    Rows rows = Data.rows(SIZE, 4, 1, 2);
    double[] expected = solve(work.maps().kernelCoordinates(rows, 1), work);
    assertClose(expected, solve(work.maps().kernelTrick(rows), work), 1e-5);
    Workspace loose = workspace(new Gaussian(0.5), 1e-4);
    assertClose(expected, solve(loose.maps().kernelTrick(rows), loose), 0.05);
  }

  /** The scores, once it is known that the plane gives them and that they average 0. */
  private double[] solve(FeatureMap phi, Workspace work) {
    Solution found = new Centred(phi, group).solve(problem, work);
    double[][] values = PlaneSet.of(List.of(found.plane())).values(phi.rows(), work.workers());
    assertClose(found.scores(), Arrays.stream(values).mapToDouble(row -> row[0]).toArray(), 1e-7);
    assertThat(Vectors.dot(group.spread(SIZE), found.scores())).isCloseTo(0, within(1e-7));
    return found.scores();
  }

  private static Workspace workspace(KernelFunction kernel, double tolerance) {
    Workspace.Settings settings = new Workspace.Settings(kernel, 0, tolerance, 1);
    return new Workspace(settings, SIZE, new Workers(1), Progress.SILENT);
  }
}
