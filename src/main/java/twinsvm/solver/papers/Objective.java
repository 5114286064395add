package twinsvm.solver.papers;

import java.util.Arrays;
import twinsvm.kernel.features.Features;
import twinsvm.math.Vectors;
import twinsvm.solver.PiecewiseLoss.Local;
import twinsvm.solver.Problem;
import twinsvm.solver.Quadratic;
import twinsvm.solver.RowLosses;
import twinsvm.solver.Solution;
import twinsvm.solver.newton.NewtonSpace.Direction;

/** A problem as a plain function of z, which is how the papers' own algorithms see it. */
final class Objective {

  /** A shorter step is lost in the rounding of a double. */
  private static final int MAX_HALVINGS = 60;

  final Features phi;
  final Problem problem;
  final RowLosses losses;

  /** The weight of each row's loss; 0 for a row without one. */
  final double[] weights;

  Objective(Features phi, Problem problem) {
    this.phi = phi;
    this.problem = problem;
    losses = new RowLosses(problem, phi.rows().size());
    weights = new double[losses.size()];
    for (Problem.Term term : problem.terms()) {
      Vectors.addScaled(weights, 1, term.rows().spread(weights.length));
    }
  }

  /** The problem's warm start, or 0. The array is the caller's. */
  double[] start() {
    Solution start = problem.start();
    return start == null ? new double[phi.width()] : start.coordinates().clone();
  }

  /** The value at z, whose scores are given. */
  double value(double[] z, double[] scores) {
    return Vectors.dot(z, regulariserTimes(z)) / 2 + problem.lossAt(scores);
  }

  /** What a step of p from z does to the scores and to the regulariser. */
  Direction direction(double[] z, double[] p) {
    double[] image = regulariserTimes(p);
    return new Direction(phi.scores(p), Vectors.dot(z, image), Vectors.dot(p, image));
  }

  /** The first length of 1, 1/2, 1/4, ... that changes the value by at most length x rate, or 0. */
  double backtrack(double[] scores, Direction direction, double rate) {
    double[] before = new double[scores.length];
    Arrays.setAll(before, i -> losses.value(i, scores[i]));
    for (int halvings = 0; halvings <= MAX_HALVINGS; halvings++) {
      double length = Math.scalb(1.0, -halvings);
      double change = length * (direction.slope() + length * direction.curvature() / 2);
      for (int i = 0; i < scores.length; i++) {
        change += losses.value(i, scores[i] + length * direction.scores()[i]) - before[i];
      }
      if (change <= length * rate) {
        return length;
      }
    }
    return 0;
  }

  /** The slope of each row's weighted loss. */
  double[] slopes(double[] scores) {
    Local local = new Local();
    double[] slopes = new double[scores.length];
    for (int i = 0; i < slopes.length; i++) {
      losses.envelope(i, scores[i], 0, local);
      slopes[i] = local.slope;
    }
    return slopes;
  }

  double[] gradient(double[] z, double[] slopes) {
    double[] gradient = phi.sum(slopes);
    Vectors.addScaled(gradient, 1, regulariserTimes(z));
    return gradient;
  }

  /** The relative duality gap of z and any attainable slopes, where the ridge covers the bias. */
  double gap(double[] z, double[] scores, double[] slopes) {
    double[] gradient = gradient(z, slopes);
    double gap = Vectors.dot(gradient, gradient) / (2 * problem.ridgeWeight());
    for (int i = 0; i < scores.length; i++) {
      gap += losses.gap(i, scores[i], slopes[i]);
    }
    return losses.relative(gap, value(z, scores));
  }

  double[] ridgeTimes(double[] z) {
    double[] product = Vectors.scaled(problem.ridgeWeight(), z);
    if (problem.hasFreeBias()) {
      product[z.length - 1] = 0;
    }
    return product;
  }

  private double[] regulariserTimes(double[] z) {
    double[] product = ridgeTimes(z);
    Quadratic quadratic = problem.quadratic();
    if (quadratic != null) {
      Vectors.addScaled(product, 1, quadratic.times(z));
    }
    return product;
  }
}
