package twinsvm.method.semi;

import static twinsvm.solver.Loss.hinge;

import java.util.Arrays;
import java.util.stream.IntStream;
import twinsvm.data.Group;
import twinsvm.data.TwoClasses;
import twinsvm.math.Vectors;
import twinsvm.solver.PiecewiseLoss;
import twinsvm.solver.Problem;

/**
 * The losses of a transductive SVM. A ramp is a hinge that turns flat where the margin falls below
 * the clip, and an unlabelled row pays one for each class.
 *
 * @param robust whether labelled rows pay the ramp too, rather than the hinge
 */
public record RampLosses(double cost, double unlabelledCost, double clip, boolean robust) {

  /**
   * By row, the side whose ramp is not flat, if the other's is; else 0. Scores are less the level.
   */
  int[] pieces(TwoClasses data, double[] scores, double level) {
    int[] pieces = new int[scores.length];
    for (int i : data.unlabelled().rows()) {
      double f = scores[i] + level;
      pieces[i] = f > -clip ? 1 : f < clip ? -1 : 0;
    }
    if (robust) {
      for (int i : data.positive().rows()) {
        pieces[i] = scores[i] + level < clip ? -1 : 0;
      }
      for (int i : data.negative().rows()) {
        pieces[i] = scores[i] + level > -clip ? 1 : 0;
      }
    }
    return pieces;
  }

  /**
   * The convex bound at those pieces, on scores that are f less the level. Each loss has its least
   * value moved to 0, lest a constant dilute the relative gap.
   */
  Problem convex(TwoClasses data, int[] pieces, double level) {
    PiecewiseLoss labelled = hinge().times(cost);
    PiecewiseLoss unlabelled = hinge().times(unlabelledCost);
    double high = 1 - level;
    double low = -1 - level;
    return Problem.ridge(1)
        .on(part(data.positive(), pieces, 0), labelled.above(high))
        .on(part(data.positive(), pieces, -1), labelled.below(high))
        .on(part(data.negative(), pieces, 0), labelled.below(low))
        .on(part(data.negative(), pieces, 1), labelled.above(low))
        .on(part(data.unlabelled(), pieces, 1), unlabelled.above(high).plus(unlabelled.above(low)))
        .on(part(data.unlabelled(), pieces, 0), unlabelled.below(high).plus(unlabelled.above(low)))
        .on(
            part(data.unlabelled(), pieces, -1),
            unlabelled.below(high).plus(unlabelled.below(low)));
  }

  private static Group part(Group group, int[] pieces, int piece) {
    int[] places =
        IntStream.range(0, group.size()).filter(k -> pieces[group.rows()[k]] == piece).toArray();
    return new Group(
        Arrays.stream(places).map(k -> group.rows()[k]).toArray(),
        Vectors.select(group.weights(), places));
  }
}
