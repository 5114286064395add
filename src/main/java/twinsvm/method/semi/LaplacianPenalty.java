package twinsvm.method.semi;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import twinsvm.kernel.features.Features;
import twinsvm.math.Products;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.solver.Quadratic;
import twinsvm.solver.dispatch.Workspace;

/** The penalty weight/2 F'LF on the scores F = Phi z of all the rows, so Q = weight Phi'L Phi. */
final class LaplacianPenalty implements Quadratic {
  private static final int BLOCK = 96;
  private static final int BLOCKS_AT_ONCE = 8;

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
    double[][] own = matrix;
    if (own == null) {
      own = Products.triangle(phi.width());
      for (int first = 0; first < graph.size(); first += BLOCK * BLOCKS_AT_ONCE) {
        addRows(own, first, Math.min(graph.size(), first + BLOCK * BLOCKS_AT_ONCE));
      }
    }
    for (int i = 0; i < lower.length; i++) {
      Vectors.addScaled(lower[i], 1, own[i], i + 1);
    }
    matrix = own;
  }

  private void addRows(double[][] lower, int from, int to) {
    work.progress(() -> "graph penalty, row " + from);
    List<Block> blocks =
        workers.map(
            Workers.pieces(to - from, BLOCK),
            b -> block(from + b * BLOCK, Math.min(to, from + (b + 1) * BLOCK)));
    workers.forRanges(
        lower.length, 48, (a, b) -> blocks.forEach(block -> block.addTo(lower, a, b)));
  }

  /**
   * Some rows' part in Q.
   *
   * @param features by row
   * @param differences by feature and row, weight L Phi
   */
  private record Block(double[][] features, double[][] differences) {
    void addTo(double[][] lower, int from, int to) {
      Products.multiply(
          Arrays.copyOfRange(lower, from, to),
          Arrays.copyOfRange(differences, from, to),
          features,
          to - from,
          features.length,
          to);
    }
  }

  private Block block(int first, int end) {
    double[][] byRow = phi.differences(first, end, graph.adjacent(), graph.weights());
    double[][] differences = new double[phi.width()][byRow.length];
    for (int k = 0; k < byRow.length; k++) {
      for (int c = 0; c < differences.length; c++) {
        differences[c][k] = weight * byRow[k][c];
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
