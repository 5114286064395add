package twinsvm.kernel.features;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static twinsvm.testing.Close.assertClose;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import twinsvm.data.Group;
import twinsvm.data.Rows;
import twinsvm.kernel.Gaussian;
import twinsvm.kernel.PlaneSet;
import twinsvm.math.Workers;
import twinsvm.solver.Loss;
import twinsvm.solver.Problem;
import twinsvm.solver.Progress;
import twinsvm.solver.Solution;
import twinsvm.solver.dispatch.Landmarks;
import twinsvm.solver.dispatch.Workspace;
import twinsvm.testing.Data;

class CompactSurfaceTest {
  private final Rows rows = Data.rows(400, 2, 1, 1);
  private final double[] weights = new Random(1).doubles(400, 0.5, 2).toArray();

  @ParameterizedTest
  @CsvSource({"0, 1, 1e-5", "0, 0.01, 1e-5", "1e-3, 1, 2e-2"})
  void givesThePlainSurfacesPlaneFromFewerRows(double tolerance, double ridge, double allowed) {
    Workspace work = workspace(0.7, tolerance);
    double[] targets =
        IntStream.range(0, 400)
            .mapToDouble(i -> Math.sin(2 * rows.values(i)[0]) + weights[i] / 5)
            .toArray();
    Problem problem =
        Problem.ridge(ridge)
            .on(Group.all(weights), Loss.square().plus(Loss.squaredHinge()), targets);
    Features compact = work.maps().compactSurface(rows, weights, ridge, 1);
    assertThat(compact.width()).isLessThan(200);
    Solution plain = work.solve(work.maps().surface(rows, weights), problem).get(0);
    Solution found = work.solve(compact, problem).get(0);
    assertClose(plain.scores(), found.scores(), allowed);
    assertThat(found.length()).isCloseTo(plain.length(), within(10 * allowed));
    Rows unseen = Data.rows(50, 2, 1, 2);
    assertClose(
        PlaneSet.of(List.of(plain.plane())).values(unseen, work.workers()),
        PlaneSet.of(List.of(found.plane())).values(unseen, work.workers()),
        allowed);
  }

  @Test
  void aKernelOfHighRankKeepsEveryRow() {
    assertThat(workspace(100, 0).maps().compactSurface(rows, weights, 1, 1).width()).isEqualTo(401);
  }

  @Test
  void landmarksFeelTheRidgeAsEveryRowWould() {
    double[] targets = IntStream.range(0, 400).mapToDouble(i -> rows.values(i)[0]).toArray();
    Problem problem = Problem.ridge(1e4).on(Group.all(weights), Loss.square(), targets);
    Workspace work =
        new Workspace(
            new Workspace.Settings(new Gaussian(0.7), 100, 0, 1),
            400,
            new Workers(1),
            Progress.SILENT);
    double everyRow =
        work.solve(workspace(0.7, 0).maps().surface(rows, weights), problem).get(0).length();
    assertThat(
            work.solve(work.maps().compactSurface(rows, weights, 1e4, 1), problem).get(0).length()
                / everyRow)
        .isBetween(0.85, 1.15);
    assertThat(work.solve(work.maps().surface(rows, weights), problem).get(0).length() / everyRow)
        .isLessThan(0.7);
  }

  private static Workspace workspace(double gamma, double tolerance) {
    return new Workspace(
        new Workspace.Settings(new Gaussian(gamma), Landmarks.AUTOMATIC, tolerance, 1),
        400,
        new Workers(2),
        Progress.SILENT);
  }
}
