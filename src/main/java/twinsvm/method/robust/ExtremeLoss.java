package twinsvm.method.robust;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import twinsvm.data.TwoClasses;
import twinsvm.kernel.FeatureMap;
import twinsvm.math.Vectors;
import twinsvm.method.BinaryFit;
import twinsvm.method.BinaryMethod;
import twinsvm.method.Collapse;
import twinsvm.method.ConstantFit;
import twinsvm.method.SignRule;
import twinsvm.solver.Loss;
import twinsvm.solver.PiecewiseLoss;
import twinsvm.solver.Problem;
import twinsvm.solver.Solution;
import twinsvm.solver.dispatch.Capacity;
import twinsvm.solver.dispatch.Workspace;

/**
 * The extreme empirical loss SVM (Asimit et al., 2022), which minimises the mean of the worst
 * losses. That is an SVM of cost C / (1 - alpha) whose margin m is a variable too, at the price C n
 * (1 - m). The best m is where the SVM's dual variables sum to C n, or else 1.
 *
 * @param alpha the share of the smallest losses that is ignored
 */
public record ExtremeLoss(double cost, double alpha) implements BinaryMethod {
  private static final double LEAST_MARGIN = 1e-4;
  private static final int MOST_TRIALS = 40;

  /** The SVM at one margin. Its excess, the duals' sum over C n less 1, rises with the margin. */
  private record Trial(double margin, Solution plane, double excess) {
    /** A solve that just missed a tight tolerance still tells which way the margin must go. */
    boolean isReliable() {
      return plane.convergence().converged() || plane.convergence().gap() < 1e-4;
    }
  }

  @Override
  public Capacity capacity() {
    return Capacity.kernelTrick();
  }

  @Override
  public BinaryFit fit(TwoClasses data, Workspace work) {
    FeatureMap phi = work.maps().kernelTrick(data.rows());
    // Only the last solve is the model, so the others stay out of the report.
    Workspace trials = work.part(0, 1);
    Trial high = trial(1, null, phi, data, trials);
    Trial low = high;
    while (low.excess > work.tolerance() && low.isReliable()) {
      if (low.margin / 4 < LEAST_MARGIN) {
        work.log().recorded(List.of(low.plane));
        return ConstantFit.majority(
            data,
            low.plane.plane(),
            "The worst losses are those of rows that no plane gets right. Lower -alpha",
            work);
      }
      high = low;
      low = trial(high.margin / 4, high, phi, data, trials);
    }
    Trial best = low.margin == 1 ? low : search(low, high, phi, data, work);
    work.log().recorded(List.of(best.plane));
    if (!best.isReliable() && best.margin < 1) {
      work.log().warn("The margin shrank so far that the solver could not follow. Lower -alpha.");
    }
    Solution plane = Collapse.check(best.plane, "The plane", "Balance the classes, raise -C", work);
    return BinaryFit.of(List.of(plane), new SignRule());
  }

  /** Regula falsi. Halving the excess of an end that stays put keeps it from creeping. */
  private Trial search(Trial below, Trial above, FeatureMap phi, TwoClasses data, Workspace work) {
    Workspace trials = work.part(0, 1);
    Trial latest = below;
    double other = above.margin;
    double otherExcess = above.excess;
    for (int count = 0; count < MOST_TRIALS; count++) {
      double width = other - latest.margin;
      boolean close =
          Math.min(Math.abs(latest.excess), Math.abs(width) / other) <= work.tolerance();
      if (close || !latest.isReliable()) {
        return latest;
      }
      double margin = latest.margin + width * latest.excess / (latest.excess - otherExcess);
      Trial next = trial(margin, latest, phi, data, trials);
      boolean crossed = next.excess * latest.excess < 0;
      other = crossed ? latest.margin : other;
      otherExcess = crossed ? latest.excess : otherExcess / 2;
      latest = next;
    }
    work.log().warn("The search for the margin stopped short of its tolerance. Loosen -tolerance.");
    return latest;
  }

  private Trial trial(
      double margin, @Nullable Trial start, FeatureMap phi, TwoClasses data, Workspace work) {
    PiecewiseLoss loss = Loss.hinge().times(cost / (1 - alpha));
    Problem problem =
        Problem.ridge(1)
            .withFreeBias()
            .on(data.positive(), loss.above(margin))
            .on(data.negative(), loss.below(-margin));
    Solution plane =
        work.solve(phi, start == null ? problem : problem.startingFrom(start.plane)).get(0);
    double duals = Arrays.stream(plane.slopes()).map(Math::abs).sum();
    return new Trial(margin, plane, duals / (cost * Vectors.sum(data.weights())) - 1);
  }
}
