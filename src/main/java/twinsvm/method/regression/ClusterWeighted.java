package twinsvm.method.regression;

import static java.util.stream.Collectors.joining;
import static twinsvm.solver.Loss.squaredHinge;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import twinsvm.data.Extended;
import twinsvm.data.Group;
import twinsvm.data.Rows;
import twinsvm.data.TargetRows;
import twinsvm.kernel.features.Features;
import twinsvm.math.Vectors;
import twinsvm.method.cluster.ClusterLabels;
import twinsvm.method.cluster.DensityPeaks;
import twinsvm.solver.Problem;
import twinsvm.solver.Quadratic;
import twinsvm.solver.Solution;
import twinsvm.solver.dispatch.Capacity;
import twinsvm.solver.dispatch.Space;
import twinsvm.solver.dispatch.Workspace;

/**
 * Fast clustering-based weighted twin SVR (Gu et al., 2020). Density peaks drop the outliers and
 * give the clusters' scatter J. Each function then minimises
 *
 * <pre>sum_i [r_i^2 / 2 + c d_i / 2 max(r_i, 0)^2] + structure/2 z'Jz + ridge/2 |z|^2</pre>
 *
 * <p>with every d_i at 1, and again with d_i falling as the row's error grows.
 */
public record ClusterWeighted(
    BoundSettings bounds,
    DensityPeaks peaks,
    PeakSpace space,
    double structure,
    double threshold,
    int reweightings)
    implements RegressionMethod {
  /** Turns a median absolute deviation into a normal distribution's standard deviation. */
  private static final double MAD_TO_DEVIATION = 1.483;

  private static final double WEIGHT_BEYOND_THRESHOLD = 0.001;

  /** A spread of the errors below this share of the targets' size is rounding. */
  private static final double NO_SPREAD = 1e-13;

  private static final int NUMBERS_PER_LINE = 15;

  private Space.Compact surface() {
    return bounds.surface(4);
  }

  @Override
  public Capacity capacity() {
    return surface().capacity();
  }

  @Override
  public Regression fit(TargetRows data, Workspace work) {
    Rows points =
        space == PeakSpace.JOINT ? Extended.byColumns(data.rows(), data.targets()[0]) : data.rows();
    int[] labels = peaks.labels(points, work);
    int[] kept =
        IntStream.range(0, labels.length).filter(i -> labels[i] != DensityPeaks.OUTLIER).toArray();
    int[][] clusters = ClusterLabels.members(Arrays.stream(kept).map(i -> labels[i]).toArray());
    describe(labels, clusters, data.origins(), work);

    // The clusters' means come along as rows without weight, since J needs their features.
    Rows rows = Extended.byMeans(data.rows().select(kept), clusters);
    Group all = Group.all(Vectors.filled(kept.length, 1));
    Features phi = surface().on(rows, all.spread(rows.size()), work);
    Problem lower = Problem.ridge(bounds.c3());
    Problem upper = Problem.ridge(bounds.c4());
    if (structure > 0) {
      Quadratic scatter = new ClusterScatter(phi, clusters, structure, work.workers());
      lower = lower.plus(scatter);
      upper = upper.plus(scatter);
    }
    double[] y = Vectors.select(data.targets()[0], kept);
    List<Solution> fit =
        work.solve(
            phi,
            lower.on(all, bounds.lower(squaredHinge()), y),
            upper.on(all, bounds.upper(squaredHinge()), y));
    for (int round = 0; round < reweightings; round++) {
      double[] d = weights(y, fit);
      if (d.length == 0) {
        break;
      }
      fit =
          work.solve(
              phi,
              lower
                  .onEach(all, i -> bounds.lower(squaredHinge().times(d[i])), y)
                  .startingFrom(fit.get(0)),
              upper
                  .onEach(all, i -> bounds.upper(squaredHinge().times(d[i])), y)
                  .startingFrom(fit.get(1)));
    }
    return BoundSettings.midway(fit);
  }

  /** The d_i for a fit; none if its errors have no spread to measure them by. */
  private double[] weights(double[] y, List<Solution> fit) {
    double[] errors = new double[y.length];
    Arrays.setAll(errors, i -> y[i] - (fit.get(0).scores()[i] + fit.get(1).scores()[i]) / 2);
    double centre = median(errors);
    double spread =
        MAD_TO_DEVIATION * median(Arrays.stream(errors).map(e -> Math.abs(e - centre)).toArray());
    if (spread <= NO_SPREAD * Vectors.norm(y) / Math.sqrt(y.length)) {
      return new double[0];
    }
    return Arrays.stream(errors)
        .map(e -> Math.abs(e) / spread)
        .map(u -> u < threshold ? Math.exp(-u * u) : WEIGHT_BEYOND_THRESHOLD)
        .toArray();
  }

  private static double median(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  private static void describe(int[] labels, int[][] clusters, int[] origins, Workspace work) {
    int[] sizes = Arrays.stream(clusters).mapToInt(members -> members.length).toArray();
    int[] dropped =
        IntStream.range(0, labels.length)
            .filter(i -> labels[i] == DensityPeaks.OUTLIER)
            .map(i -> origins[i] + 1)
            .toArray();
    work.log().note("Clusters: " + sizes.length + "; their rows: " + list(sizes));
    work.log()
        .note(
            "Outliers dropped: "
                + dropped.length
                + (dropped.length == 0 ? "" : "; their rows, counted from 1: " + list(dropped)));
  }

  private static String list(int[] numbers) {
    boolean wrap = numbers.length > NUMBERS_PER_LINE;
    return IntStream.range(0, numbers.length)
        .mapToObj(k -> (wrap && k % NUMBERS_PER_LINE == 0 ? "\n  " : "") + numbers[k])
        .collect(joining(", "))
        .replace(" \n", "\n");
  }
}
