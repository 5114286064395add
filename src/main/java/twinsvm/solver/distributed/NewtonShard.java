package twinsvm.solver.distributed;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import twinsvm.data.Shards;
import twinsvm.kernel.features.Features;
import twinsvm.kernel.features.LinearFeatures;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.solver.Problem;
import twinsvm.solver.RowLosses;
import twinsvm.solver.newton.FeatureRows;
import twinsvm.solver.newton.SmoothedLosses;
import twinsvm.solver.newton.SmoothedLosses.Derivatives;
import twinsvm.solver.newton.SmoothedLosses.Totals;

/** The scores and multipliers of one shard's rows, for each problem that is being solved. */
final class NewtonShard implements Shards.State {

  /** The memory estimate for a row, apart from its stored entries. */
  private static final int BYTES_PER_ROW = 48;

  /** The memory estimate for a row's scores, slopes and other state in one problem. */
  private static final int BYTES_PER_ROW_AND_PROBLEM = 80;

  private final Features phi;
  private final List<Part> parts;

  /** What a solver asks of its part of every shard. */
  interface Request extends Serializable {
    void serve(Part part, PassTotals passTotals);
  }

  NewtonShard(Features phi, Problem[] problems, Workers workers) {
    this.phi = phi;
    parts = Arrays.stream(problems).map(problem -> new Part(phi, problem, workers)).toList();
  }

  Part part(int problem) {
    return parts.get(problem);
  }

  @Override
  public long bytes() {
    long kernelValues = phi instanceof LinearFeatures ? 0 : phi.width();
    long perRow =
        BYTES_PER_ROW + 8 * kernelValues + (long) BYTES_PER_ROW_AND_PROBLEM * parts.size();
    return perRow * phi.rows().size()
        + (phi.rows().isDense() ? 8 : 12) * phi.rows().storedEntries();
  }

  @Override
  public double[][] arrays() {
    return parts.stream().flatMap(Part::arrays).toArray(double[][]::new);
  }

  /** The shard's share of one problem. */
  static final class Part {
    private final Features phi;
    private final FeatureRows rows;
    private final SmoothedLosses smoothed;

    private Part(Features phi, Problem problem, Workers workers) {
      this.phi = phi;
      int size = phi.rows().size();
      rows = new FeatureRows(phi, new double[size]);
      smoothed = new SmoothedLosses(new RowLosses(problem, size), new double[size], workers);
    }

    /** Takes a step, and sums the loss, the gap and the gradient. */
    void evaluate(double step, double width, PassTotals passTotals) {
      if (step != 0) {
        rows.move(step);
      }
      Totals totals = smoothed.evaluate(rows.scores, width);
      passTotals.add(totals.loss(), totals.gap());
      passTotals.equations.addGradient(phi.sum(smoothed.slopes));
    }

    void settle() {
      smoothed.settle();
    }

    void updateHessian(PassTotals passTotals) {
      rows.update(() -> passTotals.equations.hessian(phi.width()), smoothed.curvatures);
    }

    void hessianTimes(double[] v, PassTotals passTotals) {
      passTotals.add(rows.hessianTimes(v, smoothed.curvatures));
    }

    /** Sums the derivatives after a full step, and the slope before it. */
    void aim(double[] direction, double width, PassTotals passTotals) {
      rows.aim(direction);
      Derivatives full = smoothed.along(rows.scores, rows.scoreChange, 1, width);
      passTotals.add(
          full.slope(), full.curvature(), Vectors.dot(smoothed.slopes, rows.scoreChange));
    }

    void along(double step, double width, PassTotals passTotals) {
      Derivatives there = smoothed.along(rows.scores, rows.scoreChange, step, width);
      passTotals.add(there.slope(), there.curvature());
    }

    void cover(PassTotals passTotals) {
      passTotals.cover(rows.scores);
    }

    private Stream<double[]> arrays() {
      return Stream.of(
          rows.scores,
          rows.scoreChange,
          rows.curvaturesInHessian,
          smoothed.multipliers,
          smoothed.slopes,
          smoothed.curvatures);
    }
  }
}
