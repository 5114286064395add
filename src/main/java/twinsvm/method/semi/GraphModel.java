package twinsvm.method.semi;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import twinsvm.data.LabelledRows;
import twinsvm.data.Rows;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.neighbours.NeighbourIndex;
import twinsvm.neighbours.Neighbours;
import twinsvm.solver.dispatch.Workspace;

/** Class scores on the training rows. A new row takes the heat-weighted sum over its nearest. */
final class GraphModel implements RowModel {
  private static final long serialVersionUID = 1;

  private final Rows rows;
  private final double[][] scores;
  private final double[] priors;
  private final int neighbours;
  private final double sigma;
  private transient volatile @Nullable NeighbourIndex index;

  private GraphModel(LabelledRows data, HeatGraph graph, double[][] scores) {
    this.scores = scores;
    rows = data.rows();
    priors = Shares.ofLabels(data);
    neighbours = graph.neighbours();
    sigma = graph.sigma();
  }

  static GraphModel of(LabelledRows data, HeatGraph graph, List<double[]> byClass, Workspace work) {
    double[][] scores = new double[data.labels().length][];
    Arrays.setAll(scores, i -> byClass.stream().mapToDouble(f -> Math.max(0, f[i])).toArray());
    int unreached = unreached(graph.edges(), data.labels(), work.workers());
    if (unreached > 0) {
      work.log()
          .note(
              "Rows that no label reaches, and that get the classes' shares: "
                  + unreached
                  + ". Raise -neighbours or -sigma to join them.");
    }
    return new GraphModel(data, graph, scores);
  }

  private static int unreached(NeighbourGraph graph, int[] labels, Workers workers) {
    boolean[] reached = new boolean[labels.length];
    Deque<Integer> waiting = new ArrayDeque<>();
    for (int i = 0; i < labels.length; i++) {
      reached[i] = labels[i] != LabelledRows.UNLABELLED;
      if (reached[i]) {
        waiting.add(i);
      }
    }
    int left = labels.length;
    for (; !waiting.isEmpty(); left--) {
      workers.checkStop();
      int i = waiting.remove();
      for (int e = 0; e < graph.adjacent()[i].length; e++) {
        int j = graph.adjacent()[i][e];
        if (!reached[j] && graph.weights()[i][e] > 0) {
          reached[j] = true;
          waiting.add(j);
        }
      }
    }
    return left;
  }

  @Override
  public double[][] distributions(Rows queries, Workers workers) {
    double[][] result = new double[queries.size()][];
    if (neighbours == 0) {
      int[] all = Vectors.range(0, rows.size());
      workers.forEach(
          result.length, q -> result[q] = blend(all, HeatGraph.squaredDistances(queries, q, rows)));
    } else {
      Neighbours found = index(workers).of(queries, neighbours, workers);
      Arrays.setAll(result, q -> blend(found.indices()[q], found.squaredDistances()[q]));
    }
    return result;
  }

  private double[] blend(int[] nearest, double[] squaredDistances) {
    double least = Arrays.stream(squaredDistances).min().orElseThrow();
    double[] sum = new double[priors.length];
    for (int k = 0; k < nearest.length; k++) {
      if (squaredDistances[k] == 0) {
        return Shares.normalised(scores[nearest[k]], priors);
      }
      Vectors.addScaled(
          sum, HeatGraph.weight(squaredDistances[k] - least, sigma), scores[nearest[k]]);
    }
    return Shares.normalised(sum, priors);
  }

  private NeighbourIndex index(Workers workers) {
    NeighbourIndex known = index;
    if (known == null) {
      known = new NeighbourIndex(rows, 1, workers);
      index = known;
    }
    return known;
  }

  @Override
  public String describe() {
    return String.format(
        Locale.ROOT,
        "Graph: %d rows, each joined to %s; sigma = %.4g",
        rows.size(),
        neighbours == 0 ? "all the others" : "its " + neighbours + " nearest",
        sigma);
  }
}
