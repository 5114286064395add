package twinsvm.method.twin;

import java.util.Arrays;
import java.util.List;
import twinsvm.data.Group;
import twinsvm.data.TwoClasses;
import twinsvm.kernel.features.Features;
import twinsvm.math.Cholesky;
import twinsvm.math.Eigenpairs;
import twinsvm.math.Memory;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.method.BinaryFit;
import twinsvm.method.BinaryMethod;
import twinsvm.method.NearestPlane;
import twinsvm.solver.Convergence;
import twinsvm.solver.Solution;
import twinsvm.solver.dispatch.Workspace;

/**
 * GEPSVM (Mangasarian and Wild, 2006). Each plane minimises the ratio (ridge |z|^2 + sum_own f^2) /
 * sum_other f^2, which is a generalized eigenvalue problem.
 */
public record GeneralizedEigenvalue(double c3, double c4, PlaneNorm distance)
    implements BinaryMethod {
  /** Two Gram matrices, and a Cholesky factor for each plane, take this per entry of a square. */
  private static final double BYTES_PER_ENTRY = 24;

  @Override
  public BinaryFit fit(TwoClasses data, Workspace work) {
    Features phi = work.maps().narrowSurface(data.rows(), data.weights());
    int width = phi.width();
    Memory.require(
        BYTES_PER_ENTRY * width * width, "An eigenproblem of size " + width, "Lower -landmarks");
    int size = data.rows().size();
    Group[] sides = {data.positive(), data.negative()};
    double[][][] grams = {phi.gram(sides[0].spread(size)), phi.gram(sides[1].spread(size))};
    double[] ridges = {c3, c4};
    List<Solution> planes =
        work.workers()
            .map(
                2,
                p -> {
                  Cholesky own = factor(grams[p], ridges[p], work.workers());
                  double[] z = Eigenpairs.leadingGeneralized(grams[1 - p], own, work.workers());
                  return scaled(phi, z, sides[1 - p].averaged().spread(size), p == 0 ? -1 : 1);
                });
    work.log().recorded(planes);
    return BinaryFit.of(
        planes, new NearestPlane(distance.norm(planes.get(0)), distance.norm(planes.get(1))));
  }

  private static Cholesky factor(double[][] gram, double ridge, Workers workers) {
    return Cholesky.of(
        gram.length,
        (i, row) -> {
          System.arraycopy(gram[i], 0, row, 0, i + 1);
          row[i] += ridge;
        },
        workers);
  }

  /** The multiple of z whose scores on the other class have a mean square of 1, and this sign. */
  private static Solution scaled(Features phi, double[] z, double[] otherShares, int sign) {
    double[] f = phi.scores(z);
    double meanSquare = Vectors.dot(otherShares, Arrays.stream(f).map(v -> v * v).toArray());
    double factor = (sign * Vectors.dot(otherShares, f) < 0 ? -1 : 1) / Math.sqrt(meanSquare);
    return Solution.of(
        phi, Vectors.scaled(factor, z), new Convergence("Lanczos", 1, Double.NaN, true));
  }
}
