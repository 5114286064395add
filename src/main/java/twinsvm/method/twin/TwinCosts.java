package twinsvm.method.twin;

import static twinsvm.solver.Loss.square;

import java.io.Serializable;
import twinsvm.data.TwoClasses;
import twinsvm.solver.Loss;
import twinsvm.solver.Problem;

/**
 * The four constants of a twin SVM, and the two problems that they weigh.
 *
 * @param c1 the weight of plane 1's loss
 * @param c2 the weight of plane 2's loss
 * @param c3 the ridge of plane 1
 * @param c4 the ridge of plane 2
 */
public record TwinCosts(double c1, double c2, double c3, double c4) implements Serializable {
  private static final long serialVersionUID = 1;

  /** Plane 1 hugs the positive class, and pays the loss of 1 + f on the negative one. */
  public Problem firstPlane(TwoClasses data, Loss loss) {
    return Problem.ridge(c3)
        .on(data.positive(), square())
        .on(data.negative(), loss.below(-1).times(c1));
  }

  /** Plane 2 hugs the negative class, and pays the loss of 1 - f on the positive one. */
  public Problem secondPlane(TwoClasses data, Loss loss) {
    return Problem.ridge(c4)
        .on(data.negative(), square())
        .on(data.positive(), loss.above(1).times(c2));
  }

  /** Both planes, with the same loss. */
  public Problem[] planes(TwoClasses data, Loss loss) {
    return new Problem[] {firstPlane(data, loss), secondPlane(data, loss)};
  }

  /** Both planes, with each row's loss, but not its pull on its own plane, times a factor. */
  public Problem[] planes(TwoClasses data, Loss loss, double[] factorByRow) {
    return new Problem[] {
      firstPlane(data.with(data.positive(), data.negative().times(factorByRow)), loss),
      secondPlane(data.with(data.positive().times(factorByRow), data.negative()), loss)
    };
  }
}
