package twinsvm.solver;

import org.jspecify.annotations.Nullable;
import twinsvm.data.Group;
import twinsvm.kernel.features.CentredFeatures;
import twinsvm.kernel.features.Features;
import twinsvm.math.Triangles;
import twinsvm.math.Vectors;

/** The term weight x (variance of the scores over a group), so that Q = 2 weight x covariance. */
public final class Variance implements Quadratic {
  public final Group group;
  public final double weight;
  private final Features centred;
  private final double[] factors;

  /** Once a solver has asked for Q itself, products no longer need a pass over the rows. */
  private double @Nullable [][] matrix;

  public Variance(Features phi, Group group, double weight) {
    this.group = group;
    this.weight = weight;
    centred = CentredFeatures.of(phi, group);
    factors = Vectors.scaled(2 * weight, group.averaged().spread(phi.rows().size()));
  }

  @Override
  public double[] times(double[] z) {
    double[][] lower = matrix;
    if (lower == null) {
      double[] weighted = centred.scores(z);
      for (int i = 0; i < weighted.length; i++) {
        weighted[i] *= factors[i];
      }
      return centred.sum(weighted);
    }
    return Triangles.symmetricTimes(lower, z);
  }

  @Override
  public void addTo(double[][] lower) {
    double[][] own = matrix == null ? centred.gram(factors) : matrix;
    matrix = own;
    for (int i = 0; i < lower.length; i++) {
      Vectors.addScaled(lower[i], 1, own[i], i + 1);
    }
  }
}
