package twinsvm.method.semi;

import static twinsvm.data.LabelledRows.UNLABELLED;

import java.util.Arrays;
import java.util.List;
import twinsvm.data.LabelledRows;
import twinsvm.math.Vectors;
import twinsvm.solver.dispatch.Workspace;

/**
 * Label propagation (Zhu and Ghahramani, 2002). Labelled rows keep their class, and every other row
 * is the mean of its neighbours under the weights g_ij = w_ij / (d_i d_j), d_i = 1 + sum_j w_ij.
 */
public record Propagation(HeatGraph.Plan plan) {
  /** A pull towards the classes' shares, which decides the rows that no label reaches. */
  private static final double PULL = 1e-10;

  public RowModel fit(LabelledRows data, Workspace work) {
    int[] labels = data.labels();
    HeatGraph graph = plan.build(data.rows(), work);
    double[] d = Vectors.shifted(graph.degrees(), 1);
    graph.reweigh((i, j, w) -> w / (d[i] * d[j]), work);
    double[] free = graph.degrees();
    Arrays.setAll(free, i -> labels[i] == UNLABELLED ? free[i] : 0);
    GraphSystem system =
        new GraphSystem(graph.edges(), Vectors.scaled(PULL, free), Vectors.scaled(1 + PULL, free));
    double[] priors = Shares.ofLabels(data);
    List<double[]> byClass =
        work.workers()
            .map(
                priors.length,
                c -> {
                  // Solving for F less the class's share leaves unreached rows at exactly that.
                  double[] given = new double[labels.length];
                  Arrays.setAll(
                      given,
                      i -> labels[i] == UNLABELLED ? 0 : (labels[i] == c ? 1 : 0) - priors[c]);
                  double[] f = system.solve(graph.times(given, work), GraphSystem.TIGHT, work);
                  Arrays.setAll(
                      f, i -> labels[i] == UNLABELLED ? f[i] + priors[c] : labels[i] == c ? 1 : 0);
                  Arrays.setAll(f, i -> f[i] / d[i]);
                  return f;
                });
    return GraphModel.of(data, graph, byClass, work);
  }
}
