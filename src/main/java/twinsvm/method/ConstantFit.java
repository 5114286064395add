package twinsvm.method;

import java.util.Arrays;
import java.util.List;
import twinsvm.data.TwoClasses;
import twinsvm.kernel.Plane;
import twinsvm.math.Vectors;
import twinsvm.solver.dispatch.Workspace;

/** The model of a method whose optimum is a constant, or as bad as one. */
public final class ConstantFit {
  private ConstantFit() {}

  /**
   * Warns, and predicts the class of more weight.
   *
   * @param plane any plane of the method's kind
   * @param remedy the cause and the option to change
   */
  public static BinaryFit majority(TwoClasses data, Plane plane, String remedy, Workspace work) {
    Collapse.report(
        "The plane", "predicts the larger class", remedy + ", or try another kernel (-K)", work);
    double level = Math.signum(data.positive().totalWeight() - data.negative().totalWeight());
    return new BinaryFit(
        List.of(plane.flattened(level)), new SignRule(), Vectors.filled(data.rows().size(), level));
  }

  /** Short of a collapse, a plane can still put every row on one side. This warns of that. */
  public static BinaryFit checked(BinaryFit fit, String remedy, Workspace work) {
    if (Arrays.stream(fit.trainingScores()).mapToInt(score -> score >= 0 ? 1 : 0).distinct().count()
        == 1) {
      work.log()
          .warn(
              "The plane is nearly constant, and gives every training row the same class. "
                  + remedy
                  + ", or try another kernel (-K).");
    }
    return fit;
  }
}
