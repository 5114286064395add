package twinsvm.math;

import java.util.function.UnaryOperator;

/** Solves A x = b for a positive definite A that is known only by its products. */
public final class ConjugateGradients {
  private ConjugateGradients() {}

  /** Stops when the residual is the given share of b, or at the cap; either way x descends. */
  public static double[] solve(UnaryOperator<double[]> matrix, double[] b, double share, int cap) {
    return solve(matrix, UnaryOperator.identity(), b, share, cap);
  }

  /** The same with a rough inverse of A, in whose norm the residual is measured. */
  public static double[] solve(
      UnaryOperator<double[]> matrix,
      UnaryOperator<double[]> roughInverse,
      double[] b,
      double share,
      int cap) {
    double[] x = new double[b.length];
    double[] residual = b.clone();
    double[] direction = roughInverse.apply(b).clone();
    double size = Vectors.dot(b, direction);
    double goal = share * share * size;
    for (int step = 0; step < cap && size > goal; step++) {
      double[] image = matrix.apply(direction);
      double curvature = Vectors.dot(direction, image);
      if (!(curvature > 0)) {
        break;
      }
      Vectors.addScaled(x, size / curvature, direction);
      Vectors.addScaled(residual, -size / curvature, image);
      double previous = size;
      double[] corrected = roughInverse.apply(residual);
      size = Vectors.dot(residual, corrected);
      direction = Vectors.scaled(size / previous, direction);
      Vectors.addScaled(direction, 1, corrected);
    }
    return x;
  }
}
