package twinsvm.solver;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import twinsvm.data.Blocks;
import twinsvm.data.Blocks.Session;
import twinsvm.data.Pass.Task;
import twinsvm.data.WeightedRows;
import twinsvm.kernel.Features;
import twinsvm.kernel.LinearFeatures;
import twinsvm.math.Memory;
import twinsvm.math.Workers;
import twinsvm.solver.Census.Outline;

/**
 * Runs {@link LeastSquares} or {@link Newton} on blocks that are held elsewhere, choosing as {@link
 * Solvers} does. This JVM holds the landmarks and what is as large as z, and nothing for each row.
 */
public final class BlockSolver {
  private final BlockLandmarks landmarks = new BlockLandmarks();

  /** A solution whose scores and slopes are empty, and the range that its scores had. */
  public record Solved(Solution solution, ScoreRange scores) {}

  /** A block's features and problems. */
  private record Stated(Features phi, Problem[] problems, Workers workers) {}

  /** Solves a method's problems, and enters the outcomes in the report. */
  public <D extends WeightedRows> List<Solved> solve(
      Formulation<D> method, Blocks<D> data, Workspace work) {
    Task<D, Problem[]> problems = method.problems(data);
    Census census = Census.of(data, problems);
    Features basis =
        work.settings().kernel().isLinear()
            ? new LinearFeatures(census.layout(), 1, work.workers())
            : landmarks.draw(method.space(), data, census, work);
    Features.Recipe recipe = basis.recipe();
    Blocks<Stated> stated =
        data.map(
            block -> {
              Workers workers = Workers.unattended();
              return new Stated(recipe.on(block.rows(), workers), problems.on(block), workers);
            });
    List<Solved> solved = solve(basis, census.problems, stated, work.run());
    work.recorded(solved.stream().map(Solved::solution).toList());
    return solved;
  }

  private static List<Solved> solve(
      Features basis, List<Outline> problems, Blocks<Stated> blocks, Run run) {
    boolean linear = basis instanceof LinearFeatures;
    boolean factorise = !linear || basis.width() <= Solvers.WIDEST_DENSE;
    if (factorise) {
      Memory.require(
          14.0 * basis.width() * basis.width() * problems.size(),
          "The Hessian of " + basis.width() + " features",
          linear ? "Use fewer columns" : "Lower -landmarks");
    }
    if (factorise && !run.accuracy().isTight() && problems.stream().allMatch(Outline::squares)) {
      List<Solved> direct = leastSquares(basis, problems, blocks, run);
      if (direct.stream().allMatch(each -> each.solution.convergence().converged())) {
        return direct;
      }
    }
    try (Session<NewtonBlock> session =
        blocks.open(block -> new NewtonBlock(block.phi, block.problems, block.workers))) {
      return SharedPasses.run(
          session,
          problems.size(),
          (p, channel) -> {
            Problem ridge = Problem.ridge(problems.get(p).ridge());
            Coordinates point = new Coordinates(basis.width(), ridge, factorise, run.workers());
            Iterate iterate = new BlockIterate(basis, point, channel);
            Solution solution =
                new Newton(iterate, problems.get(p).scale(), Solvers.COLD_WIDTH, run).solve();
            return new Solved(solution, channel.ask(NewtonBlock.Part::cover, false).scores);
          });
    }
  }

  private static List<Solved> leastSquares(
      Features basis, List<Outline> problems, Blocks<Stated> blocks, Run run) {
    int count = problems.size();
    Tally[] sums = blocks.run(Tally.pass(count, BlockSolver::addEquations));
    double[][] z = new double[count][];
    Arrays.setAll(z, p -> sums[p].equations.solve(problems.get(p).ridge(), run.workers()));
    Tally[] there = blocks.run(Tally.pass(count, (block, total) -> addLosses(block, z, total)));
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

  private static void addEquations(Stated block, Tally[] tallies) {
    LeastSquares squares = new LeastSquares(block.phi, List.of(block.problems));
    for (int p = 0; p < tallies.length; p++) {
      squares.addTo(tallies[p].equations, block.problems[p]);
    }
  }

  private static void addLosses(Stated block, double[][] z, Tally[] tallies) {
    for (int p = 0; p < tallies.length; p++) {
      double[] scores = block.phi.scores(z[p]);
      tallies[p].add(block.problems[p].lossAt(scores));
      tallies[p].cover(scores);
    }
  }

  static Solution withoutRows(Features basis, double[] z, Convergence end) {
    return new Solution(basis.plane(z), new double[0], basis.length(z), z, new double[0], end);
  }
}
