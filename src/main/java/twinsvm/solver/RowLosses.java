package twinsvm.solver;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import twinsvm.math.Vectors;
import twinsvm.solver.PiecewiseLoss.Kink;
import twinsvm.solver.PiecewiseLoss.Local;

/** A problem's losses by row: weight_i loss_i(score - target_i). */
public final class RowLosses {
  private static final PiecewiseLoss NONE = Loss.linear(0);

  private final Loss[] losses;
  private final double[] weights;
  private final double[] targets;
  private final double pull;

  public RowLosses(Problem problem, int size) {
    losses = new Loss[size];
    Arrays.fill(losses, NONE);
    weights = new double[size];
    targets = new double[size];
    double linear = 0;
    for (Problem.Term term : problem.terms()) {
      add(term);
      if (term.loss() instanceof PiecewiseLoss loss) {
        linear += term.rows().totalWeight() * Math.abs(loss.attainable(0));
      }
    }
    pull = linear;
  }

  private void add(Problem.Term term) {
    int[] rows = term.rows().rows();
    double[] termTargets = term.targets();
    for (int k = 0; k < rows.length; k++) {
      int i = rows[k];
      if (weights[i] != 0) {
        throw new IllegalStateException("Row " + i + " has two losses; sum them with plus");
      }
      weights[i] = term.rows().weights()[k];
      losses[i] = weights[i] == 0 ? NONE : term.loss();
      targets[i] = termTargets == null ? 0 : termTargets[i];
    }
  }

  public int size() {
    return losses.length;
  }

  public double value(int row, double score) {
    return weights[row] * losses[row].value(score - targets[row]);
  }

  /** See {@link PiecewiseLoss#envelope}. Other losses are smooth, and come with a step of 0. */
  public void envelope(int row, double v, double step, Local out) {
    double t = v - targets[row];
    if (losses[row] instanceof PiecewiseLoss loss) {
      loss.envelope(t, step * weights[row], out);
    } else {
      out.slope = losses[row].slope(t);
      out.curvature = losses[row].curvature(t);
    }
    out.slope *= weights[row];
    out.curvature *= weights[row];
  }

  /** The row's share of the duality gap. */
  public double gap(int row, double score, double slope) {
    return weights[row] > 0 && losses[row] instanceof PiecewiseLoss loss
        ? weights[row] * loss.gap(score - targets[row], slope / weights[row])
        : 0;
  }

  /** The nearest slope that the row's loss attains. */
  public double attainable(int row, double slope) {
    return weights[row] > 0 && losses[row] instanceof PiecewiseLoss loss
        ? weights[row] * loss.attainable(slope / weights[row])
        : 0;
  }

  public double largestJump(int row) {
    return losses[row] instanceof PiecewiseLoss loss ? weights[row] * loss.largestJump() : 0;
  }

  /** Whether the row's loss has the same positive curvature everywhere. */
  public boolean isSquare(int row) {
    return losses[row] instanceof PiecewiseLoss loss && loss.isSquare() && loss.curvature(0) > 0;
  }

  /** Null unless the row's loss is just two lines. */
  public @Nullable Kink onlyKink(int row) {
    Kink kink = losses[row] instanceof PiecewiseLoss loss ? loss.onlyKink() : null;
    return kink == null
        ? null
        : new Kink(
            kink.score() + targets[row],
            weights[row] * kink.leftSlope(),
            weights[row] * kink.rightSlope());
  }

  /** The size of the row's slope for scores about 1 from its target. */
  public double typicalSlope(int row) {
    return weights[row] * Math.max(Math.abs(losses[row].slope(-1)), Math.abs(losses[row].slope(1)));
  }

  /** For a row with a kink, how far a score is from the nearest. */
  public double distanceToKink(int row, double score) {
    return ((PiecewiseLoss) losses[row]).distanceToKink(score - targets[row]);
  }

  /** The size of the linear terms. */
  public double pull() {
    return pull;
  }

  public double relative(double gap, double primal) {
    return relative(gap, primal, pull);
  }

  /** The gap as a share of the objective. Linear terms can cancel it to 0, hence a floor. */
  public static double relative(double gap, double primal, double pull) {
    double leastScale = Math.max(1e-4 * pull, Double.MIN_NORMAL);
    return gap / Math.max(leastScale, Math.max(Math.abs(primal), Math.abs(primal - gap)));
  }

  /** What a slope sum other than 0 adds to the gap when the bias is free. */
  public static double freeBiasGap(double slopeSum, double[] scores) {
    return Math.abs(slopeSum) * Vectors.norm(scores) / Math.sqrt(scores.length);
  }

  /** The middle of the shifts of all the scores that minimise the total loss. */
  public double bestShift(double[] scores) {
    for (Loss loss : losses) {
      if (loss instanceof PiecewiseLoss piecewise && piecewise.isBounded()) {
        return 0;
      }
    }
    double size = 0;
    for (int i = 0; i < scores.length; i++) {
      size += weights[i] * Math.abs(losses[i].slope(scores[i] - targets[i]));
    }
    double flat = size * (1e-9 / scores.length + 1e-14);
    double low = crossing(scores, -flat, true);
    double high = crossing(scores, flat, false);
    if (Double.isFinite(low) && Double.isFinite(high)) {
      return (low + high) / 2;
    }
    return Double.isFinite(low) ? low : Double.isFinite(high) ? high : 0;
  }

  /** The shift at which the total slope passes a level; infinite if it never does. */
  private double crossing(double[] scores, double level, boolean countEqual) {
    boolean pastAtZero = isPast(scores, 0, level, countEqual);
    double near = 0;
    double far = pastAtZero ? -1e-12 : 1e-12;
    while (isPast(scores, far, level, countEqual) == pastAtZero) {
      near = far;
      far *= 16;
      if (Math.abs(far) > 1e30) {
        return Double.POSITIVE_INFINITY;
      }
    }
    while (Math.abs(far - near) > 1e-12 * Math.max(1, Math.abs(far))) {
      double middle = (near + far) / 2;
      if (isPast(scores, middle, level, countEqual) == pastAtZero) {
        near = middle;
      } else {
        far = middle;
      }
    }
    return (near + far) / 2;
  }

  private boolean isPast(double[] scores, double shift, double level, boolean countEqual) {
    double total = 0;
    for (int i = 0; i < scores.length; i++) {
      total += weights[i] * losses[i].slope(scores[i] + shift - targets[i]);
    }
    return countEqual ? total >= level : total > level;
  }
}
