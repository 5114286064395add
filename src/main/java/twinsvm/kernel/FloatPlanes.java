package twinsvm.kernel;

import static twinsvm.math.loops.Fma.mad;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import twinsvm.data.Rows;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.math.loops.FloatColumns;
import twinsvm.math.loops.FloatRows;

/**
 * Planes of a radial kernel in single precision, for large models whose tolerance allows it. Far
 * rows, in the basis or to be predicted, are left to double precision.
 */
final class FloatPlanes implements PlaneSet {
  /** A smaller basis is quick in any precision. */
  private static final int MIN_BASIS = 1000;

  /** More planes than this use so few rows each that dense weights would waste memory. */
  private static final int MAX_PLANES = 2000;

  /** Basis rows whose sums are taken in single precision before they join the totals. */
  private static final int ROWS_PER_SEGMENT = 256;

  private final FloatKernel kernel;
  private final SharedBasis exact;

  /** The offsets, and the part of the far basis rows. */
  private final SharedBasis remainder;

  private final List<Segment> segments = new ArrayList<>();
  private volatile @Nullable List<FloatColumns> segmentColumns;

  /**
   * Consecutive basis rows.
   *
   * @param planes those that use any of the rows
   * @param weights by plane of those and by row, with a plane of zeros to make their number even
   */
  private record Segment(int[] rows, FloatRows values, int[] planes, float[][] weights) {}

  FloatPlanes(List<KernelPlane> planes, SharedBasis exact) {
    kernel = new FloatKernel((RadialKernel) planes.get(0).kernel());
    this.exact = exact;
    boolean anyFar = kernel.far(exact.basis()).length > 0;
    remainder =
        new SharedBasis(
            planes.stream()
                .map(plane -> part(plane, anyFar ? kernel.far(plane.basis()) : new int[0]))
                .toList());
    int size = exact.basis().size();
    for (int first = 0; first < size; first += ROWS_PER_SEGMENT) {
      segments.add(
          segment(Vectors.range(first, Math.min(size, first + ROWS_PER_SEGMENT)), planes.size()));
    }
  }

  /** The errors of the kernel values add up like a random walk, scaled by the coefficients. */
  static boolean suits(List<KernelPlane> planes, Rows basis) {
    if (basis.size() < MIN_BASIS
        || planes.size() > MAX_PLANES
        || !(planes.get(0).kernel() instanceof RadialKernel radial)) {
      return false;
    }
    double allowed = Double.POSITIVE_INFINITY;
    for (KernelPlane plane : planes) {
      allowed =
          Math.min(allowed, plane.tolerance() / Math.max(1, Vectors.norm(plane.coefficients())));
    }
    return new FloatKernel(radial).suits(basis, allowed);
  }

  private static KernelPlane part(KernelPlane plane, int[] rows) {
    return new KernelPlane(
        plane.kernel(),
        plane.basis().select(rows),
        Vectors.select(plane.coefficients(), rows),
        plane.offset());
  }

  private Segment segment(int[] rows, int planeCount) {
    double[] uses = new double[planeCount];
    for (int row : rows) {
      for (int plane : exact.users(row)) {
        uses[plane]++;
      }
    }
    int[] planes = Vectors.nonZero(uses);
    float[][] weights = new float[planes.length + planes.length % 2][rows.length];
    for (int k = 0; k < rows.length; k++) {
      int[] users = exact.users(rows[k]);
      for (int u = 0; u < users.length; u++) {
        weights[Arrays.binarySearch(planes, users[u])][k] += (float) exact.coefficients(rows[k])[u];
      }
    }
    return new Segment(rows, kernel.rows(exact.basis().select(rows)), planes, weights);
  }

  @Override
  public int rowsKept() {
    return exact.rowsKept();
  }

  @Override
  public double[][] values(Rows rows, Workers workers) {
    double[][] values = remainder.values(rows, workers);
    if (rows.size() < SharedBasis.MIN_ROWS_FOR_A_TILE) {
      for (int i = 0; i < values.length; i++) {
        addOne(rows.select(new int[] {i}), values[i]);
      }
    } else {
      workers.forRanges(
          rows.size(),
          SharedBasis.rowsPerTile(rows, workers),
          (from, to) ->
              addTile(
                  rows.select(Vectors.range(from, to)),
                  Arrays.copyOfRange(values, from, to),
                  workers));
    }
    int[] far = kernel.far(rows);
    double[][] farValues = exact.values(rows.select(far), workers);
    for (int k = 0; k < far.length; k++) {
      values[far[k]] = farValues[k];
    }
    return values;
  }

  private void addTile(Rows rows, double[][] values, Workers workers) {
    FloatColumns columns = kernel.columns(rows);
    double[][] totals = new double[values[0].length][values.length];
    for (Segment segment : segments) {
      workers.checkStop();
      float[][] sums = kernel.sums(segment.values, columns, segment.weights);
      for (int p = 0; p < segment.planes.length; p++) {
        FloatKernel.addTo(totals[segment.planes[p]], 0, sums[p]);
      }
    }
    for (int i = 0; i < values.length; i++) {
      for (int p = 0; p < totals.length; p++) {
        values[i][p] += totals[p][i];
      }
    }
  }

  /** The same sums in the same order, with the vector loops running along the basis. */
  private void addOne(Rows row, double[] values) {
    List<FloatColumns> columns = segmentColumns;
    if (columns == null) {
      columns =
          segments.stream().map(each -> kernel.columns(exact.basis().select(each.rows))).toList();
      segmentColumns = columns;
    }
    FloatRows single = kernel.rows(row);
    float[][] kernelRow = new float[1][ROWS_PER_SEGMENT];
    double[] totals = new double[values.length];
    for (int s = 0; s < segments.size(); s++) {
      Segment segment = segments.get(s);
      kernel.fill(single, columns.get(s), kernelRow);
      for (int p = 0; p < segment.planes.length; p++) {
        totals[segment.planes[p]] += dotInOrder(segment.weights[p], kernelRow[0]);
      }
    }
    Vectors.addScaled(values, 1, totals);
  }

  private static float dotInOrder(float[] weights, float[] values) {
    float sum = 0;
    for (int k = 0; k < weights.length; k++) {
      sum = mad(weights[k], values[k], sum);
    }
    return sum;
  }
}
