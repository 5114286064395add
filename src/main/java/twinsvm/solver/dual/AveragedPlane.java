package twinsvm.solver.dual;

import twinsvm.kernel.KernelMatrix;
import twinsvm.kernel.ScoreUpdater;
import twinsvm.math.Vectors;
import twinsvm.solver.Accuracy;
import twinsvm.solver.Convergence;
import twinsvm.solver.Problem;
import twinsvm.solver.Run;
import twinsvm.solver.Solution;

/**
 * A dual iterate with its kernel scores, and a moving average of both. The iterates oscillate, so
 * the duality gap of the average closes sooner.
 */
final class AveragedPlane {

  /** The error that inexact kernel values may leave in a score, in multiples of the tolerance. */
  private static final double SCORE_ERROR_PER_TOLERANCE = 3;

  final DualPlane current;
  final double[] scores;

  private final KernelMatrix kernel;
  private final DualPlane mean;
  private final double[] meanScores;

  AveragedPlane(Problem problem, KernelMatrix kernel, Run run) {
    this.kernel = kernel;
    current = DualPlane.lagging(problem, kernel, kernel.diagonal(), run.random());
    mean = DualPlane.lagging(problem, kernel, kernel.diagonal(), run.random());
    scores = new double[kernel.size()];
    meanScores = new double[kernel.size()];
  }

  /** An updater that is exact enough for these planes, whose scores it has brought up to date. */
  static ScoreUpdater start(AveragedPlane[] planes, Run run) {
    KernelMatrix kernel = planes[0].kernel;
    double squares = 0;
    double[][] coefficients = new double[planes.length][];
    for (int p = 0; p < planes.length; p++) {
      squares = Math.max(squares, planes[p].typicalSquares());
      coefficients[p] = planes[p].current.coefficients;
    }
    // Independent errors in kernel values add up in a score with the norm of the coefficients.
    Accuracy accuracy = run.accuracy();
    ScoreUpdater updater =
        kernel.updater(
            accuracy.isTight()
                ? 0
                : SCORE_ERROR_PER_TOLERANCE * accuracy.descent() / Math.sqrt(squares));
    push(planes, updater, Vectors.range(0, kernel.size()), coefficients);
    for (AveragedPlane plane : planes) {
      plane.average(1);
    }
    return updater;
  }

  /** Brings the scores up to date with changed coefficients, skipping unchanged rows. */
  static void push(AveragedPlane[] planes, ScoreUpdater updater, int[] rows, double[][] changes) {
    double[] moved = new double[rows.length];
    for (double[] change : changes) {
      for (int k = 0; k < moved.length; k++) {
        moved[k] += Math.abs(change[k]);
      }
    }
    int[] used = Vectors.nonZero(moved);
    double[][] usedChanges = new double[planes.length][];
    double[][] scores = new double[planes.length][];
    for (int p = 0; p < planes.length; p++) {
      usedChanges[p] = Vectors.select(changes[p], used);
      scores[p] = planes[p].scores;
    }
    for (int k = 0; k < used.length; k++) {
      used[k] = rows[used[k]];
    }
    updater.add(used, usedChanges, scores);
  }

  /** Moves the mean a share of the way to the current plane. */
  void average(double share) {
    mean.approach(current, share);
    Vectors.approach(meanScores, scores, share);
  }

  /** The mean's relative duality gap. */
  double gap() {
    return mean.gap(meanScores);
  }

  Solution solution(Convergence end) {
    return mean.solution(kernel, meanScores, end);
  }

  private double typicalSquares() {
    double sum = 0;
    for (int i = 0; i < scores.length; i++) {
      double coefficient = current.losses.typicalSlope(i) / current.ridge;
      sum += coefficient * coefficient;
    }
    return sum;
  }
}
