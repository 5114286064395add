package twinsvm.solver.newton;

import java.io.Serializable;
import twinsvm.data.Pass;
import twinsvm.math.Cholesky;
import twinsvm.math.Products;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;

/** A Hessian's lower triangle and a gradient, summed over some rows. Either may still be empty. */
public final class NormalEquations implements Serializable {
  private static final long serialVersionUID = 1;

  public double[][] hessian = new double[0][];
  public double[] gradient = new double[0];

  /** The Hessian, to be added to. */
  public double[][] hessian(int width) {
    if (hessian.length == 0) {
      hessian = Products.triangle(width);
    }
    return hessian;
  }

  public void addGradient(double[] more) {
    gradient = Pass.plus(gradient, more);
  }

  public void add(NormalEquations other) {
    addGradient(other.gradient);
    if (other.hessian.length > 0) {
      other.addHessianTo(hessian(other.hessian.length));
    }
  }

  public void addHessianTo(double[][] lower) {
    for (int i = 0; i < hessian.length; i++) {
      Vectors.addScaled(lower[i], 1, hessian[i]);
    }
  }

  /** The minimiser under a ridge. The gradient becomes the one there, which is rounding error. */
  public double[] solve(double ridge, Workers workers) {
    for (int i = 0; i < gradient.length; i++) {
      hessian(gradient.length)[i][i] += ridge;
    }
    double[] z = Cholesky.of(hessian, workers).solve(Vectors.scaled(-1, gradient));
    for (int i = 0; i < z.length; i++) {
      gradient[i] += Vectors.dot(hessian[i], z, i + 1);
      Vectors.addScaled(gradient, z[i], hessian[i], i);
    }
    return z;
  }
}
