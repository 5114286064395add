package twinsvm.solver.newton;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import twinsvm.math.Cholesky;
import twinsvm.math.ConjugateGradients;
import twinsvm.math.Products;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.solver.Problem;
import twinsvm.solver.Quadratic;
import twinsvm.solver.Solution;

/**
 * The per-feature state of Newton's method on explicit features: z, the regulariser, the Hessian
 * and its factor. {@link FeatureRows} holds the per-row state.
 */
public final class Coordinates {
  /** A free bias gets this share of the ridge in the Hessian, which could be singular without. */
  private static final double DAMPING = 1e-8;

  /** The relative residual of conjugate gradients. Newton's method tolerates inexact directions. */
  private static final double CG_TOLERANCE = 1e-2;

  /** With a preconditioner, this looser one halves the products and adds few Newton steps. */
  private static final double PRECONDITIONED_CG_TOLERANCE = 0.1;

  /** Bounds the cost of a step. A truncated solve still gives a descent direction. */
  private static final int MAX_CG_ITERATIONS = 1000;

  public final double[] z;

  /** The Hessian less the ridge, which the rows add to; null to solve by conjugate gradients. */
  public final double @Nullable [][] hessian;

  private final Problem problem;
  private final Workers workers;
  private @Nullable Cholesky factor;
  private double[] gradient = new double[0];
  private double[] change = new double[0];

  public Coordinates(int width, Problem problem, boolean factorise, Workers workers) {
    this.problem = problem;
    this.workers = workers;
    Solution start = problem.start();
    z = start == null ? new double[width] : start.coordinates().clone();
    hessian = factorise ? Products.triangle(z.length) : null;
    Quadratic quadratic = problem.quadratic();
    if (hessian != null && quadratic != null) {
      quadratic.addTo(hessian);
    }
  }

  public String name() {
    return hessian != null ? "Newton" : "Newton with conjugate gradients";
  }

  public double penalty() {
    return Vectors.dot(z, regulariserTimes(z)) / 2;
  }

  /** Takes over the losses' gradient, and returns the gap that the ridged coordinates leave. */
  public double residual(double[] lossGradient) {
    gradient = lossGradient;
    Vectors.addScaled(gradient, 1, regulariserTimes(z));
    int ridged = problem.hasFreeBias() ? z.length - 1 : z.length;
    return Vectors.dot(gradient, gradient, ridged) / (2 * problem.ridgeWeight());
  }

  double biasGradient() {
    return gradient[z.length - 1];
  }

  /** The Newton direction from the Hessian, which is factored again if it has changed. */
  public double[] solve(double[][] lower, boolean changed) {
    if (changed || factor == null) {
      factor = Cholesky.of(z.length, (i, out) -> writeRidgedRow(lower, i, out), workers);
    }
    change = factor.solve(Vectors.scaled(-1, gradient));
    return change;
  }

  /** The Newton direction from products with the losses' Hessian. */
  public double[] iterate(
      UnaryOperator<double[]> lossesTimes, @Nullable UnaryOperator<double[]> preconditioner) {
    UnaryOperator<double[]> matrix =
        v -> {
          double[] product = lossesTimes.apply(v);
          Vectors.addScaled(product, 1, regulariserTimes(v));
          product[v.length - 1] += DAMPING * problem.ridgeWeight() * v[v.length - 1];
          return product;
        };
    double[] descent = Vectors.scaled(-1, gradient);
    change =
        preconditioner == null
            ? ConjugateGradients.solve(matrix, descent, CG_TOLERANCE, MAX_CG_ITERATIONS)
            : ConjugateGradients.solve(
                matrix, preconditioner, descent, PRECONDITIONED_CG_TOLERANCE, MAX_CG_ITERATIONS);
    return change;
  }

  /** The regulariser's derivatives along the last direction. */
  public SmoothedLosses.Derivatives along() {
    double[] image = regulariserTimes(change);
    return new SmoothedLosses.Derivatives(Vectors.dot(z, image), Vectors.dot(change, image));
  }

  public void move(double step) {
    Vectors.addScaled(z, step, change);
  }

  private void writeRidgedRow(double[][] lower, int row, double[] out) {
    System.arraycopy(lower[row], 0, out, 0, row + 1);
    boolean free = problem.hasFreeBias() && row == z.length - 1;
    // Taking rows out again can leave a diagonal entry just below 0.
    out[row] = Math.max(0, out[row]) + problem.ridgeWeight() * (free ? DAMPING : 1);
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
