package twinsvm.method.semi;

import java.util.Arrays;
import twinsvm.data.LabelledRows;
import twinsvm.math.Vectors;

/** Vectors over the classes that sum to 1. */
public final class Shares {
  private Shares() {}

  /** Each class's share of the labelled rows. */
  public static double[] ofLabels(LabelledRows data) {
    double[] counts = new double[data.classCount()];
    for (int label : data.labels()) {
      if (label != LabelledRows.UNLABELLED) {
        counts[label]++;
      }
    }
    return normalised(counts, counts);
  }

  /** The scores over their sum, or a copy of the fallback if that is 0. */
  public static double[] normalised(double[] scores, double[] fallback) {
    double sum = Vectors.sum(scores);
    return sum == 0 ? fallback.clone() : Arrays.stream(scores).map(s -> s / sum).toArray();
  }
}
