package twinsvm.method.semi;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import twinsvm.data.Rows;
import twinsvm.kernel.RowMap;
import twinsvm.math.Eigenpairs;
import twinsvm.math.Memory;
import twinsvm.math.Products;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.neighbours.NeighbourIndex;
import twinsvm.solver.dispatch.Workspace;

/**
 * The tangent space of each training row: the leading principal directions T of the row and its
 * neighbours. The unknowns z hold a value b and a slope w for each row in turn. A row x whose
 * nearest training row is a maps to (1, T_a (x - x_a)) in a's place, so that z . map(x) is f(x).
 */
final class Tangents implements RowMap {
  private static final long serialVersionUID = 1;

  /** A direction with less than this share of the largest variance is noise, and becomes 0. */
  private static final double FLAT = 1e-12;

  private final Rows anchors;
  private final int dimension;

  /** By row, its directions, which are stored on the columns that its patch uses. */
  private final double[][][] directions;

  private final int[][] columns;
  private transient volatile @Nullable Lookup lookup;

  private record Lookup(NeighbourIndex index, double[] noCentre) {}

  Tangents(Rows rows, int[][] nearest, int wanted, Workspace work) {
    anchors = rows;
    dimension = Math.min(wanted, Math.min(rows.width(), nearest[0].length));
    double stored =
        Math.min(
            (double) rows.size() * rows.width(), (nearest[0].length + 1.0) * rows.storedEntries());
    Memory.require(
        8.0 * dimension * stored, "The tangent spaces", "Lower -dimension or -neighbours");
    directions = new double[rows.size()][][];
    columns = new int[rows.size()][];
    work.progress(() -> "finding tangent spaces");
    work.workers()
        .forEach(
            rows.size(),
            i -> {
              int[] patch = IntStream.concat(IntStream.of(i), Arrays.stream(nearest[i])).toArray();
              columns[i] = columnsOf(patch);
              directions[i] = principal(centred(patch, columns[i]), work.workers());
            });
  }

  private int[] columnsOf(int[] patch) {
    return anchors.isDense()
        ? anchors.indices(0)
        : Arrays.stream(patch)
            .flatMap(i -> Arrays.stream(anchors.indices(i)))
            .sorted()
            .distinct()
            .toArray();
  }

  private double[][] centred(int[] patch, int[] used) {
    double[][] points = new double[patch.length][];
    double[] origin = gather(anchors, patch[0], used);
    double[] mean = new double[used.length];
    for (int p = 0; p < patch.length; p++) {
      // Measured from one of them, equal rows have a variance of exactly 0.
      points[p] = difference(gather(anchors, patch[p], used), origin);
      Vectors.addScaled(mean, 1.0 / patch.length, points[p]);
    }
    for (double[] point : points) {
      Vectors.addScaled(point, -1, mean);
    }
    return points;
  }

  /** From the points' Gram matrix or their scatter matrix, whichever is smaller. */
  private double[][] principal(double[][] points, Workers workers) {
    int width = points[0].length;
    double[][] result = new double[dimension][width];
    if (width == 0) {
      return result;
    }
    boolean wide = width > points.length;
    Eigenpairs spectrum =
        Eigenpairs.leading(gram(wide ? points : transposed(points), workers), dimension, workers);
    double[] variances = spectrum.values();
    for (int k = 0; k < variances.length && variances[k] > FLAT * variances[0]; k++) {
      if (wide) {
        double[] factors = Vectors.scaled(1 / Math.sqrt(variances[k]), spectrum.vectors()[k]);
        Products.addRows(
            result[k], factors, points, Vectors.range(0, points.length), points.length, width);
      } else {
        result[k] = spectrum.vectors()[k];
      }
    }
    return result;
  }

  private static double[] difference(double[] a, double[] b) {
    double[] difference = a.clone();
    Vectors.addScaled(difference, -1, b);
    return difference;
  }

  private static double[][] gram(double[][] rows, Workers workers) {
    double[][] gram = new double[rows.length][rows.length];
    for (int a = 0; a < rows.length; a++) {
      workers.checkStop();
      for (int b = 0; b <= a; b++) {
        gram[a][b] = Vectors.dot(rows[a], rows[b]);
        gram[b][a] = gram[a][b];
      }
    }
    return gram;
  }

  private static double[][] transposed(double[][] rows) {
    double[][] result = new double[rows[0].length][];
    Arrays.setAll(result, j -> Arrays.stream(rows).mapToDouble(row -> row[j]).toArray());
    return result;
  }

  /** The unknowns per row: its value and its slopes. */
  int stride() {
    return dimension + 1;
  }

  /** T_a (x - x_a), for a row x under the training rows' layout. */
  double[] coordinates(int anchor, Rows rows, int row) {
    int[] used = columns[anchor];
    double[] step = difference(gather(rows, row, used), gather(anchors, anchor, used));
    double[] coordinates = new double[dimension];
    Arrays.setAll(coordinates, k -> Vectors.dot(directions[anchor][k], step));
    return coordinates;
  }

  /** T_i T_j', which carries a slope at row j over to row i. */
  double[][] transport(int i, int j) {
    double[][] transport = new double[dimension][dimension];
    for (int b = 0; b < dimension; b++) {
      double[] other = gather(directions[j][b], columns[j], columns[i]);
      for (int a = 0; a < dimension; a++) {
        transport[a][b] = Vectors.dot(directions[i][a], other);
      }
    }
    return transport;
  }

  private double[] gather(Rows rows, int row, int[] wanted) {
    return gather(rows.values(row), rows.indices(row), wanted);
  }

  /** A vector's entries on the wanted columns. The array may be shared. */
  private double[] gather(double[] values, int[] stored, int[] wanted) {
    if (anchors.isDense()) {
      return values;
    }
    double[] result = new double[wanted.length];
    int place = 0;
    for (int k = 0; k < stored.length; k++) {
      while (place < wanted.length && wanted[place] < stored[k]) {
        place++;
      }
      if (place < wanted.length && wanted[place] == stored[k]) {
        result[place] = values[k];
      }
    }
    return result;
  }

  /** The map of some training rows, each of which picks out its own value. */
  Rows ofTrainingRows(int[] which) {
    double[][] values = new double[which.length][];
    int[][] indices = new int[which.length][];
    Arrays.fill(values, new double[] {1});
    Arrays.setAll(indices, k -> new int[] {which[k] * stride()});
    return Rows.sparse(values, indices, new double[anchors.size() * stride()]);
  }

  @Override
  public Rows apply(Rows rows, Workers workers) {
    Lookup known = lookup;
    if (known == null) {
      known =
          new Lookup(
              new NeighbourIndex(anchors, 1, workers), new double[anchors.size() * stride()]);
      lookup = known;
    }
    int[][] nearest = known.index.of(rows, 1, workers).indices();
    double[][] values = new double[rows.size()][stride()];
    int[][] indices = new int[rows.size()][];
    for (int i = 0; i < values.length; i++) {
      int anchor = nearest[i][0];
      values[i][0] = 1;
      System.arraycopy(coordinates(anchor, rows, i), 0, values[i], 1, dimension);
      indices[i] = Vectors.range(anchor * stride(), (anchor + 1) * stride());
    }
    return Rows.sparse(values, indices, known.noCentre);
  }

  @Override
  public Rows kept() {
    return anchors;
  }

  @Override
  public String describe() {
    return "the value and the slope, in "
        + dimension
        + " tangent directions, at the nearest of "
        + anchors.size()
        + " rows";
  }
}
