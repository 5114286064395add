package twinsvm.method.twin;

import java.util.Arrays;
import twinsvm.data.Group;
import twinsvm.data.TwoClasses;
import twinsvm.kernel.Columns;
import twinsvm.kernel.KernelMatrix;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.solver.dispatch.Workspace;

/**
 * The score of Rezvani, Wang and Pourpanah (2019), with distances in the kernel's space. It joins a
 * row's {@link CentreMembership} with a non-membership, which grows with the other class's share of
 * its neighbourhood.
 *
 * @param radius that of a neighbourhood, as a multiple of the larger class radius
 */
public record IntuitionisticMembership(double radius) implements Membership {
  /** Every row is compared with at most this many rows of each class. */
  private static final int MOST_COMPARED = 5000;

  @Override
  public double[] of(TwoClasses data, Workspace work) {
    KernelMatrix kernel = work.maps().matrix(data.rows(), 0);
    Group[] sides = {data.positive(), data.negative()};
    Group[] samples = {sample(sides[0], work), sample(sides[1], work)};
    double[] scores = new double[kernel.size()];
    double widest = 0;
    for (int c = 0; c < 2; c++) {
      double[] squares = squaredDistances(kernel, sides[c], samples[c]);
      widest = Math.max(widest, CentreMembership.assign(sides[c], squares, scores));
    }
    work.progress(() -> "memberships");
    double[][] near = {
      neighbours(kernel, samples[0], radius * widest),
      neighbours(kernel, samples[1], radius * widest)
    };
    for (int c = 0; c < 2; c++) {
      for (int i : sides[c].rows()) {
        scores[i] = score(scores[i], near[1 - c][i] / (1 + near[0][i] + near[1][i]));
      }
    }
    return scores;
  }

  private static double score(double mu, double otherShare) {
    double nu = (1 - mu) * otherShare;
    if (nu == 0) {
      return mu;
    }
    return mu <= nu ? 0 : (1 - nu) / (2 - mu - nu);
  }

  /** Rows of a class, each weighted by the number that it stands for. */
  private static Group sample(Group side, Workspace work) {
    int[] places = Vectors.sample(side.size(), MOST_COMPARED, work.settings().seed());
    if (places.length < side.size()) {
      work.log()
          .note("The memberships are estimated from " + MOST_COMPARED + " random rows of a class.");
    }
    return new Group(
        Vectors.select(side.rows(), places),
        Vectors.filled(places.length, (double) side.size() / places.length));
  }

  /** Of a class's rows from the mean of its sample. */
  private static double[] squaredDistances(KernelMatrix kernel, Group side, Group sample) {
    if (kernel.kernel().isLinear()) {
      return CentreMembership.squaredDistances(kernel.rows(), side);
    }
    double[] shares = sample.averaged().spread(kernel.size());
    double[] withMean = kernel.times(shares);
    double meanSquared = Vectors.dot(shares, withMean);
    double[] diagonal = kernel.diagonal();
    return Arrays.stream(side.rows())
        .mapToDouble(i -> Math.max(0, diagonal[i] - 2 * withMean[i] + meanSquared))
        .toArray();
  }

  /** By row, the weight of the sample's other rows that lie strictly within the reach. */
  private static double[] neighbours(KernelMatrix kernel, Group sample, double reach) {
    int[] others = sample.rows();
    Columns columns = new Columns(kernel.kernel(), kernel.rows().select(others), kernel.workers());
    double[] diagonal = kernel.diagonal();
    int[] all = Vectors.range(0, kernel.size());
    double[] weights = new double[all.length];
    Workers.Range count =
        (from, to) -> {
          double[][] values = new double[to - from][others.length];
          columns.fill(kernel.rows(), all, from, to - from, values);
          for (int i = from; i < to; i++) {
            for (int k = 0; k < others.length; k++) {
              double square = diagonal[i] + diagonal[others[k]] - 2 * values[i - from][k];
              weights[i] += square < reach * reach && others[k] != i ? sample.weights()[k] : 0;
            }
          }
        };
    kernel.workers().forRanges(all.length, Columns.ROWS_AT_ONCE, count);
    return weights;
  }
}
