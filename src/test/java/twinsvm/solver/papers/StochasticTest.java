package twinsvm.solver.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static twinsvm.testing.Close.assertClose;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import twinsvm.data.Group;
import twinsvm.data.Rows;
import twinsvm.kernel.Gaussian;
import twinsvm.kernel.features.Features;
import twinsvm.kernel.features.LinearFeatures;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.solver.Loss;
import twinsvm.solver.Problem;
import twinsvm.solver.Progress;
import twinsvm.solver.Solution;
import twinsvm.solver.Variance;
import twinsvm.solver.dispatch.Workspace;
import twinsvm.testing.Data;

/** The stochastic loop, against plain arithmetic and against the exact solvers. */
class StochasticTest {
  private static final int SIZE = 60;

  private final Workspace work =
      new Workspace(
          new Workspace.Settings(new Gaussian(0.5), 20, 0, 1),
          SIZE,
          new Workers(1),
          Progress.SILENT);
  private final Group first =
      new Group(Vectors.range(0, 25), new Random(1).doubles(25, 0.1, 2).toArray());
  private final Group second = new Group(Vectors.range(25, SIZE), Vectors.filled(SIZE - 25, 1));
  private final Problem problem =
      Problem.ridge(2).on(first, Loss.square().below(1)).on(second, Loss.hinge().below(-1));

  @ParameterizedTest
  @ValueSource(doubles = {1, 0.4})
  void lazyStepsEqualPlainOnes(double density) {
    Features phi = new LinearFeatures(Data.rows(SIZE, 6, density, 1), 1, work.workers());
    Problem steep = Problem.ridge(50).on(first, Loss.square().below(1)).withFreeBias();
    Objective objective = new Objective(phi, steep);
    double[] z = new double[phi.width()];
    double[] mean = new double[z.length];
    for (int t = 0; t < 40; t++) {
      Vectors.addScaled(z, -0.012, objective.gradient(z, objective.slopes(phi.scores(z))));
      Vectors.addScaled(mean, t < 10 ? 0 : 1.0 / 30, z);
    }
    Sgd sgd = Sgd.of(t -> 0.012, "");
    assertClose(z, solve(phi, steep, Sampling.epochs(0), sgd, 40), 1e-10);
    assertClose(mean, solve(phi, steep, Sampling.perTerm(0), sgd.averagingLast(0.75), 40), 1e-10);
  }

  @Test
  void everySamplingNearsTheOptimum() {
    Rows rows = Data.rows(SIZE, 6, 0.5, 2);
    Sgd sgd = Sgd.of(t -> 3 / (1 + t / 100.0), "").overCurvature().averagingLast(0.5);
    for (Features phi :
        new Features[] {
          new LinearFeatures(rows, 1, work.workers()), work.maps().kernelCoordinates(rows, 1)
        }) {
      double[] exact = work.solve(phi, problem).get(0).coordinates();
      assertClose(exact, solve(phi, problem, Sampling.perTerm(32), sgd, 20_000), 0.03);
      assertClose(exact, solve(phi, problem, Sampling.epochs(7), sgd, 20_000), 0.03);
      assertClose(exact, solve(phi, problem, Sampling.perTerm(32), new Adam(0.1), 5000), 0.05);
      Problem varied = problem.plus(new Variance(phi, second, 30));
      double[] narrow = work.solve(phi, varied).get(0).coordinates();
      assertClose(narrow, solve(phi, varied, Sampling.perTerm(32), sgd, 20_000), 0.03);
    }
    assertThat(work.log().report().warnings()).isEmpty();
  }

  @Test
  void aWarmStartThatDoesNotMoveStopsAfterTwoEpochs() {
    Features phi = new LinearFeatures(Data.rows(SIZE, 6, 1, 3), 1, work.workers());
    Solution exact = work.solve(phi, problem).get(0);
    Solution again =
        new Stochastic(Sampling.epochs(1), Sgd.of(t -> 1e-9, ""), 100 * SIZE, 1e-4)
            .solve(phi, work, problem.startingFrom(exact))
            .get(0);
    assertThat(again.convergence().passes()).isEqualTo(2);
    assertClose(exact.scores(), again.scores(), 1e-4);
  }

  @Test
  void stepsThatAreTooLongAreReportedWithTheRemedy() {
    Features phi = new LinearFeatures(Data.rows(SIZE, 6, 1, 3), 1, work.workers());
    Sgd sgd = Sgd.of(t -> 5, "Lower -step");
    solve(phi, problem, Sampling.epochs(1), sgd, 3);
    assertThat(work.log().report().warnings()).singleElement().asString().contains("Lower -step");
    assertThatThrownBy(() -> solve(phi, problem, Sampling.epochs(1), sgd, 3000))
        .hasMessageContaining("diverged. Lower -step");
  }

  private double[] solve(
      Features phi, Problem stated, Sampling sampling, Optimiser optimiser, int steps) {
    return new Stochastic(sampling, optimiser, steps).solve(phi, work, stated).get(0).coordinates();
  }
}
