package twinsvm.solver.robust;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import twinsvm.kernel.features.Features;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.solver.robust.NormPenalisedProblem.Penalty;

/**
 * A {@link NormPenalisedProblem} for the interior-point method.
 *
 * <pre>
 * variables:    v (r of them), b, t, a (r), xi (n)
 * constraints:  y (Phi v + b) - radius (length . a) + xi >= 1,  xi >= 0        (n each)
 *               a - v >= 0,  a + v >= 0,  t - a >= 0                           (r each)
 * </pre>
 *
 * <p>Only the penalty LARGEST has the last constraints; otherwise t is idle.
 */
final class NormPenalisedProgram implements InteriorPoint.Program {
  /** The start's slacks, in margins. A start nearer than the solution takes thrice the steps. */
  private static final double START_SLACK = 10;

  final NormPenalisedProblem problem;
  final Features phi;
  final int rows;
  final int columns;
  final boolean capped;

  /** Where t, a and xi start among the variables. */
  final int cap;

  final int sizes;
  final int losses;

  /** Where a - v, a + v and t - a start among the constraints. */
  final int above;

  final int below;
  final int caps;
  private final Workers workers;

  /** Every column's length must be positive. */
  NormPenalisedProgram(NormPenalisedProblem problem, Features phi, Workers workers) {
    this.problem = problem;
    this.phi = phi;
    this.workers = workers;
    rows = problem.hinges().size();
    columns = problem.lengths().length;
    capped = problem.penalty() == Penalty.LARGEST;
    cap = columns + 1;
    sizes = cap + 1;
    losses = sizes + columns;
    above = 2 * rows;
    below = above + columns;
    caps = below + columns;
  }

  /** v = 0, well inside every constraint. */
  @Override
  public double[] start() {
    double[] x = new double[losses + rows];
    double typical = Vectors.sum(problem.lengths()) / columns;
    for (int j = 0; j < columns; j++) {
      x[sizes + j] = START_SLACK / (capped ? typical : problem.lengths()[j]);
      x[cap] = 2 * x[sizes + j];
    }
    // Under a small cost, xi starts further out, so that the losses weigh as much as the penalty.
    double slack = Math.max(START_SLACK, startProduct(x) / costPerConstraint());
    for (int i = 0; i < rows; i++) {
      x[losses + i] = slack + START_SLACK * problem.radii()[i] * columns;
    }
    return x;
  }

  @Override
  public double[] startMultipliers() {
    double[] costs = problem.hinges().costs();
    double[] start = start();
    double product = startProduct(start);
    double[] multipliers = times(start);
    Arrays.setAll(multipliers, k -> k < above ? costs[k % rows] / 2 : product / multipliers[k]);
    return multipliers;
  }

  /** Slack times multiplier for the sizes' constraints, which answer both losses and penalty. */
  private double startProduct(double[] x) {
    return Math.max(
        START_SLACK * costPerConstraint(), Vectors.dot(gradient(x), x, losses) / (2 * columns));
  }

  private double costPerConstraint() {
    return Vectors.sum(problem.hinges().costs()) / Math.min(rows, 10.0 * columns);
  }

  @Override
  public double[] limits() {
    return Vectors.filled(rows, 1);
  }

  @Override
  public double[] gradient(double[] x) {
    double[] gradient = new double[x.length];
    double length = boundOnLength(x);
    for (int j = 0; j < columns; j++) {
      gradient[sizes + j] = problem.price(j, length) + sizeCurvature() * x[sizes + j];
    }
    gradient[cap] = capped ? 1 : 0;
    System.arraycopy(problem.hinges().costs(), 0, gradient, losses, rows);
    return gradient;
  }

  @Override
  public double[] times(double[] x) {
    double[] margins = margins(x);
    double[] image = new double[capped ? caps + columns : caps];
    for (int i = 0; i < rows; i++) {
      image[i] = margins[i] + x[losses + i];
      image[rows + i] = x[losses + i];
    }
    for (int j = 0; j < columns; j++) {
      image[above + j] = x[sizes + j] - x[j];
      image[below + j] = x[sizes + j] + x[j];
      if (capped) {
        image[caps + j] = x[cap] - x[sizes + j];
      }
    }
    return image;
  }

  @Override
  public double[] transposeTimes(double[] multipliers) {
    double[] sum = Arrays.copyOf(marginSum(multipliers), losses + rows);
    for (int i = 0; i < rows; i++) {
      sum[losses + i] = multipliers[i] + multipliers[rows + i];
    }
    for (int j = 0; j < columns; j++) {
      double onCap = capped ? multipliers[caps + j] : 0;
      sum[j] += multipliers[below + j] - multipliers[above + j];
      sum[sizes + j] += multipliers[below + j] + multipliers[above + j] - onCap;
      sum[cap] += onCap;
    }
    return sum;
  }

  @Override
  public UnaryOperator<double[]> factor(double[] weights) {
    return new NormPenalisedSystem(this, weights, workers)::solve;
  }

  @Override
  public double primal(double[] x) {
    return problem.primal(phi, Arrays.copyOf(x, cap));
  }

  @Override
  public double dual(double[] multipliers) {
    return problem.dual(problem.dualPoint(phi, Arrays.copyOf(multipliers, rows)));
  }

  /** The penalty's second derivative in each a. */
  double sizeCurvature() {
    return problem.penalty() == Penalty.SUM_OF_SQUARES ? 2 : 0;
  }

  /** The first constraints without xi. */
  double[] margins(double[] x) {
    return problem.margins(phi.scores(Arrays.copyOf(x, cap)), boundOnLength(x));
  }

  /** The transpose of {@link #margins}, applied to one factor per row. */
  double[] marginSum(double[] factors) {
    double[] signed = new double[rows];
    Arrays.setAll(signed, i -> problem.hinges().signs()[i] * factors[i]);
    double[] sum = Arrays.copyOf(phi.sum(signed), losses);
    double drag = Vectors.dot(problem.radii(), factors);
    for (int j = 0; j < columns; j++) {
      sum[sizes + j] = -drag * problem.lengths()[j];
    }
    return sum;
  }

  private double boundOnLength(double[] x) {
    return Vectors.dot(problem.lengths(), Arrays.copyOfRange(x, sizes, losses));
  }
}
