package twinsvm.method.semi;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import twinsvm.data.LabelledRows;
import twinsvm.solver.dispatch.Workspace;

/**
 * Label spreading (Zhou et al., 2004): (I - alpha S) F = Y, with S = D^-1/2 W D^-1/2. It is solved
 * for G = D^-1/2 F, which new rows need: (D - alpha W) G = D^1/2 Y.
 */
public record Spreading(double alpha, HeatGraph.Plan plan) {
  /** The degree of a row with no edges, which then keeps its own label. */
  private static final double LEAST_DEGREE = 1e-300;

  /** Labels fade with distance. A row that gets less than this needs a far deeper solve. */
  private static final double FAINT = 1e-7;

  private static final double DEEP = 1e-120;

  public RowModel fit(LabelledRows data, Workspace work) {
    HeatGraph graph = plan.build(data.rows(), work);
    double[] sums = graph.degrees();
    double[] d = Arrays.stream(sums).map(sum -> Math.max(sum, LEAST_DEGREE)).toArray();
    double[] leak = new double[d.length];
    Arrays.setAll(leak, i -> d[i] - alpha * sums[i]);
    graph.reweigh((i, j, w) -> alpha * w, work);
    GraphSystem system = new GraphSystem(graph.edges(), leak, d);
    List<double[]> byClass = spread(system, data, GraphSystem.TIGHT, work);
    boolean faint =
        IntStream.range(0, d.length)
            .anyMatch(i -> byClass.stream().allMatch(g -> g[i] * Math.sqrt(d[i]) < FAINT));
    return GraphModel.of(data, graph, faint ? spread(system, data, DEEP, work) : byClass, work);
  }

  private static List<double[]> spread(
      GraphSystem system, LabelledRows data, double share, Workspace work) {
    return work.workers()
        .map(
            data.classCount(),
            c -> {
              double[] b = new double[data.labels().length];
              Arrays.setAll(b, i -> data.labels()[i] == c ? Math.sqrt(system.diagonal()[i]) : 0);
              return system.solve(b, share, work);
            });
  }
}
