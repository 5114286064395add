package twinsvm.solver;

import org.jspecify.annotations.Nullable;
import twinsvm.math.Vectors;

/** A positive semi-definite matrix Q over the coordinates of explicit features, bias last. */
public interface Quadratic {

  /** The product Q z. */
  double[] times(double[] z);

  /** Whether Q is 0 on the bias, so that a free bias may still be centred. */
  default boolean ignoresBias() {
    return false;
  }

  /** Q's diagonal, if conjugate gradients should be preconditioned by the Hessian's. */
  default double @Nullable [] diagonal() {
    return null;
  }

  /** Adds Q to a lower triangle. Override it where that is cheaper than a product per row. */
  default void addTo(double[][] lower) {
    for (int i = 0; i < lower.length; i++) {
      double[] unit = new double[lower.length];
      unit[i] = 1;
      Vectors.addScaled(lower[i], 1, times(unit), i + 1);
    }
  }
}
