package twinsvm.method.semi;

import java.util.Arrays;
import twinsvm.math.ConjugateGradients;
import twinsvm.math.Vectors;
import twinsvm.solver.dispatch.Workspace;

/**
 * The system (L + diag(leak)) x = b on some rows of a graph with Laplacian L. The others have x =
 * 0.
 *
 * @param diagonal of the matrix, and 0 on the rows that take no part
 */
record GraphSystem(NeighbourGraph graph, double[] leak, double[] diagonal) {
  static final double TIGHT = 1e-12;

  private static final int MOST_STEPS = 20_000;
  private static final int FINISHING_SWEEPS = 3;

  /** Conjugate gradients, until the residual is this share of b. */
  double[] solve(double[] b, double share, Workspace work) {
    double[] x = ConjugateGradients.solve(v -> times(v, work), this::divided, b, share, MOST_STEPS);
    // An outlier's edges are too light to count in the residual's norm, but a sweep settles it.
    for (int sweep = 0; sweep < FINISHING_SWEEPS; sweep++) {
      Vectors.addScaled(x, 1, divided(residual(x, b, work)));
    }
    double[] residual = residual(x, b, work);
    if (!(Vectors.dot(residual, divided(residual)) <= TIGHT * Vectors.dot(b, divided(b)))) {
      work.log()
          .warn(
              "The solver stopped before reaching its tolerance, so the labels have not settled."
                  + " Raise -sigma or -neighbours.");
    }
    return x;
  }

  private double[] residual(double[] x, double[] b, Workspace work) {
    double[] residual = b.clone();
    Vectors.addScaled(residual, -1, times(x, work));
    return residual;
  }

  private double[] times(double[] x, Workspace work) {
    work.progress(() -> "passing labels along the graph");
    double[] product = graph.laplacianTimes(x, work.workers());
    Arrays.setAll(product, i -> diagonal[i] > 0 ? product[i] + leak[i] * x[i] : 0);
    return product;
  }

  private double[] divided(double[] v) {
    double[] quotient = new double[v.length];
    Arrays.setAll(quotient, i -> diagonal[i] > 0 ? v[i] / diagonal[i] : 0);
    return quotient;
  }
}
