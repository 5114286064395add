package twinsvm.selection.cells;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import twinsvm.kernel.Gaussian;
import twinsvm.kernel.KernelFunction;
import twinsvm.kernel.Polynomial;
import twinsvm.selection.Decomposition;
import twinsvm.selection.cells.CellPlan.Size;
import twinsvm.solver.dispatch.Capacity;
import twinsvm.solver.dispatch.Landmarks;
import twinsvm.solver.dispatch.Workspace.Settings;

/** When cells are used, and how large they are. */
class CellPlanTest {
  private static final KernelFunction RBF = new Gaussian(1);
  private static final int AUTOMATIC = CellPlan.AUTOMATIC;
  private static final Size MANY = Size.ofRegression(1_000_000);

  @Test
  void cellsBeginWhereTheExactKernelEnds() {
    assertThat(plan(AUTOMATIC, Size.ofRegression(100_000), RBF, Landmarks.AUTOMATIC)).isEmpty();
    assertThat(plan(AUTOMATIC, Size.ofRegression(100_001), RBF, Landmarks.AUTOMATIC)).isPresent();
    CellPlan plan = plan(AUTOMATIC, MANY, RBF, Landmarks.AUTOMATIC).orElseThrow();
    assertThat(plan.cellRows()).isEqualTo(40_000);
    assertThat(plan.count()).isEqualTo(50);
  }

  @Test
  void theLimitIsForEachTwoClassProblem() {
    double[] sizes = {50_000, 40_000, 50_000};
    Size pairs = Size.ofClasses(sizes, Decomposition.ONE_VS_ONE);
    Size rests = Size.ofClasses(sizes, Decomposition.ONE_VS_REST);
    assertThat(plan(AUTOMATIC, pairs, RBF, Landmarks.AUTOMATIC)).isEmpty();
    assertThat(plan(AUTOMATIC, rests, RBF, Landmarks.AUTOMATIC)).isPresent();
  }

  @Test
  void givenLandmarksALinearKernelAndSizeZeroKeepOneModel() {
    assertThat(plan(AUTOMATIC, MANY, RBF, 500)).isEmpty();
    assertThat(plan(AUTOMATIC, MANY, RBF, 0)).isEmpty();
    assertThat(plan(AUTOMATIC, MANY, Polynomial.LINEAR, Landmarks.AUTOMATIC)).isEmpty();
    assertThat(plan(CellPlan.OFF, MANY, RBF, Landmarks.AUTOMATIC)).isEmpty();
  }

  @Test
  void aGivenSizeHoldsOnceTheRowsExceedIt() {
    assertThat(plan(1_000_000, MANY, RBF, 500)).isEmpty();
    assertThat(plan(5000, MANY, RBF, 500)).contains(new CellPlan(1_000_000, 5000, 500, 0));
  }

  private static Optional<CellPlan> plan(
      int cellSize, Size size, KernelFunction kernel, int landmarks) {
    return CellPlan.of(
        cellSize, size, Capacity.kernelTrick(), new Settings(kernel, landmarks, 0, 1));
  }
}
