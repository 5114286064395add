package twinsvm.solver.newton;

import java.util.function.Supplier;
import twinsvm.kernel.features.Features;
import twinsvm.math.Vectors;

/** The per-row state of Newton's method on explicit features: scores and curvatures. */
public final class FeatureRows {
  /** The Hessian ignores a row whose curvature moved by less than this share. */
  private static final double MIN_CURVATURE_CHANGE = 0.02;

  public final double[] scores;
  public final double[] curvaturesInHessian;

  /** What a step of length 1 along the last direction adds to each score. */
  public double[] scoreChange;

  private final Features phi;

  public FeatureRows(Features phi, double[] scores) {
    this.phi = phi;
    this.scores = scores;
    curvaturesInHessian = new double[scores.length];
    scoreChange = new double[scores.length];
  }

  /** Updates a Hessian for the rows that changed piece, and tells whether there were any. */
  public boolean update(Supplier<double[][]> hessian, double[] curvatures) {
    double[] updates = new double[curvatures.length];
    boolean changed = false;
    for (int i = 0; i < updates.length; i++) {
      double update = curvatures[i] - curvaturesInHessian[i];
      if (Math.abs(update) > MIN_CURVATURE_CHANGE * curvatures[i]) {
        updates[i] = update;
        curvaturesInHessian[i] = curvatures[i];
        changed = true;
      }
    }
    if (changed) {
      phi.addGram(updates, hessian.get());
    }
    return changed;
  }

  /** The product of the losses' Hessian with a vector. */
  public double[] hessianTimes(double[] v, double[] curvatures) {
    double[] weighted = phi.scores(v);
    for (int i = 0; i < weighted.length; i++) {
      weighted[i] *= curvatures[i];
    }
    return phi.sum(weighted);
  }

  public void aim(double[] direction) {
    scoreChange = phi.scores(direction);
  }

  public void move(double step) {
    Vectors.addScaled(scores, step, scoreChange);
  }
}
