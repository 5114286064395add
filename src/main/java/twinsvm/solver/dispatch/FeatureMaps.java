package twinsvm.solver.dispatch;

import java.util.Arrays;
import java.util.Optional;
import twinsvm.data.Group;
import twinsvm.data.Rows;
import twinsvm.kernel.FeatureMap;
import twinsvm.kernel.KernelFunction;
import twinsvm.kernel.KernelMatrix;
import twinsvm.kernel.RadialKernel;
import twinsvm.kernel.features.CompactSurface;
import twinsvm.kernel.features.Features;
import twinsvm.kernel.features.LinearFeatures;
import twinsvm.kernel.features.NystromFeatures;
import twinsvm.kernel.features.PivotedCholesky;
import twinsvm.kernel.features.SurfaceFeatures;
import twinsvm.math.Vectors;
import twinsvm.solver.Run;

/** Makes the feature map phi that a method asks for, under the user's kernel and landmarks. */
public final class FeatureMaps {
  /** Beyond this many rows, the exact kernel takes minutes. */
  static final int MAX_EXACT_ROWS = 100_000;

  /** How far, squared, a compact surface may leave any basis row from its span. */
  private static final double MAX_RESIDUAL = 0.01;

  /** The most linear columns whose Gram matrix is quick to factor. */
  private static final int MAX_FACTORED_WIDTH = 3000;

  private final KernelFunction kernel;
  private final Landmarks landmarks;
  private final Run run;
  private final long cacheBytes;

  FeatureMaps(KernelFunction kernel, Landmarks landmarks, Run run, long cacheBytes) {
    this.kernel = kernel;
    this.landmarks = landmarks;
    this.run = run;
    this.cacheBytes = cacheBytes;
  }

  /** The kernel's own feature map and a bias of 1: exact while that is affordable. */
  public FeatureMap kernelTrick(Rows rows) {
    return kernelTrick(rows, MAX_EXACT_ROWS);
  }

  /** The same for a solver that can afford another number of rows. */
  public FeatureMap kernelTrick(Rows rows, int maxExactRows) {
    return kernelMap(rows, maxExactRows, 1);
  }

  /** The kernel trick without a bias. */
  public FeatureMap throughOrigin(Rows rows) {
    return kernelMap(rows, MAX_EXACT_ROWS, 0);
  }

  private FeatureMap kernelMap(Rows rows, int maxExactRows, double bias) {
    return landmarks.takeEveryRow(rows.size(), maxExactRows) && !kernel.isLinear()
        ? matrix(rows, bias)
        : fewPivots(rows)
            .map(pivots -> onPivots(rows, bias, pivots))
            .orElseGet(() -> kernelCoordinates(rows, bias));
  }

  /** Whether {@link #kernelTrick} is the exact kernel on so many rows. */
  boolean isExact(int rows) {
    return landmarks.takeEveryRow(rows, MAX_EXACT_ROWS) && !kernel.isLinear();
  }

  /** Whether the kernel trick on any number of these rows takes a few pivots as its basis. */
  public boolean hasLowRank(Rows rows) {
    return fewPivots(rows).isPresent();
  }

  private Optional<int[]> fewPivots(Rows rows) {
    return landmarks.areAutomatic() && kernel instanceof RadialKernel
        ? PivotedCholesky.spanningPivots(matrix(rows, 0), run.seed())
        : Optional.empty();
  }

  private Features onPivots(Rows rows, double bias, int[] pivots) {
    landmarks.notePivots();
    return NystromFeatures.of(matrix(rows, bias), pivots);
  }

  /** The kernel's own feature map in explicit coordinates, with the given constant feature. */
  public Features kernelCoordinates(Rows rows, double bias) {
    return kernel.isLinear()
        ? new LinearFeatures(rows, bias, run.workers())
        : NystromFeatures.of(matrix(rows, bias), landmarks.draw(rows));
  }

  /** The surface (K(x, X), 1) for the rows X that have weight; the rows themselves if linear. */
  public Features surface(Rows rows, double[] weights) {
    if (kernel.isLinear()) {
      return new LinearFeatures(rows, 1, run.workers());
    }
    return new SurfaceFeatures(matrix(rows, 1), surfaceBasis(rows, weights, 1), weights);
  }

  /**
   * The same surface, for a method that must factor a square of its width. Linear rows that are too
   * wide for that get coordinates in the span of the landmarks, which keep their dot products.
   */
  public Features narrowSurface(Rows rows, double[] weights) {
    return kernel.isLinear() && rows.width() > Math.min(rows.size(), MAX_FACTORED_WIDTH)
        ? NystromFeatures.of(matrix(rows, 1), landmarks.draw(rows))
        : surface(rows, weights);
  }

  /**
   * The same surface, less the directions that this ridge would hold at 0 within the tolerance. Its
   * coordinates need not be the basis rows' coefficients. Landmarks also stand for the rows left
   * out, so that the ridge acts as it would on every row.
   *
   * @param solves about how many problems will be solved, which lowers the automatic landmarks
   */
  public Features compactSurface(Rows rows, double[] weights, double ridge, int solves) {
    if (kernel.isLinear()) {
      return surface(rows, weights);
    }
    int[] chosen = surfaceBasis(rows, weights, solves);
    Group basis = new Group(chosen, Vectors.select(weights, chosen));
    return compactSurface(rows, basis, Vectors.sum(weights), ridge);
  }

  /** The same on a given basis, which stands for rows of this total weight. */
  Features compactSurface(Rows rows, Group chosen, double totalWeight, double ridge) {
    double share = chosen.totalWeight() / totalWeight;
    Group basis = new Group(chosen.rows(), Vectors.scaled(1 / share, chosen.weights()));
    // A direction with this residual has a singular value of about residual x gain.
    double gain = Math.sqrt(totalWeight * basis.totalWeight()) / basis.size();
    double tolerance = run.accuracy().required();
    double residual = Math.min(MAX_RESIDUAL, 10 * tolerance * Math.min(1, Math.sqrt(ridge) / gain));
    return CompactSurface.of(matrix(rows, 1), basis, residual)
        .orElseGet(
            () -> new SurfaceFeatures(matrix(rows, 1), basis.rows(), basis.spread(rows.size())));
  }

  private int[] surfaceBasis(Rows rows, double[] weights, int solves) {
    int[] weighted = Vectors.nonZero(weights);
    return Arrays.stream(landmarks.drawForSolves(rows.select(weighted), solves))
        .map(k -> weighted[k])
        .toArray();
  }

  /** The exact kernel among the rows, whatever the landmarks. */
  public KernelMatrix matrix(Rows rows, double bias) {
    return new KernelMatrix(kernel, rows, bias, run.workers(), cacheBytes);
  }
}
