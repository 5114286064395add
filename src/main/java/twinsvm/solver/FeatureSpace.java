package twinsvm.solver;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import twinsvm.kernel.Features;
import twinsvm.math.Cholesky;
import twinsvm.math.ConjugateGradients;
import twinsvm.math.Products;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;

/** Newton's method on the coordinates z of explicit features. */
final class FeatureSpace implements NewtonSpace {
  /** The Hessian ignores a row whose curvature moved by less than this share. */
  private static final double STALE = 0.02;

  /** A free bias gets this share of the ridge in the Hessian, which could be singular without. */
  private static final double DAMPING = 1e-8;

  private final Features phi;
  private final Problem problem;
  private final Workers workers;
  private final double[] z;
  private final double[] scores;

  /** The Hessian less the ridge, or null to solve by conjugate gradients. */
  private final double @Nullable [][] hessian;

  private final double[] curvaturesInHessian;
  private @Nullable Cholesky factor;
  private double[] gradient;
  private double[] change;
  private double[] scoreChange;

  FeatureSpace(Features phi, Problem problem, boolean factorise, Workers workers) {
    this.phi = phi;
    this.problem = problem;
    this.workers = workers;
    Solution start = problem.start();
    z = start == null ? new double[phi.width()] : start.coordinates().clone();
    scores = start == null ? new double[phi.rows().size()] : phi.scores(z);
    hessian = factorise ? Products.triangle(z.length) : null;
    Quadratic quadratic = problem.quadratic();
    if (hessian != null && quadratic != null) {
      quadratic.addTo(hessian);
    }
    curvaturesInHessian = new double[scores.length];
    gradient = new double[0];
    change = gradient;
    scoreChange = gradient;
  }

  @Override
  public String name() {
    return hessian != null ? "Newton" : "Newton with conjugate gradients";
  }

  @Override
  public double[] scores() {
    return scores;
  }

  @Override
  public double penalty() {
    return Vectors.dot(z, regulariserTimes(z)) / 2;
  }

  @Override
  public double residual(double[] slopes) {
    gradient = phi.sum(slopes);
    Vectors.addScaled(gradient, 1, regulariserTimes(z));
    int ridged = problem.hasFreeBias() ? z.length - 1 : z.length;
    double residual = Vectors.dot(gradient, gradient, ridged) / (2 * problem.ridgeWeight());
    return residual
        + (problem.hasFreeBias()
            ? RowLosses.freeBiasGap(gradient[ridged] / phi.bias(), scores)
            : 0);
  }

  @Override
  public Direction direction(double[] curvatures) {
    double[] descent = Vectors.scaled(-1, gradient);
    change =
        hessian != null ? factor(hessian, curvatures).solve(descent) : iterate(descent, curvatures);
    scoreChange = phi.scores(change);
    double[] image = regulariserTimes(change);
    return new Direction(scoreChange, Vectors.dot(z, image), Vectors.dot(change, image));
  }

  @Override
  public void move(double step) {
    Vectors.addScaled(z, step, change);
    Vectors.addScaled(scores, step, scoreChange);
  }

  @Override
  public Solution solution(double[] slopes, Convergence convergence) {
    return new Solution(phi.plane(z), scores, phi.length(z), z, slopes, convergence);
  }

  /** Updates the Hessian for the rows that changed piece, and factors it if there were any. */
  private Cholesky factor(double[][] lower, double[] curvatures) {
    double[] updates = new double[curvatures.length];
    boolean changed = false;
    for (int i = 0; i < updates.length; i++) {
      double update = curvatures[i] - curvaturesInHessian[i];
      if (Math.abs(update) > STALE * curvatures[i]) {
        updates[i] = update;
        curvaturesInHessian[i] = curvatures[i];
        changed = true;
      }
    }
    if (changed || factor == null) {
      phi.addGram(updates, lower);
      factor = Cholesky.of(z.length, (i, out) -> writeRidgedRow(lower, i, out), workers);
    }
    return factor;
  }

  private void writeRidgedRow(double[][] lower, int row, double[] out) {
    System.arraycopy(lower[row], 0, out, 0, row + 1);
    boolean free = problem.hasFreeBias() && row == z.length - 1;
    // Taking rows out again can leave a diagonal entry just below 0.
    out[row] = Math.max(0, out[row]) + problem.ridgeWeight() * (free ? DAMPING : 1);
  }

  private double[] iterate(double[] descent, double[] curvatures) {
    UnaryOperator<double[]> matrix = v -> hessianTimes(v, curvatures);
    Quadratic quadratic = problem.quadratic();
    double[] own = quadratic == null ? null : quadratic.diagonal();
    // Preconditioned, a rough direction halves the products and adds few Newton steps.
    return own == null
        ? ConjugateGradients.solve(matrix, descent, 1e-2, 1000)
        : ConjugateGradients.solve(matrix, preconditioner(own, curvatures), descent, 0.1, 1000);
  }

  /** Divides by the Hessian's diagonal: Q's own, plus what the rows' stored entries give. */
  private UnaryOperator<double[]> preconditioner(double[] own, double[] curvatures) {
    double[] diagonal = Vectors.shifted(own, problem.ridgeWeight());
    for (int i = 0; i < curvatures.length; i++) {
      double[] values = phi.rows().values(i);
      int[] columns = phi.rows().indices(i);
      for (int k = 0; k < values.length; k++) {
        diagonal[columns[k]] += curvatures[i] * values[k] * values[k];
      }
      diagonal[z.length - 1] += curvatures[i] * phi.bias() * phi.bias();
    }
    return v -> {
      double[] scaled = new double[v.length];
      Arrays.setAll(scaled, j -> v[j] / diagonal[j]);
      return scaled;
    };
  }

  private double[] hessianTimes(double[] v, double[] curvatures) {
    double[] weighted = phi.scores(v);
    for (int i = 0; i < weighted.length; i++) {
      weighted[i] *= curvatures[i];
    }
    double[] product = phi.sum(weighted);
    Vectors.addScaled(product, 1, regulariserTimes(v));
    product[v.length - 1] += DAMPING * problem.ridgeWeight() * v[v.length - 1];
    return product;
  }

  private double[] regulariserTimes(double[] v) {
    double[] product = Vectors.scaled(problem.ridgeWeight(), v);
    if (problem.hasFreeBias()) {
      product[v.length - 1] = 0;
    }
    Quadratic quadratic = problem.quadratic();
    if (quadratic != null) {
      Vectors.addScaled(product, 1, quadratic.times(v));
    }
    return product;
  }
}
