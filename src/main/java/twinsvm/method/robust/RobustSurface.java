package twinsvm.method.robust;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import twinsvm.data.LabelledRows;
import twinsvm.data.Rows;
import twinsvm.data.TwoClasses;
import twinsvm.kernel.KernelMatrix;
import twinsvm.kernel.Plane;
import twinsvm.kernel.features.Features;
import twinsvm.kernel.features.LinearSurfaceFeatures;
import twinsvm.kernel.features.SurfaceFeatures;
import twinsvm.math.Vectors;
import twinsvm.method.BinaryFit;
import twinsvm.method.BinaryMethod;
import twinsvm.method.ConstantFit;
import twinsvm.method.SignRule;
import twinsvm.solver.Solution;
import twinsvm.solver.dispatch.Capacity;
import twinsvm.solver.dispatch.Workspace;
import twinsvm.solver.robust.Hinges;
import twinsvm.solver.robust.NormPenalisedProblem;
import twinsvm.solver.robust.NormPenalisedProblem.Penalty;
import twinsvm.solver.robust.Optimum;

/**
 * The robust nonlinear SVM (Maggioni and Spinelli, 2025): a kernel surface that holds its margin
 * while each row moves within a ball, and then a threshold of its own.
 *
 * @param classes by row, its class among all of them; null if there are only the two sides
 */
public record RobustSurface(
    double cost, Norm norm, Uncertainty uncertainty, Threshold threshold, int @Nullable [] classes)
    implements BinaryMethod {
  /** Only the 1-norm always keeps few columns. The others cost as much as so many problems. */
  private static final int DENSE_SOLVES = 10;

  @Override
  public BinaryMethod forRows(LabelledRows all, int[] rows) {
    int[] labels = Arrays.stream(rows).map(i -> all.labels()[i]).toArray();
    return new RobustSurface(cost, norm, uncertainty, threshold, labels);
  }

  @Override
  public Capacity capacity() {
    return Capacity.explicit(norm == Norm.L1 ? 1 : DENSE_SOLVES);
  }

  @Override
  public BinaryFit fit(TwoClasses data, Workspace work) {
    NormPenalisedProblem problem = problem(data, work);
    Optimum optimum = work.solve(problem);
    Solution surface = optimum.solution();
    if (optimum.collapsed()) {
      return ConstantFit.majority(
          data, surface.plane(), uncertainty.rho() > 0 ? "Lower -rho, raise -C" : "Raise -C", work);
    }
    double cut = 0;
    if (threshold == Threshold.SEARCH) {
      double[] signs = problem.hinges().signs();
      double length = problem.length(surface.coordinates());
      double[] worst = new double[signs.length];
      Arrays.setAll(worst, i -> surface.scores()[i] - signs[i] * problem.radii()[i] * length);
      cut = ThresholdSearch.best(worst, signs, data.weights());
    }
    Plane plane = surface.plane().withOffset(surface.plane().offset() - cut);
    return new BinaryFit(List.of(plane), new SignRule(), Vectors.shifted(surface.scores(), -cut));
  }

  NormPenalisedProblem problem(TwoClasses data, Workspace work) {
    Rows rows = data.rows();
    Hinges hinges = Hinges.of(data, cost);
    int[] labels =
        classes != null ? classes : Arrays.stream(hinges.signs()).mapToInt(y -> (int) y).toArray();
    KernelMatrix kernel = work.maps().matrix(rows, 1);
    double[] radii = uncertainty.radii(rows, data.weights(), labels, kernel.kernel());
    int[] basis =
        norm == Norm.L1
            ? work.landmarks().draw(rows)
            : work.landmarks().drawForSolves(rows, DENSE_SOLVES);
    // A row of weight 2 must act as two equal columns, which share one coefficient between them.
    double[] squaredScales =
        Arrays.stream(data.weights())
            .map(w -> norm == Norm.L1 ? 1 : norm == Norm.L2 ? w : w * w)
            .toArray();
    double[] lengths = kernel.select(basis).diagonal().clone();
    Arrays.setAll(lengths, j -> Math.sqrt(Math.abs(lengths[j]) * squaredScales[basis[j]]));
    Penalty penalty =
        switch (norm) {
          case L1 -> Penalty.SUM;
          case L2 -> Penalty.SUM_OF_SQUARES;
          case INFINITY -> Penalty.LARGEST;
        };
    Function<int[], Features> columns =
        some -> {
          int[] chosen = Arrays.stream(some).map(j -> basis[j]).toArray();
          return kernel.kernel().isLinear()
              ? new LinearSurfaceFeatures(kernel, chosen, squaredScales)
              : new SurfaceFeatures(kernel, chosen, squaredScales);
        };
    return new NormPenalisedProblem(columns, penalty, lengths, hinges, radii);
  }
}
