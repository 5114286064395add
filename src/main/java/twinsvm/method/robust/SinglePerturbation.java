package twinsvm.method.robust;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import twinsvm.data.ColumnEdits;
import twinsvm.data.ColumnMoments;
import twinsvm.data.Group;
import twinsvm.data.Rows;
import twinsvm.data.TwoClasses;
import twinsvm.kernel.LinearPlane;
import twinsvm.kernel.Plane;
import twinsvm.math.Vectors;
import twinsvm.method.BinaryFit;
import twinsvm.method.BinaryMethod;
import twinsvm.method.ConstantFit;
import twinsvm.method.SignRule;
import twinsvm.solver.Loss;
import twinsvm.solver.PiecewiseLoss;
import twinsvm.solver.Problem;
import twinsvm.solver.Solution;
import twinsvm.solver.dispatch.Capacity;
import twinsvm.solver.dispatch.Workspace;
import twinsvm.solver.robust.GroupedProblem;
import twinsvm.solver.robust.Hinges;
import twinsvm.solver.robust.Optimum;
import twinsvm.solver.robust.WorstCase;

/**
 * The single perturbation SVM (Asimit et al., 2022): each row must clear the margin, on one slack,
 * also when one column moves either way.
 *
 * @param reach how far the column moves, in its encoded units
 */
public record SinglePerturbation(double cost, int column, double reach) implements BinaryMethod {
  /** Beyond this many copies of rows, the exact kernel takes minutes. */
  private static final int MOST_EXACT_COPIES = 150_000;

  /** The column with the largest deviation for its range, the first on a tie; -1 if none varies. */
  public static int noisiest(Rows rows, double[] weights, IntPredicate eligible) {
    ColumnMoments moments = ColumnMoments.of(rows, Group.all(weights));
    int noisiest = -1;
    double most = 0;
    for (int j : Vectors.nonZero(moments.ranges())) {
      double noise = Math.sqrt(moments.variances()[j]) / moments.ranges()[j];
      if (eligible.test(j) && noise > most * (1 + 1e-9)) {
        most = noise;
        noisiest = j;
      }
    }
    return noisiest;
  }

  @Override
  public Capacity capacity() {
    return Capacity.exact(MOST_EXACT_COPIES / 3);
  }

  @Override
  public BinaryFit fit(TwoClasses data, Workspace work) {
    return work.settings().kernel().isLinear() ? linear(data, work) : withCopies(data, work);
  }

  /**
   * The loss gains reach |w_k|. Guessing the sign of w_k turns that into a shift of the rows, and a
   * guess that comes true is optimal. If neither does, w_k is 0.
   */
  private BinaryFit linear(TwoClasses data, Workspace work) {
    Rows rows = data.rows();
    double[] signs = Hinges.of(data, cost).signs();
    double apart =
        rows.storedMean(data.positive())[column] - rows.storedMean(data.negative())[column];
    // A move of the whole range costs more than the column can gain, and is hard on the solver.
    boolean useful = reach < ColumnMoments.of(rows, Group.all(data.weights())).ranges()[column];
    for (double guess :
        useful ? new double[] {Math.copySign(1, apart), -Math.copySign(1, apart)} : new double[0]) {
      Solution plane =
          hinge(
              ColumnEdits.change(rows, column, (i, x) -> x - guess * signs[i] * reach), data, work);
      if (guess * ((LinearPlane) plane.plane()).weights()[column] >= 0) {
        return finish(plane, (LinearPlane) plane.plane(), data, work);
      }
    }
    work.log()
        .note(
            "The noise outweighs what the noisy attribute tells, so the plane leaves it out. Lower"
                + " -alpha to keep it.");
    Solution plane = hinge(ColumnEdits.change(rows, column, (i, x) -> 0), data, work);
    double[] weights = ((LinearPlane) plane.plane()).weights().clone();
    weights[column] = 0;
    return finish(plane, new LinearPlane(weights, plane.plane().offset()), data, work);
  }

  /** A wrong guess is no part of the model, so the solve stays out of the report. */
  private Solution hinge(Rows rows, TwoClasses data, Workspace work) {
    PiecewiseLoss loss = Loss.hinge().times(cost);
    Problem problem =
        Problem.ridge(1)
            .withFreeBias()
            .on(data.positive(), loss.above(1))
            .on(data.negative(), loss.below(-1));
    return work.part(0, 1).solve(work.maps().kernelTrick(rows), problem).get(0);
  }

  private static BinaryFit finish(
      Solution solved, LinearPlane plane, TwoClasses data, Workspace work) {
    work.log().recorded(List.of(solved));
    double[] scores = new double[data.rows().size()];
    Arrays.setAll(scores, i -> data.rows().dotStored(i, plane.weights()) + plane.offset());
    var ends = Arrays.stream(scores).summaryStatistics();
    return ends.getMax() - ends.getMin() < 1e-6
        ? collapsed(data, plane, work)
        : new BinaryFit(List.of(plane), new SignRule(), scores);
  }

  /** Row i becomes the rows 3i to 3i + 2: itself, and moved down and up. */
  private BinaryFit withCopies(TwoClasses data, Workspace work) {
    int size = data.rows().size();
    double[] moves = {0, -reach, reach};
    Rows thrice = data.rows().select(IntStream.range(0, 3 * size).map(p -> p / 3).toArray());
    Rows copies = ColumnEdits.change(thrice, column, (p, x) -> x + moves[p % 3]);
    int[][] groups = new int[size][];
    Arrays.setAll(groups, i -> Vectors.range(3 * i, 3 * i + 3));
    Optimum optimum =
        work.solve(
            work.maps().kernelTrick(copies, MOST_EXACT_COPIES),
            new GroupedProblem(groups, Hinges.of(data, cost), new WorstCase.Least()));
    Solution plane = optimum.solution();
    double[] scores = new double[size];
    Arrays.setAll(scores, i -> plane.scores()[3 * i]);
    return optimum.collapsed()
        ? collapsed(data, plane.plane(), work)
        : new BinaryFit(List.of(plane.plane()), new SignRule(), scores);
  }

  private static BinaryFit collapsed(TwoClasses data, Plane plane, Workspace work) {
    return ConstantFit.majority(data, plane, "Lower -alpha, balance the classes", work);
  }
}
