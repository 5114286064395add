package twinsvm.method.cluster;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import twinsvm.data.Rows;
import twinsvm.kernel.Gaussian;
import twinsvm.kernel.KernelPlane;
import twinsvm.kernel.PlaneSet;
import twinsvm.math.Vectors;
import twinsvm.neighbours.Neighbours;
import twinsvm.solver.dispatch.Workspace;

/**
 * Clustering by density peaks, with the outlier test of Gu et al. (2020). A point has a density rho
 * and a distance delta to the nearest denser point. Centres are high in both; outliers are low in
 * rho and high in delta.
 *
 * @param neighbours the neighbour whose distance sets the width of the densities
 * @param tau the quantile of the outlier test
 * @param clusters the number of centres, or 0 to cut at the steepest fall of rho x delta
 */
public record DensityPeaks(int neighbours, double tau, int clusters) {
  /** The label of a point that is dropped. */
  public static final int OUTLIER = -1;

  /** Beyond this many pairs of points, densities are summed over a sample. */
  private static final double MOST_PAIRS = 2.5e9;

  private static final int SMALLEST_SAMPLE = 5000;

  /** Each point's cluster, numbered from 0, or {@link #OUTLIER}. */
  public int[] labels(Rows points, Workspace work) {
    int size = points.size();
    if (size < 3) {
      return new int[size];
    }
    work.progress(() -> "density peaks, finding neighbours");
    Neighbours near = Neighbours.among(points, neighbours, work.settings().seed(), work.workers());
    near.caveat().ifPresent(work.log()::note);
    DoubleSummaryStatistics reach =
        Arrays.stream(near.squaredDistances())
            .mapToDouble(d -> Math.sqrt(d[d.length - 1]))
            .summaryStatistics();
    double cutoff = (reach.getMin() + reach.getMax()) / 2;
    if (!(cutoff > 1e-150)) {
      return new int[size];
    }
    double[] rho = densities(points, cutoff, work);
    int[] order = falling(IntStream.range(0, size), rho);
    work.progress(() -> "density peaks, finding denser points");
    DenserNeighbours denser = new DenserNeighbours(points, order, near, work.workers());
    double[] delta = Arrays.stream(denser.squaredDistances).map(Math::sqrt).toArray();
    if (isConstant(rho) || isConstant(delta)) {
      return new int[size];
    }
    IntPredicate outlier = outliers(rho, delta);
    int[] labels = new int[size];
    Arrays.fill(labels, OUTLIER);
    int[] centres = centres(order[0], outlier, toUnit(rho), toUnit(delta));
    IntStream.range(0, centres.length).forEach(c -> labels[centres[c]] = c);
    for (int point : order) {
      labels[point] = labels[point] == OUTLIER ? labels[denser.parents[point]] : labels[point];
    }
    Arrays.setAll(labels, i -> outlier.test(i) ? OUTLIER : labels[i]);
    return labels;
  }

  /** rho_i = the sum over the other points of exp(-(distance / cutoff)^2). */
  private static double[] densities(Rows points, double cutoff, Workspace work) {
    work.progress(() -> "density peaks, summing densities");
    int size = points.size();
    int[] sample =
        Vectors.sample(
            size, (int) Math.max(SMALLEST_SAMPLE, MOST_PAIRS / size), work.settings().seed());
    if (sample.length < size) {
      work.log().note("Densities are estimated from " + sample.length + " rows drawn at random.");
    }
    KernelPlane sum =
        new KernelPlane(
            new Gaussian(1 / (cutoff * cutoff)),
            points.select(sample),
            Vectors.filled(sample.length, 1),
            0);
    double[][] sums = PlaneSet.of(List.of(sum)).values(points, work.workers());
    double[] rho = new double[size];
    for (int i = 0; i < size; i++) {
      int self = Arrays.binarySearch(sample, i) >= 0 ? 1 : 0;
      rho[i] = (sums[i][0] - self) * ((size - 1.0) / (sample.length - self));
    }
    return rho;
  }

  private IntPredicate outliers(double[] rho, double[] delta) {
    if (rank(rho.length, tau) < 1) {
      return i -> false;
    }
    double sparse = Arrays.stream(rho).sorted().toArray()[rank(rho.length, tau) - 1];
    double far = Arrays.stream(delta).sorted().toArray()[rank(rho.length, 1 - tau) - 1];
    return i -> rho[i] < sparse && delta[i] > far;
  }

  /** Halves round up, even where the product falls just short of one in binary. */
  private static int rank(int size, double quantile) {
    return (int) Math.round(size * quantile * (1 + 1e-14));
  }

  private int[] centres(int densest, IntPredicate outlier, double[] rho, double[] delta) {
    double[] gamma = new double[rho.length];
    Arrays.setAll(gamma, i -> rho[i] * delta[i]);
    int[] others =
        falling(
            IntStream.range(0, gamma.length).filter(i -> i != densest && !outlier.test(i)), gamma);
    int[] listed = IntStream.concat(IntStream.of(densest), Arrays.stream(others)).toArray();
    int count =
        clusters > 0 ? clusters : beforeSteepestFall(Vectors.select(gamma, listed), gamma.length);
    return Arrays.copyOf(listed, Math.min(count, listed.length));
  }

  private static int beforeSteepestFall(double[] gamma, int size) {
    int count = 1;
    double steepest = 0;
    for (int j = 1; j <= Math.ceil(Math.sqrt(size)) && j < gamma.length && gamma[j] > 0; j++) {
      if (gamma[j - 1] / gamma[j] > steepest) {
        steepest = gamma[j - 1] / gamma[j];
        count = j;
      }
    }
    return count;
  }

  /** The sort is stable, so ties keep the lower index first. */
  private static int[] falling(IntStream indices, double[] values) {
    return indices
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -values[i]))
        .mapToInt(i -> i)
        .toArray();
  }

  private static boolean isConstant(double[] values) {
    DoubleSummaryStatistics ends = Arrays.stream(values).summaryStatistics();
    return ends.getMax() - ends.getMin() <= 1e-11 * ends.getMax();
  }

  private static double[] toUnit(double[] values) {
    DoubleSummaryStatistics ends = Arrays.stream(values).summaryStatistics();
    return Arrays.stream(values)
        .map(v -> (v - ends.getMin()) / (ends.getMax() - ends.getMin()))
        .toArray();
  }
}
