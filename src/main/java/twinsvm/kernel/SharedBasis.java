package twinsvm.kernel;

import static twinsvm.math.loops.Fma.mad;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import twinsvm.data.Rows;
import twinsvm.math.Products;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;

/** Kernel planes over the union of their rows, so that each kernel value is computed once. */
final class SharedBasis implements PlaneSet {
  /** With fewer rows than this, vector loops run along the basis instead of along the rows. */
  static final int MIN_ROWS_FOR_A_TILE = 32;

  private final KernelFunction kernel;
  private final double[] offsets;
  private final Rows basis;
  private final int[] everyRow;

  /** For each basis row, the planes that use it and its coefficient in each. */
  private final int[][] users;

  private final double[][] coefficients;

  /** Whether most planes use most rows, so that one matrix product serves them all. */
  private final boolean isDense;

  private volatile @Nullable Columns basisColumns;

  SharedBasis(List<KernelPlane> planes) {
    kernel = planes.get(0).kernel();
    offsets = planes.stream().mapToDouble(Plane::offset).toArray();
    IdentityHashMap<double[], Integer> places = new IdentityHashMap<>();
    List<double[]> values = new ArrayList<>();
    List<int[]> indices = new ArrayList<>();
    int[][] placesByPlane = new int[planes.size()][];
    for (int p = 0; p < planes.size(); p++) {
      Rows rows = planes.get(p).basis();
      placesByPlane[p] = new int[rows.size()];
      for (int i = 0; i < rows.size(); i++) {
        Integer known = places.putIfAbsent(rows.values(i), values.size());
        placesByPlane[p][i] = known == null ? values.size() : known;
        if (known == null) {
          values.add(rows.values(i));
          indices.add(rows.indices(i));
        }
      }
    }
    basis =
        planes.get(0).basis().like(values.toArray(double[][]::new), indices.toArray(int[][]::new));
    everyRow = Vectors.range(0, basis.size());
    users = new int[basis.size()][];
    coefficients = new double[basis.size()][];
    fileByRow(planes, placesByPlane);
    isDense =
        planes.size() == 2
            || 2 * Arrays.stream(users).mapToLong(each -> each.length).sum()
                > (long) planes.size() * basis.size();
  }

  private void fileByRow(List<KernelPlane> planes, int[][] placesByPlane) {
    int[] counts = new int[basis.size()];
    for (int[] places : placesByPlane) {
      for (int place : places) {
        counts[place]++;
      }
    }
    Arrays.setAll(users, i -> new int[counts[i]]);
    Arrays.setAll(coefficients, i -> new double[counts[i]]);
    for (int p = 0; p < planes.size(); p++) {
      for (int i = 0; i < placesByPlane[p].length; i++) {
        int place = placesByPlane[p][i];
        int slot = --counts[place];
        users[place][slot] = p;
        coefficients[place][slot] = planes.get(p).coefficients()[i];
      }
    }
  }

  Rows basis() {
    return basis;
  }

  /** The planes that use a basis row. */
  int[] users(int row) {
    return users[row];
  }

  /** The row's coefficient in each of those. */
  double[] coefficients(int row) {
    return coefficients[row];
  }

  @Override
  public int rowsKept() {
    return basis.size();
  }

  @Override
  public double[][] values(Rows rows, Workers workers) {
    double[][] values = new double[rows.size()][];
    if (rows.size() < MIN_ROWS_FOR_A_TILE) {
      Arrays.setAll(values, i -> valuesOfOne(rows, i, workers));
      return values;
    }
    workers.forRanges(
        rows.size(),
        rowsPerTile(rows, workers),
        (from, to) -> {
          double[][] sums = sums(kernel.tile(rows.select(Vectors.range(from, to))), workers);
          for (int i = from; i < to; i++) {
            values[i] = new double[offsets.length];
            for (int p = 0; p < offsets.length; p++) {
              values[i][p] = sums[p][i - from];
            }
          }
        });
    return values;
  }

  /** Equal tiles, as many as the threads can share out evenly. */
  static int rowsPerTile(Rows rows, Workers workers) {
    int tiles = workers.threads() * Workers.pieces(rows.size(), Tile.WIDTH * workers.threads());
    return Math.max(MIN_ROWS_FOR_A_TILE, Workers.pieces(rows.size(), tiles));
  }

  private double[][] sums(Tile tile, Workers workers) {
    double[][] sums = new double[offsets.length][];
    Arrays.setAll(sums, p -> Vectors.filled(tile.width(), offsets[p]));
    double[][] scratch = new double[Columns.ROWS_AT_ONCE][tile.width()];
    for (int first = 0; first < basis.size(); first += scratch.length) {
      workers.checkStop();
      addBatch(tile, first, scratch, sums);
    }
    return sums;
  }

  private void addBatch(Tile tile, int first, double[][] scratch, double[][] sums) {
    int count = Math.min(scratch.length, basis.size() - first);
    tile.fill(basis, everyRow, first, count, scratch);
    if (isDense) {
      addToAll(first, count, scratch, sums);
      return;
    }
    for (int k = 0; k < count; k++) {
      int[] planes = users[first + k];
      for (int u = 0; u < planes.length; u++) {
        Vectors.addScaled(sums[planes[u]], coefficients[first + k][u], scratch[k]);
      }
    }
  }

  private void addToAll(int first, int count, double[][] scratch, double[][] sums) {
    double[][] factors = new double[sums.length][count];
    for (int k = 0; k < count; k++) {
      for (int u = 0; u < users[first + k].length; u++) {
        factors[users[first + k][u]][k] = coefficients[first + k][u];
      }
    }
    Products.multiply(sums, factors, scratch, sums.length, count, sums[0].length);
  }

  private double[] valuesOfOne(Rows rows, int row, Workers workers) {
    Columns columns = basisColumns;
    if (columns == null) {
      columns = new Columns(kernel, basis, workers);
      basisColumns = columns;
    }
    double[] kernelRow = new double[basis.size()];
    columns.fill(rows, new int[] {row}, 0, 1, new double[][] {kernelRow});
    double[] values = offsets.clone();
    for (int i = 0; i < kernelRow.length; i++) {
      for (int u = 0; u < users[i].length; u++) {
        values[users[i][u]] = mad(coefficients[i][u], kernelRow[i], values[users[i][u]]);
      }
    }
    return values;
  }
}
