package twinsvm.method.twin;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import twinsvm.data.Group;
import twinsvm.data.Rows;
import twinsvm.data.TwoClasses;
import twinsvm.kernel.Columns;
import twinsvm.kernel.KernelFunction;
import twinsvm.kernel.features.CentredKernel;
import twinsvm.math.Vectors;
import twinsvm.neighbours.Neighbours;
import twinsvm.solver.dispatch.Workspace;

/**
 * The membership of the three-way fuzzy twin SVM (Cai et al., 2023). A majority row counts less
 * when its neighbours are of mixed class, or unlike it in the kernel's space.
 */
public record ThreeWayMembership(int neighbours) implements Membership {
  private static final double BOUNDARY_WEIGHT = 0.01;
  private static final double NO_SPREAD = 1e-12;

  /** The centre of a non-linear kernel is the mean of at most this many rows. */
  private static final int MOST_CENTRING_ROWS = 10_000;

  /** 1 on the minority, and from 0 to 1 on the majority. */
  @Override
  public double[] of(TwoClasses data, Workspace work) {
    Rows rows = data.rows();
    Neighbours near = Neighbours.among(rows, neighbours, work.settings().seed(), work.workers());
    near.caveat().ifPresent(work.log()::note);
    KernelFunction centred = centredKernel(rows, work);
    int[] majority = data.majority().rows();
    double[] bands = new double[majority.length];
    double[] alignments = new double[majority.length];
    work.workers()
        .forEach(
            majority.length,
            m -> {
              int[] others = near.indices()[majority[m]];
              double[][] kernel = new double[1][others.length];
              new Columns(centred, rows.select(others), work.workers())
                  .fill(rows, majority, m, 1, kernel);
              int alike = 0;
              for (int j = 0; j < others.length; j++) {
                boolean same = Arrays.binarySearch(majority, others[j]) >= 0;
                alike += same ? 1 : 0;
                alignments[m] += same ? kernel[0][j] : -kernel[0][j];
              }
              bands[m] = threeWayWeight(alike, others.length);
            });
    double[] scores = unit(alignments);
    Arrays.setAll(scores, m -> bands[m] * scores[m]);
    double[] ofMajority = unit(scores);
    double[] memberships = Vectors.filled(rows.size(), 1);
    for (int m = 0; m < majority.length; m++) {
      memberships[majority[m]] = ofMajority[m];
    }
    return memberships;
  }

  /** By the entropy of the k neighbours' classes: 1 if low, next to 0 if high, graded between. */
  static double threeWayWeight(int alike, int k) {
    double alpha = k / (k + 1.0);
    double beta = 1 - alpha;
    double p = (double) alike / k;
    double entropy = information(p) + information(1 - p);
    if (entropy <= beta) {
      return 1;
    }
    return entropy >= alpha
        ? BOUNDARY_WEIGHT
        : Math.exp(-(p < 0.5 ? alpha : beta) * entropy / (alpha - beta));
  }

  private static double information(double p) {
    return p == 0 ? 0 : -p * Math.log(p) / Math.log(2);
  }

  private static KernelFunction centredKernel(Rows rows, Workspace work) {
    int count = work.settings().kernel().isLinear() ? rows.size() : MOST_CENTRING_ROWS;
    if (count < rows.size()) {
      work.log().note("The memberships centre the kernel on " + count + " rows drawn at random.");
    }
    int[] sample = Vectors.sample(rows.size(), count, work.settings().seed());
    Group group = new Group(sample, Vectors.filled(sample.length, 1));
    return CentredKernel.of(work.maps().matrix(rows, 0), group).kernel();
  }

  /** The values stretched onto [0, 1], or all 1 if they are equal. */
  private static double[] unit(double[] values) {
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    double spread = range.getMax() - range.getMin();
    return Arrays.stream(values)
        .map(value -> spread <= NO_SPREAD ? 1 : (value - range.getMin()) / spread)
        .toArray();
  }
}
