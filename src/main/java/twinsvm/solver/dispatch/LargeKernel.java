package twinsvm.solver.dispatch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import twinsvm.kernel.KernelMatrix;
import twinsvm.solver.Problem;
import twinsvm.solver.Run;
import twinsvm.solver.Solution;
import twinsvm.solver.Subproblem;
import twinsvm.solver.dual.BlockDescent;
import twinsvm.solver.lowrank.LowRankNewton;
import twinsvm.solver.lowrank.ReducedBasis;
import twinsvm.solver.newton.GramSpace;

/**
 * Runs the strategies of {@link Solvers} for problems over a kernel that is too large to factor at
 * once.
 */
record LargeKernel(KernelMatrix kernel, List<Subproblem> parts, Run run) {
  /** Block descent gives up after this many kernel values, within these numbers of passes. */
  private static final double MAX_KERNEL_VALUES = 4e11;

  private static final int MIN_PASSES = 200;
  private static final int MAX_PASSES = 2000;

  /** A problem that descent has not solved after this many passes is ill-conditioned. */
  private static final int TRIAL_PASSES = 16;

  /** Descent stops at this share of the tolerance, and leaves the rest to the reduced basis. */
  private static final double DESCENT_SHARE = 0.7;

  List<Solution> byDescent() {
    return narrowed(new BlockDescent(kernel, problems(), run).solve(maxPasses()));
  }

  List<Solution> byPivots() {
    List<Optional<Solution>> found = new LowRankNewton(kernel, parts, run).solve(0);
    int[] open = IntStream.range(0, parts.size()).filter(p -> found.get(p).isEmpty()).toArray();
    List<Solution> solutions = new ArrayList<>(found.stream().flatMap(Optional::stream).toList());
    if (open.length > 0) {
      List<Solution> rest = new LargeKernel(kernel, select(open), run).byDescentThenPivots();
      IntStream.range(0, open.length).forEach(k -> solutions.add(open[k], rest.get(k)));
    }
    return solutions;
  }

  List<Solution> byDescentThenPivots() {
    List<Problem> problems = problems();
    BlockDescent descent = new BlockDescent(kernel, problems, run);
    List<Solution> first = descent.solve(TRIAL_PASSES, DESCENT_SHARE);
    int[] slow =
        IntStream.range(0, first.size())
            .filter(p -> !first.get(p).convergence().converged())
            .toArray();
    if (slow.length == 0) {
      return narrowed(new ReducedBasis(kernel, problems, first, run).solve().orElse(first));
    }
    // On such problems the gap falls about as the inverse of the passes.
    double gap =
        IntStream.of(slow).mapToDouble(p -> first.get(p).convergence().gap()).max().orElseThrow();
    double passesLeft = Math.min(MAX_PASSES, TRIAL_PASSES * (gap / run.accuracy().descent() - 1));
    List<Optional<Solution>> rescued = byNewton(slow, first, passesLeft);
    IntStream.range(0, slow.length)
        .filter(k -> rescued.get(k).isPresent())
        .forEach(k -> descent.abandon(slow[k]));
    List<Solution> solutions = new ArrayList<>(narrowed(descent.solve(maxPasses())));
    IntStream.range(0, slow.length)
        .forEach(k -> rescued.get(k).ifPresent(found -> solutions.set(slow[k], found)));
    return solutions;
  }

  /** On pivots, or else on the whole matrix, where either costs less than so many passes. */
  private List<Optional<Solution>> byNewton(int[] slow, List<Solution> reached, double passes) {
    List<Optional<Solution>> found =
        new ArrayList<>(new LowRankNewton(kernel, select(slow), run).solve(passes));
    int[] open = IntStream.range(0, slow.length).filter(k -> found.get(k).isEmpty()).toArray();
    if (open.length > 0 && Solvers.isWorthFactoring(kernel.size(), open.length, passes)) {
      List<Problem> problems =
          IntStream.of(open)
              .map(k -> slow[k])
              .mapToObj(p -> parts.get(p).among(kernel.size()).startingFrom(reached.get(p)))
              .toList();
      List<Solution> exact = GramSpace.solve(kernel, problems, run.toGap(run.accuracy().descent()));
      for (int k = 0; k < open.length; k++) {
        found.set(open[k], Optional.of(parts.get(slow[open[k]]).narrowed(exact.get(k))));
      }
    }
    return found;
  }

  private double maxPasses() {
    return Math.max(
        MIN_PASSES, Math.min(MAX_PASSES, MAX_KERNEL_VALUES / kernel.size() / kernel.size()));
  }

  private List<Subproblem> select(int[] which) {
    return IntStream.of(which).mapToObj(parts::get).toList();
  }

  private List<Problem> problems() {
    return parts.stream().map(part -> part.among(kernel.size())).toList();
  }

  private List<Solution> narrowed(List<Solution> wide) {
    return IntStream.range(0, wide.size())
        .mapToObj(p -> parts.get(p).narrowed(wide.get(p)))
        .toList();
  }
}
