package twinsvm.method.regression;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static twinsvm.solver.Loss.generalizedPinball;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import twinsvm.data.Extended;
import twinsvm.data.Rows;
import twinsvm.data.TargetRows;
import twinsvm.kernel.FeatureMap;
import twinsvm.kernel.KernelPlane;
import twinsvm.kernel.Plane;
import twinsvm.math.Memory;
import twinsvm.method.regression.Regression.Output;
import twinsvm.method.regression.Regression.Step;
import twinsvm.solver.Loss;
import twinsvm.solver.Problem;
import twinsvm.solver.Solution;
import twinsvm.solver.dispatch.Capacity;
import twinsvm.solver.dispatch.Workspace;
import twinsvm.solver.dispatch.Workspace.Settings;

/**
 * Multi-target regression by chains of epsilon-SVRs (Melki et al., 2017). Each link predicts one
 * target from the row and the targets before it in its chain.
 */
public record RegressorChains(Chain chain, int mostChains, double cost, double epsilon)
    implements RegressionMethod {
  /** Most rows end up outside the tube, so the exact kernel costs more than in classification. */
  private static final int MOST_EXACT_ROWS = 60_000;

  /**
   * A fitted link.
   *
   * @param column what later links train on: the true target, or the link's fit where it is unknown
   * @param kept the training rows in the plane
   */
  private record Link(Plane plane, double[] column, BitSet kept) {}

  @Override
  public Capacity capacity() {
    return Capacity.exact(MOST_EXACT_ROWS);
  }

  @Override
  public Regression fit(TargetRows data, Workspace work) {
    List<List<Integer>> chains = chains(data, work);
    boolean complete = data.isComplete();
    // A link goes by its chain up to and with its own target.
    Map<List<Integer>, Link> links = new HashMap<>();
    for (int depth = 0; depth < chains.get(0).size(); depth++) {
      int before = depth;
      // Filled values depend on the order of the earlier targets; true ones on their set alone.
      List<List<List<Integer>>> sameInputs =
          List.copyOf(
              chains.stream()
                  .map(order -> order.subList(0, before + 1))
                  .collect(
                      groupingBy(
                          path -> complete ? earlier(path) : path.subList(0, before),
                          LinkedHashMap::new,
                          toList()))
                  .values());
      work.sideBySide(sameInputs.size(), (part, g) -> fit(sameInputs.get(g), links, data, part))
          .forEach(links::putAll);
    }
    return assemble(chains, links, data.names());
  }

  private List<List<Integer>> chains(TargetRows data, Workspace work) {
    int targets = data.targets().length;
    if (chain == Chain.NONE || targets == 1) {
      return IntStream.range(0, targets).mapToObj(List::of).toList();
    }
    requireMemory(data, work);
    List<List<Integer>> chains =
        chain == Chain.RANDOM
            ? ChainOrders.random(targets, mostChains, work.settings().seed(), work.workers())
            : List.of(ChainOrders.byCorrelation(data, work.workers()));
    work.log()
        .note(
            chains.stream()
                .map(order -> order.stream().map(data.names()::get).collect(joining(" -> ")))
                .collect(joining("\nChain: ", "Chain: ", "")));
    return chains;
  }

  /** Each link of a kernel model keeps a copy of its rows, with the earlier targets added. */
  private void requireMemory(TargetRows data, Workspace work) {
    int targets = data.targets().length;
    double count = chain == Chain.RANDOM ? Math.min(mostChains, ChainOrders.count(targets)) : 1;
    double perRow = work.settings().kernel().isLinear() ? 0 : 4.0 * targets;
    double copy = perRow == 0 ? 0 : 8.0 * data.rows().storedEntries();
    Memory.require(
        count * targets * (copy + (perRow + 8) * data.rows().size()),
        "Chaining " + targets + " targets",
        chain == Chain.RANDOM ? "Lower -chains" : "Use -chain none");
  }

  /** Fits the last link of paths whose inputs are the same, from one kernel. */
  private Map<List<Integer>, Link> fit(
      List<List<Integer>> paths, Map<List<Integer>, Link> links, TargetRows data, Workspace work) {
    List<Integer> first = paths.get(0);
    double[][] columns =
        earlier(first).stream().map(t -> link(links, first, t).column).toArray(double[][]::new);
    Rows rows = Extended.byColumns(data.rows(), columns);
    List<Integer> targets = paths.stream().map(RegressorChains::last).distinct().toList();
    Loss tube = generalizedPinball(1, 1, epsilon, epsilon).times(cost);
    Problem[] problems =
        targets.stream()
            .map(t -> Problem.ridge(1).withFreeBias().on(data.known(t), tube, data.targets()[t]))
            .toArray(Problem[]::new);
    List<Solution> solutions =
        solve(work.maps().kernelTrick(rows, MOST_EXACT_ROWS), problems, work);
    Map<List<Integer>, Link> fitted = new HashMap<>();
    for (int k = 0; k < problems.length; k++) {
      int target = targets.get(k);
      Link link = link(solutions.get(k), data.targets()[target], rows);
      paths.stream().filter(path -> last(path) == target).forEach(path -> fitted.put(path, link));
    }
    return fitted;
  }

  /** The seed draws chains and landmarks alone, so the solver's own shuffles get a fixed one. */
  private static List<Solution> solve(FeatureMap phi, Problem[] problems, Workspace work) {
    Settings given = work.settings();
    Settings fixed = new Settings(given.kernel(), given.landmarks(), given.tolerance(), 1);
    Workspace unseeded = new Workspace(fixed, phi.rows().size(), work.workers(), work::progress);
    return work.log().recorded(unseeded.solve(phi, problems));
  }

  private static Link link(Solution solution, double[] target, Rows rows) {
    double[] column = new double[target.length];
    Arrays.setAll(column, i -> Double.isNaN(target[i]) ? solution.scores()[i] : target[i]);
    BitSet kept = new BitSet();
    if (solution.plane() instanceof KernelPlane plane) {
      Set<double[]> basis = Collections.newSetFromMap(new IdentityHashMap<>());
      IntStream.range(0, plane.basis().size()).forEach(j -> basis.add(plane.basis().values(j)));
      IntStream.range(0, rows.size())
          .filter(i -> basis.contains(rows.values(i)))
          .forEach(kept::set);
    }
    return new Link(solution.plane(), column, kept);
  }

  private static Link link(Map<List<Integer>, Link> links, List<Integer> order, int target) {
    return Objects.requireNonNull(links.get(order.subList(0, order.indexOf(target) + 1)));
  }

  /** At prediction each chain runs on its own, and feeds its links its own earlier predictions. */
  private static Regression assemble(
      List<List<Integer>> chains, Map<List<Integer>, Link> links, List<String> names) {
    List<Step> steps = new ArrayList<>();
    BitSet kept = new BitSet();
    for (List<Integer> order : chains) {
      int start = steps.size();
      for (int target : order) {
        List<Integer> earlier = earlier(order.subList(0, order.indexOf(target) + 1));
        int[] feeds = earlier.stream().mapToInt(t -> start + order.indexOf(t)).toArray();
        Link link = link(links, order, target);
        steps.add(new Step(target, feeds, link.plane));
        kept.or(link.kept);
      }
    }
    List<Output> outputs =
        IntStream.range(0, names.size()).mapToObj(t -> new Output(names.get(t), t)).toList();
    return new Regression(outputs, steps, kept.cardinality());
  }

  /** The targets before a path's last, in the order of the attributes. */
  private static List<Integer> earlier(List<Integer> path) {
    return path.subList(0, path.size() - 1).stream().sorted().toList();
  }

  private static int last(List<Integer> path) {
    return path.get(path.size() - 1);
  }
}
