package twinsvm.selection.learned;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import twinsvm.data.Partition;
import twinsvm.math.Cholesky;
import twinsvm.math.Products;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.math.loops.RadialProfile;
import twinsvm.selection.tuning.Targets;

/**
 * Kernel ridge regression on a batch, which is what a least squares twin with equal costs solves,
 * with its leave-one-out residuals and the derivatives of any loss of them.
 *
 * <p>The kernel is K = (1 + smoothness r) exp(-r), with r = sqrt(3) |z - z'|. With Q = (K + 1 +
 * ridge / weight)^-1 and A = Q Y, the residuals of a group G that is left out are E_G = (Q_GG)^-1
 * A_G. Given the loss's derivative S in E, let H_G = (Q_GG)^-1 S_G, and let C have the blocks H_G
 * E_G' on its diagonal. The derivative in K is then the symmetric part of W = Q C Q - Q H A'. For m
 * rows of d columns, all of this costs O(m^3 + m^2 d).
 */
final class BatchFit {
  /** Rows of a triangle that one product fills. It is even, as their rows go in pairs. */
  private static final int STRIP = 48;

  /** The Laplace part has no derivative at r = 0, so nearer rows count as this far apart. */
  private static final double MIN_DISTANCE = 0.02;

  private final int size;
  private final double[][] byColumn;
  private final double[] weights;
  private final double ridge;
  private final double smoothness;
  private final Workers workers;
  private final List<int[]> groups;
  private final double[][] distances;
  private final double[][] decays;
  private final double[][] inverse;
  private final double[][] coefficients;
  private final double[][] residuals;

  /**
   * The derivatives of a loss.
   *
   * @param columns by column and then by row
   */
  record Derivatives(double[][] columns, double ridge, double smoothness) {}

  /** The targets go by target and then by row; the batch gives the weights and the groups. */
  BatchFit(
      double[][] rows,
      double[][] targets,
      Targets batch,
      double ridge,
      double smoothness,
      Workers workers) {
    size = rows.length;
    byColumn = transposed(rows, rows[0].length);
    weights = batch.weights();
    this.ridge = ridge;
    this.smoothness = smoothness;
    this.workers = workers;
    groups = List.copyOf(Partition.of(batch.groups()).values());
    distances = Products.triangle(size);
    decays = new double[size][];
    addLowerProduct(distances, rows, byColumn);
    dotsToDistances();
    inverse = invert(Cholesky.of(size, this::writeSystemRow, workers));
    coefficients = timesInverse(targets);
    residuals = solveGroups(coefficients);
  }

  /** By target and then by row: the target minus the score of the fit without the row's group. */
  double[][] residuals() {
    return residuals;
  }

  /** The slopes are the loss's derivatives in the residuals. */
  Derivatives derivatives(double[][] slopes) {
    double[][] w = kernelDerivative(solveGroups(slopes));
    double inRidge = 0;
    double inSmoothness = 0;
    // Each entry becomes the derivative in the squared distance of its two rows.
    for (int i = 0; i < size; i++) {
      double[] row = w[i];
      double[] r = distances[i];
      double[] decay = decays[i];
      inRidge += row[i] / weights[i];
      for (int j = 0; j < i; j++) {
        double decayed = row[j] * decay[j];
        inSmoothness += 2 * decayed * r[j];
        double apart = r[j] > MIN_DISTANCE ? r[j] : MIN_DISTANCE;
        row[j] = -1.5 * decayed * (smoothness + (1 - smoothness) / apart);
      }
      row[i] = 0;
    }
    double[][] laplacian = mirrored(w);
    for (int i = 0; i < size; i++) {
      laplacian[i][i] = -Vectors.sum(laplacian[i]);
    }
    double[][] columns = new double[byColumn.length][size];
    Products.multiply(columns, byColumn, laplacian, columns.length, size, size);
    Arrays.setAll(columns, c -> Vectors.scaled(-4, columns[c]));
    return new Derivatives(columns, inRidge, inSmoothness);
  }

  private void dotsToDistances() {
    double[] squares = new double[size];
    Arrays.setAll(squares, i -> distances[i][i]);
    for (int i = 0; i < size; i++) {
      double[] row = distances[i];
      double own = squares[i];
      for (int j = 0; j <= i; j++) {
        row[j] = Math.sqrt(3 * Math.abs(own + squares[j] - 2 * row[j]));
      }
      decays[i] = row.clone();
      RadialProfile.GAUSSIAN.apply(decays[i], 1, i + 1);
    }
  }

  private void writeSystemRow(int i, double[] out) {
    double[] r = distances[i];
    double[] decay = decays[i];
    for (int j = 0; j <= i; j++) {
      out[j] = (1 + smoothness * r[j]) * decay[j] + 1;
    }
    out[i] += ridge / weights[i];
  }

  private double[][] invert(Cholesky factor) {
    double[][] triangular = factor.spendOnInverseFactor(workers);
    double[][] square = new double[size][size];
    for (int i = 0; i < size; i++) {
      System.arraycopy(triangular[i], 0, square[i], 0, i + 1);
    }
    double[][] transposed = transposed(square, size);
    double[][] lower = Products.triangle(size);
    for (int from = 0; from < size; from += STRIP) {
      addStrip(lower, square, transposed, from, Math.min(size, from + STRIP));
    }
    return mirrored(lower);
  }

  /** The lower triangle of the symmetric part of W. */
  private double[][] kernelDerivative(double[][] h) {
    double[][] blocksTimesInverse = new double[size][size];
    for (int[] group : groups) {
      for (int i : group) {
        double[] block = new double[group.length];
        for (int t = 0; t < h.length; t++) {
          for (int k = 0; k < group.length; k++) {
            block[k] += (h[t][i] * residuals[t][group[k]] + h[t][group[k]] * residuals[t][i]) / 2;
          }
        }
        Products.addRows(blocksTimesInverse[i], block, inverse, group, group.length, size);
      }
    }
    double[][] w = Products.triangle(size);
    addLowerProduct(w, inverse, blocksTimesInverse);
    double[][] u = timesInverse(h);
    Arrays.setAll(u, t -> Vectors.scaled(-0.5, u[t]));
    addLowerProduct(w, transposed(u, size), coefficients);
    addLowerProduct(w, transposed(coefficients, size), u);
    return w;
  }

  private double[][] timesInverse(double[][] vectors) {
    double[][] products = new double[vectors.length][size];
    Products.multiply(products, vectors, inverse, vectors.length, size, size);
    return products;
  }

  /** Multiplies each group's part of each vector by (Q_GG)^-1. */
  private double[][] solveGroups(double[][] vectors) {
    double[][] solved = new double[vectors.length][size];
    for (int[] group : groups) {
      if (group.length == 1) {
        int i = group[0];
        for (int t = 0; t < vectors.length; t++) {
          solved[t][i] = vectors[t][i] / inverse[i][i];
        }
        continue;
      }
      Cholesky block =
          Cholesky.of(
              IntStream.of(group)
                  .mapToObj(i -> Vectors.select(inverse[i], group))
                  .toArray(double[][]::new),
              workers);
      for (int t = 0; t < vectors.length; t++) {
        double[] part = block.solve(Vectors.select(vectors[t], group));
        for (int k = 0; k < group.length; k++) {
          solved[t][group[k]] = part[k];
        }
      }
    }
    return solved;
  }

  private void addLowerProduct(double[][] lower, double[][] a, double[][] b) {
    for (int from = 0; from < size; from += STRIP) {
      addStrip(lower, a, b, from, b.length);
    }
  }

  private void addStrip(double[][] lower, double[][] a, double[][] b, int from, int depth) {
    int to = Math.min(size, from + STRIP);
    Products.multiply(
        Arrays.copyOfRange(lower, from, to),
        Arrays.copyOfRange(a, from, to),
        b,
        to - from,
        depth,
        to);
  }

  private static double[][] mirrored(double[][] lower) {
    double[][] square = new double[lower.length][lower.length];
    for (int i = 0; i < lower.length; i++) {
      System.arraycopy(lower[i], 0, square[i], 0, i + 1);
      for (int j = 0; j < i; j++) {
        square[j][i] = lower[i][j];
      }
    }
    return square;
  }

  private static double[][] transposed(double[][] matrix, int width) {
    double[][] transposed = new double[width][matrix.length];
    for (int j = 0; j < width; j++) {
      for (int i = 0; i < matrix.length; i++) {
        transposed[j][i] = matrix[i][j];
      }
    }
    return transposed;
  }
}
