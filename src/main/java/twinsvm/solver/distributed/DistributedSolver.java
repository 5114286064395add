package twinsvm.solver.distributed;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import twinsvm.data.Pass.Task;
import twinsvm.data.Shards;
import twinsvm.data.Shards.Session;
import twinsvm.data.WeightedRows;
import twinsvm.kernel.features.Features;
import twinsvm.kernel.features.LinearFeatures;
import twinsvm.math.Workers;
import twinsvm.solver.Convergence;
import twinsvm.solver.Problem;
import twinsvm.solver.Run;
import twinsvm.solver.ScoreRange;
import twinsvm.solver.Solution;
import twinsvm.solver.dispatch.Formulation;
import twinsvm.solver.dispatch.Solvers;
import twinsvm.solver.dispatch.Workspace;
import twinsvm.solver.distributed.ShardSummary.Outline;
import twinsvm.solver.newton.Coordinates;
import twinsvm.solver.newton.Iterate;
import twinsvm.solver.newton.LeastSquares;
import twinsvm.solver.newton.Newton;

/**
 * Solves problems whose rows are in shards held elsewhere:
 *
 * <pre>minimise over z:  ridge/2 |z|^2 + sum_i loss_i(z . phi(x_i))</pre>
 *
 * <p>It runs {@link LeastSquares} or {@link Newton}, as {@link Solvers} chooses, and those classes
 * give the algorithms, their sources and their stopping rules. Each pass sums losses, gradients or
 * Hessians over the shards, for all the problems at once. This JVM holds the landmarks and the
 * per-feature state, and nothing per row.
 *
 * <p>After the set-up, least squares takes two passes. A Newton step takes a few, plus one per
 * further trial of the line search and per iteration of conjugate gradients. For d features, a pass
 * sends O(d) numbers per shard and problem, or O(d^2) with a Hessian.
 */
public final class DistributedSolver {
  private final DistributedLandmarks landmarks = new DistributedLandmarks();

  /** A solution whose scores and slopes are empty, and the range that its scores had. */
  public record Solved(Solution solution, ScoreRange scores) {}

  /** A shard's features and problems. */
  private record Stated(Features phi, Problem[] problems, Workers workers) {}

  /** Solves a method's problems, and enters the outcomes in the report. */
  public <D extends WeightedRows> List<Solved> solve(
      Formulation<D> method, Shards<D> data, Workspace work) {
    Task<D, Problem[]> problems = method.problems(data);
    ShardSummary summary = ShardSummary.of(data, problems);
    Features basis =
        work.settings().kernel().isLinear()
            ? new LinearFeatures(summary.sizes.layout(), 1, work.workers())
            : landmarks.draw(method.space(), data, summary, work);
    Features.Recipe recipe = basis.recipe();
    Shards<Stated> stated =
        data.map(
            shard -> {
              Workers workers = Workers.unattended();
              return new Stated(recipe.on(shard.rows(), workers), problems.on(shard), workers);
            });
    List<Solved> solved = solve(basis, summary.problems, stated, work.run());
    work.log().recorded(solved.stream().map(Solved::solution).toList());
    return solved;
  }

  private static List<Solved> solve(
      Features basis, List<Outline> problems, Shards<Stated> shards, Run run) {
    boolean squares = problems.stream().allMatch(Outline::squares);
    Solvers.Strategy strategy =
        Solvers.chooseForShards(basis, problems.size(), squares, run.accuracy());
    boolean factorise = strategy != Solvers.Strategy.NEWTON_CG;
    if (strategy == Solvers.Strategy.NORMAL_EQUATIONS) {
      List<Solved> direct = leastSquares(basis, problems, shards, run);
      if (direct.stream().allMatch(each -> each.solution.convergence().converged())) {
        return direct;
      }
    }
    try (Session<NewtonShard> session =
        shards.open(shard -> new NewtonShard(shard.phi, shard.problems, shard.workers))) {
      return SharedPasses.run(
          session,
          problems.size(),
          (p, channel) -> {
            Problem ridge = Problem.ridge(problems.get(p).ridge());
            Coordinates point = new Coordinates(basis.width(), ridge, factorise, run.workers());
            Iterate iterate = new DistributedIterate(basis, point, channel);
            Solution solution =
                new Newton(iterate, problems.get(p).scale(), Newton.COLD_WIDTH, run).solve();
            return new Solved(solution, channel.ask(NewtonShard.Part::cover, false).scores);
          });
    }
  }

  private static List<Solved> leastSquares(
      Features basis, List<Outline> problems, Shards<Stated> shards, Run run) {
    int count = problems.size();
    PassTotals[] sums = shards.run(PassTotals.pass(count, DistributedSolver::addEquations));
    double[][] z = new double[count][];
    Arrays.setAll(z, p -> sums[p].equations.solve(problems.get(p).ridge(), run.workers()));
    PassTotals[] there =
        shards.run(PassTotals.pass(count, (shard, total) -> addLosses(shard, z, total)));
    return IntStream.range(0, count)
        .mapToObj(
            p -> {
              double ridge = problems.get(p).ridge();
              Convergence end =
                  LeastSquares.end(sums[p].equations, z[p], there[p].numbers[0], ridge, run);
              return new Solved(withoutRows(basis, z[p], end), there[p].scores);
            })
        .toList();
  }

  private static void addEquations(Stated shard, PassTotals[] totalsByProblem) {
    LeastSquares squares = new LeastSquares(shard.phi, List.of(shard.problems));
    for (int p = 0; p < totalsByProblem.length; p++) {
      squares.addTo(totalsByProblem[p].equations, shard.problems[p]);
    }
  }

  private static void addLosses(Stated shard, double[][] z, PassTotals[] totalsByProblem) {
    for (int p = 0; p < totalsByProblem.length; p++) {
      double[] scores = shard.phi.scores(z[p]);
      totalsByProblem[p].add(shard.problems[p].lossAt(scores));
      totalsByProblem[p].cover(scores);
    }
  }

  static Solution withoutRows(Features basis, double[] z, Convergence end) {
    return new Solution(basis.plane(z), new double[0], basis.length(z), z, new double[0], end);
  }
}
