package twinsvm.method.semi;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import twinsvm.kernel.Features;
import twinsvm.math.Products;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.solver.Quadratic;
import twinsvm.solver.Workspace;

/** The penalty weight/2 F'LF on the scores F = Phi z of all the rows, so Q = weight Phi'L Phi. */
final class LaplacianPenalty implements Quadratic {
  private static final int BLOCK = 96;

  /** The features of all the rows are held for as many columns as fit in this. */
  private static final double PANEL_BYTES = 4e8;

  private final Features phi;
  private final NeighbourGraph graph;
  private final double weight;
  private final Workspace work;
  private final Workers workers;

  /** The lower triangle of Q, once a solver has asked for it. */
  private double @Nullable [][] matrix;

  LaplacianPenalty(Features phi, NeighbourGraph graph, double weight, Workspace work) {
    this.phi = phi;
    this.graph = graph;
    this.weight = weight;
    this.work = work;
    workers = work.workers();
  }

  @Override
  public boolean ignoresBias() {
    return true;
  }

  @Override
  public double[] times(double[] z) {
    double[][] lower = matrix;
    if (lower == null) {
      double[] product =
          Vectors.scaled(weight, phi.sum(graph.laplacianTimes(phi.scores(z), workers)));
      product[z.length - 1] = 0;
      return product;
    }
    double[] product = new double[z.length];
    for (int i = 0; i < z.length; i++) {
      Vectors.addScaled(product, z[i], lower[i], i);
      product[i] += Vectors.dot(lower[i], z, i + 1);
    }
    return product;
  }

  @Override
  public void addTo(double[][] lower) {
    double[][] own = Products.triangle(phi.width());
    double bytes =
        Math.min(PANEL_BYTES, Runtime.getRuntime().maxMemory() / 4.0 / workers.threads());
    int columns = 2 * (int) Math.max(1, Math.min(phi.width(), bytes / 16 / graph.size()));
    for (int from = 0; from < phi.width(); from += columns) {
      addRows(own, from, Math.min(phi.width(), from + columns));
    }
    for (int i = 0; i < lower.length; i++) {
      Vectors.addScaled(lower[i], 1, own[i], i + 1);
    }
    matrix = own;
  }

  /** Sums some rows of Q. No entry depends on how the rows were cut into panels. */
  private void addRows(double[][] lower, int from, int to) {
    double[][] panel = new double[graph.size()][];
    workers.forRanges(
        panel.length,
        BLOCK,
        (first, end) -> {
          double[][] block = features(first, end);
          for (int i = first; i < end; i++) {
            panel[i] = Arrays.copyOfRange(block[i - first], from, to);
          }
        });
    for (int first = 0; first < panel.length; first += BLOCK * 8) {
      int start = first;
      work.progress(() -> "graph penalty, feature " + from + ", row " + start);
      int size = Math.min(BLOCK * 8, panel.length - first);
      List<Block> blocks =
          workers.map(
              Workers.pieces(size, BLOCK),
              b -> block(panel, start + b * BLOCK, start + Math.min(size, (b + 1) * BLOCK)));
      workers.forRanges(
          to - from, 16, (a, b) -> blocks.forEach(block -> block.addTo(lower, from, a, b)));
    }
  }

  /**
   * Some rows' part in Q.
   *
   * @param features by row
   * @param differences by column of the panel and row, weight L Phi
   */
  private record Block(double[][] features, double[][] differences) {
    void addTo(double[][] lower, int offset, int from, int to) {
      for (int c = from; c < to; c += 2) {
        int next = Math.min(c + 1, to - 1);
        double[] partner = next > c ? lower[offset + next] : new double[offset + c + 1];
        Products.addRowsTwice(
            lower[offset + c],
            partner,
            differences[c],
            differences[next],
            features,
            features.length,
            offset + next + 1);
      }
    }
  }

  private Block block(double[][] panel, int first, int end) {
    double[][] differences = new double[panel[0].length][end - first];
    for (int i = first; i < end; i++) {
      double[] sum = Vectors.scaled(Vectors.sum(graph.weights()[i]), panel[i]);
      for (int e = 0; e < graph.adjacent()[i].length; e++) {
        Vectors.addScaled(sum, -graph.weights()[i][e], panel[graph.adjacent()[i][e]]);
      }
      for (int c = 0; c < sum.length; c++) {
        differences[c][i - first] = weight * sum[c];
      }
    }
    return new Block(features(first, end), differences);
  }

  /** Features less those of row 0. L ignores that constant, and far-off data keeps its digits. */
  private double[][] features(int first, int end) {
    int[] which = Arrays.copyOf(Vectors.range(first, end), end - first + 1);
    double[][] rows = new double[which.length][phi.width()];
    phi.copyRows(which, 0, which.length, rows);
    for (int k = 0; k < end - first; k++) {
      Vectors.addScaled(rows[k], -1, rows[end - first]);
    }
    return Arrays.copyOf(rows, end - first);
  }
}
