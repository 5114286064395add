package twinsvm.method.semi;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import twinsvm.data.Group;
import twinsvm.kernel.features.Features;
import twinsvm.kernel.features.LinearFeatures;
import twinsvm.math.Cholesky;
import twinsvm.math.ConjugateGradients;
import twinsvm.math.Memory;
import twinsvm.math.Vectors;
import twinsvm.solver.Convergence;
import twinsvm.solver.Quadratic;
import twinsvm.solver.Report;
import twinsvm.solver.Solution;
import twinsvm.solver.dispatch.Workspace;

/**
 * The fixed-point iteration of Pei et al. (2021) on the multipliers a of the labelled rows:
 *
 * <pre>a = (G + sI)^-1 (1 + (2u - 1) |(G - sI) a - 1|),   s = 1 / (C u (1 - u))</pre>
 *
 * <p>G is never formed. G a is the margins y f, and applying (G + sI)^-1 to v is a regularised
 * least squares fit of the margins to v, whose matrix is factored once.
 */
record AsymmetricIteration(
    Features phi, Quadratic penalty, Labelled labelled, double cost, double u) {
  private static final String NAME = "fixed-point iteration";
  private static final double DEFAULT_TOLERANCE = 1e-8;

  /** Wider linear features are fitted by conjugate gradients. */
  private static final int WIDEST_FACTORED = 3000;

  Solution solve(int limit, Workspace work) {
    double tolerance =
        work.settings().tolerance() > 0 ? work.settings().tolerance() : DEFAULT_TOLERANCE;
    double s = 1 / (cost * u * (1 - u));
    UnaryOperator<double[]> inverse = inverse(s, work);
    double[] z = new double[phi.width()];
    double[] a = new double[labelled.size()];
    double[] fitted = new double[a.length];
    double[] targets = Vectors.filled(a.length, 1);
    for (int step = 0; ; step++) {
      // Fitting only the change of the targets keeps an inexact solve from limiting the accuracy.
      Vectors.addScaled(fitted, -1, targets);
      Vectors.addScaled(z, -1 / s, inverse.apply(sum(fitted)));
      fitted = targets.clone();
      double[] margins = margins(z);
      double squares = 0;
      for (int k = 0; k < a.length; k++) {
        double next = (targets[k] - margins[k]) / s;
        squares += (next - a[k]) * (next - a[k]);
        a[k] = next;
        targets[k] = 1 + (2 * u - 1) * Math.abs(margins[k] - s * next - 1);
      }
      double moved = Math.sqrt(squares);
      boolean converged = step > 0 && moved < tolerance;
      if (converged || step == limit) {
        work.log()
            .add(
                new Report(
                    List.of(new Convergence(NAME, step, Double.NaN, converged)),
                    List.of(),
                    List.of()));
        if (!converged) {
          work.log()
              .warn(
                  "The iteration stopped at its limit, so the model is not the optimum. Raise"
                      + " -iterations, move -u towards 0.5, or use -solver exact.");
        }
        return Solution.of(phi, z, new Convergence(NAME, step, Double.NaN, converged));
      }
      work.progress(() -> String.format(Locale.ROOT, "%s, moved %.1e", NAME, moved));
    }
  }

  /** The inverse of I + Q + Phi'Phi / s, over the labelled rows. */
  private UnaryOperator<double[]> inverse(double s, Workspace work) {
    if (phi instanceof LinearFeatures && phi.width() > WIDEST_FACTORED) {
      UnaryOperator<double[]> matrix =
          v -> {
            double[] product = penalty.times(v);
            Vectors.addScaled(product, 1, v);
            Vectors.addScaled(product, 1 / s, sum(margins(v)));
            return product;
          };
      return b -> ConjugateGradients.solve(matrix, b, 1e-11, phi.width());
    }
    Memory.require(12.0 * phi.width() * phi.width(), "The iterative solver", "Lower -landmarks");
    Group rows = new Group(labelled.rows(), Vectors.filled(labelled.size(), 1 / s));
    double[][] lower = phi.gram(rows.spread(phi.rows().size()));
    penalty.addTo(lower);
    for (int i = 0; i < lower.length; i++) {
      lower[i][i] += 1;
    }
    return Cholesky.of(lower, work.workers())::solve;
  }

  private double[] margins(double[] z) {
    return signed(Vectors.select(phi.scores(z), labelled.rows()));
  }

  /** The sum of y phi(x) over the labelled rows, each times its factor. */
  private double[] sum(double[] factors) {
    return phi.sum(new Group(labelled.rows(), signed(factors)).spread(phi.rows().size()));
  }

  private double[] signed(double[] values) {
    return IntStream.range(0, values.length)
        .mapToDouble(k -> labelled.signs()[k] * values[k])
        .toArray();
  }
}
