package twinsvm.method.semi;

import java.util.Arrays;
import java.util.stream.IntStream;
import twinsvm.data.LabelledRows;
import twinsvm.math.Selection;

/**
 * What one round of IST-TSVM (Xu et al., 2019) makes of the training rows.
 *
 * @param labels by row, its given class or {@link LabelledRows#UNLABELLED}
 * @param predicted by row, its predicted class
 * @param margins by row, the log odds of that class against the next; for two classes, a multiple
 *     of |f|
 */
public record PseudoLabels(int[] labels, int[] predicted, double[] margins) {

  /** Errors on the labelled rows may rise by this share of them. */
  private static final double SETBACK = 0.1;

  /** Distances are compared at six decimals, so that rounding error does not order equal ones. */
  private static final double DECIMALS = 1e6;

  public static PseudoLabels of(int[] labels, double[][] probabilities) {
    int[] predicted = new int[labels.length];
    double[] margins = new double[labels.length];
    for (int i = 0; i < labels.length; i++) {
      double[] p = probabilities[i];
      predicted[i] = Selection.largest(p, 1)[0];
      int[] best = Selection.largest(p, Math.min(2, p.length));
      margins[i] = Math.abs(Math.log(p[best[0]] / p[best[best.length - 1]]));
    }
    return new PseudoLabels(labels, predicted, margins);
  }

  public boolean isMuchWorseThan(PseudoLabels earlier) {
    return errors() - earlier.errors() > SETBACK * rows(true).count();
  }

  /** Whether no unlabelled row has changed class. */
  public boolean repeats(PseudoLabels earlier) {
    return rows(false).allMatch(i -> predicted[i] == earlier.predicted[i]);
  }

  /**
   * The given labels, plus equally many predicted ones of each class: those whose margin is most
   * like that of the labelled rows. It adds none if the labelled rows are never given some class.
   */
  public int[] extended(double share) {
    int[] classes = rows(true).map(i -> labels[i]).distinct().toArray();
    long fewest =
        Arrays.stream(classes).mapToLong(c -> predictedAs(c, false).count()).min().orElse(0);
    int[] extended = labels.clone();
    if (classes.length < 2
        || Arrays.stream(classes).anyMatch(c -> predictedAs(c, true).count() == 0)) {
      return extended;
    }
    for (int label : classes) {
      double typical = predictedAs(label, true).mapToDouble(i -> margins[i]).average().orElse(0);
      int[] candidates = predictedAs(label, false).toArray();
      double[] likeness =
          Arrays.stream(candidates).mapToDouble(i -> likeness(margins[i], typical)).toArray();
      for (int k : Selection.largest(likeness, (int) (share * fewest))) {
        extended[candidates[k]] = label;
      }
    }
    return extended;
  }

  private static double likeness(double margin, double typical) {
    return margin > 0
        ? -Math.rint(DECIMALS * Math.abs(1 - typical / margin))
        : Double.NEGATIVE_INFINITY;
  }

  private long errors() {
    return rows(true).filter(i -> predicted[i] != labels[i]).count();
  }

  private IntStream predictedAs(int label, boolean labelled) {
    return rows(labelled).filter(i -> predicted[i] == label);
  }

  private IntStream rows(boolean labelled) {
    return IntStream.range(0, labels.length)
        .filter(i -> labelled == (labels[i] != LabelledRows.UNLABELLED));
  }
}
