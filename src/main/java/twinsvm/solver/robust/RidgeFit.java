package twinsvm.solver.robust;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import twinsvm.kernel.FeatureMap;
import twinsvm.kernel.KernelMatrix;
import twinsvm.kernel.Polynomial;
import twinsvm.kernel.features.Features;
import twinsvm.kernel.features.LinearFeatures;
import twinsvm.math.Cholesky;
import twinsvm.math.ConjugateGradients;
import twinsvm.math.Memory;
import twinsvm.math.Products;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.solver.Convergence;
import twinsvm.solver.Solution;
import twinsvm.solver.dual.DualPlane;

/**
 * Minimises 1/2 |w|^2 + rho/2 sum_i weight_i (f(x_i) - target_i)^2, with a free bias, for one set
 * of targets after another. It solves the normal equations by a Cholesky factorisation, which costs
 * O(m^3) for m features or rows and is repeated only when rho changes.
 */
public sealed interface RidgeFit {
  /** The most linear features whose Gram matrix is formed. */
  int MAX_GRAM_WIDTH = 3000;

  static RidgeFit of(FeatureMap phi, double[] weights, Workers workers) {
    int rows = weights.length;
    if (phi instanceof LinearFeatures linear && linear.width() > rows && rows <= MAX_GRAM_WIDTH) {
      return new OnKernel(
          new KernelMatrix(Polynomial.LINEAR, phi.rows(), 1, workers, 0), weights, workers);
    }
    return phi instanceof Features features
        ? new OnFeatures(features, weights, workers)
        : new OnKernel((KernelMatrix) phi, weights, workers);
  }

  /** A fitted function: its coordinates with the bias last, its scores, and |w|^2. */
  record Fit(double[] coordinates, double[] scores, double squaredLength) {}

  double[] weights();

  void setRho(double rho);

  Fit fit(double[] targets);

  /** |sum_i factor_i phi(x_i)|^2, without the bias. */
  double squaredLength(double[] factors);

  Solution solution(Fit fit, Convergence end);

  /** In explicit features. Very wide ones take conjugate gradients from the last fit. */
  final class OnFeatures implements RidgeFit {
    /** The relative residual. It can be loose, since the next fit corrects this one. */
    private static final double CG_TOLERANCE = 0.03;

    /** Bounds the cost of one fit. */
    private static final int MAX_CG_ITERATIONS = 200;

    private final Features phi;
    private final double[] weights;
    private final Workers workers;
    private final double @Nullable [][] gram;
    private @Nullable Cholesky factor;
    private Fit last;
    private double ridge;

    private OnFeatures(Features phi, double[] weights, Workers workers) {
      this.phi = phi;
      this.weights = weights;
      this.workers = workers;
      gram =
          phi instanceof LinearFeatures && phi.width() > MAX_GRAM_WIDTH ? null : phi.gram(weights);
      last = new Fit(new double[phi.width()], new double[weights.length], 0);
    }

    @Override
    public double[] weights() {
      return weights;
    }

    @Override
    public void setRho(double rho) {
      ridge = 1 / rho;
      double[][] lower = gram;
      if (lower != null) {
        factor =
            Cholesky.of(
                lower.length,
                (k, out) -> {
                  System.arraycopy(lower[k], 0, out, 0, k + 1);
                  out[k] += k + 1 < lower.length ? ridge : 0;
                },
                workers);
      }
    }

    /** Solving for the change from the last fit also corrects that fit's rounding. */
    @Override
    public Fit fit(double[] targets) {
      double[] errors = last.scores.clone();
      Vectors.addScaled(errors, -1, targets);
      double[] gradient = gradient(last.coordinates, errors);
      double[] z = last.coordinates.clone();
      Vectors.addScaled(
          z,
          -1,
          factor != null
              ? factor.solve(gradient)
              : ConjugateGradients.solve(
                  v -> gradient(v, phi.scores(v)), gradient, CG_TOLERANCE, MAX_CG_ITERATIONS));
      last = new Fit(z, phi.scores(z), Vectors.dot(z, z, z.length - 1));
      return last;
    }

    private double[] gradient(double[] z, double[] errors) {
      Arrays.setAll(errors, i -> weights[i] * errors[i]);
      double[] gradient = phi.sum(errors);
      Vectors.addScaled(gradient, ridge, z, z.length - 1);
      return gradient;
    }

    @Override
    public double squaredLength(double[] factors) {
      double[] sum = phi.sum(factors);
      return Vectors.dot(sum, sum, sum.length - 1);
    }

    @Override
    public Solution solution(Fit fit, Convergence end) {
      return Solution.of(phi, fit.coordinates, end);
    }
  }

  /** With one coefficient per row. */
  final class OnKernel implements RidgeFit {
    /** The memory estimate for the kernel matrix and its triangular factor. */
    private static final double BYTES_PER_MATRIX_ENTRY = 13.0;

    private final KernelMatrix kernel;
    private final double[] weights;
    private final Workers workers;
    private final double[][] gram;
    private final double[] ridges;
    private @Nullable Cholesky factor;

    /** How much the coefficients fall per unit of bias. */
    private double[] response = {};

    private OnKernel(KernelMatrix kernel, double[] weights, Workers workers) {
      this.kernel = kernel;
      this.weights = weights;
      this.workers = workers;
      int size = weights.length;
      Memory.require(
          BYTES_PER_MATRIX_ENTRY * size * size,
          "The kernel matrix of " + size + " rows",
          "Set -landmarks to 1000 or so");
      gram = kernel.block(Vectors.range(0, size));
      ridges = new double[size];
    }

    @Override
    public double[] weights() {
      return weights;
    }

    @Override
    public void setRho(double rho) {
      Arrays.setAll(ridges, i -> 1 / (rho * weights[i]));
      factor = null; // Frees the old factor's memory for the new one.
      factor =
          Cholesky.of(
              gram.length,
              (k, out) -> {
                System.arraycopy(gram[k], 0, out, 0, k + 1);
                out[k] += ridges[k];
              },
              workers);
      response = factor.solve(Vectors.filled(gram.length, 1));
    }

    @Override
    public Fit fit(double[] targets) {
      double[] a = Arrays.copyOf(Objects.requireNonNull(factor).solve(targets), gram.length + 1);
      double bias = Vectors.sum(a) / Vectors.sum(response);
      Vectors.addScaled(a, -bias, response);
      a[gram.length] = bias;
      double[] scores = new double[gram.length];
      Arrays.setAll(scores, i -> targets[i] - ridges[i] * a[i]);
      return new Fit(a, scores, Vectors.dot(Vectors.shifted(scores, -bias), a));
    }

    @Override
    public double squaredLength(double[] factors) {
      int[] used = Vectors.nonZero(factors);
      double[] image = new double[gram.length];
      Products.addRows(image, Vectors.select(factors, used), gram, used, used.length, image.length);
      return Vectors.dot(factors, image);
    }

    @Override
    public Solution solution(Fit fit, Convergence end) {
      double[] a = Arrays.copyOf(fit.coordinates, gram.length);
      return DualPlane.solution(
          kernel, a, fit.coordinates[gram.length], fit.scores, Vectors.scaled(-1, a), end);
    }
  }
}
