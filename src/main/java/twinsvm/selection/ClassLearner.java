package twinsvm.selection;

import org.jspecify.annotations.Nullable;
import twinsvm.data.Group;
import twinsvm.data.LabelledRows;
import twinsvm.data.TwoClasses;
import twinsvm.math.Vectors;
import twinsvm.method.BinaryFit;
import twinsvm.method.BinaryMethod;
import twinsvm.solver.dispatch.Workspace;

/**
 * A two-class method, and its way to more classes.
 *
 * @param rule the method's own, or null to couple probabilities
 */
public record ClassLearner(
    BinaryMethod method, Decomposition decomposition, @Nullable ClassRule rule) {

  public ClassModel fit(LabelledRows data, Workspace work) {
    ClassModel contests = ClassModel.fit(data, method, decomposition, work);
    return rule == null ? contests : contests.decidedBy(rule, data, work);
  }

  /** Fits some of the rows. That they are all of one class deserves no warning. */
  public ClassModel fitCell(LabelledRows all, Group cell, Workspace work) {
    LabelledRows data = all.select(cell);
    return new ClassLearner(new OnCell(method, all, cell.rows()), decomposition, rule)
        .fit(data, data.presentClasses().length > 1 ? work : work.part(0, 1));
  }

  /** Tells a method the numbers that a contest's rows have among all the training rows. */
  private record OnCell(BinaryMethod method, LabelledRows all, int[] cell) implements BinaryMethod {
    @Override
    public BinaryMethod forRows(LabelledRows own, int[] rows) {
      return method.forRows(all, Vectors.select(cell, rows));
    }

    @Override
    public BinaryFit fit(TwoClasses data, Workspace work) {
      return method.fit(data, work);
    }
  }
}
