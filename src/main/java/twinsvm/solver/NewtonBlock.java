package twinsvm.solver;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import twinsvm.data.Blocks;
import twinsvm.kernel.Features;
import twinsvm.kernel.LinearFeatures;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.solver.SmoothedLosses.Derivatives;
import twinsvm.solver.SmoothedLosses.Totals;

/** The scores and multipliers of one block's rows, for each problem that is being solved. */
final class NewtonBlock implements Blocks.State {
  private static final int BYTES_PER_ROW = 48;
  private static final int BYTES_PER_ROW_AND_PROBLEM = 80;

  private final Features phi;
  private final List<Part> parts;

  /** What a solver asks of its part of every block. */
  interface Request extends Serializable {
    void serve(Part part, Tally tally);
  }

  NewtonBlock(Features phi, Problem[] problems, Workers workers) {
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

  /** The block's share of one problem. */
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

    /** Takes a step, and tallies the loss, the gap and the gradient. */
    void evaluate(double step, double width, Tally tally) {
      if (step != 0) {
        rows.move(step);
      }
      Totals totals = smoothed.evaluate(rows.scores, width);
      tally.add(totals.loss(), totals.gap());
      tally.equations.addGradient(phi.sum(smoothed.slopes));
    }

    void settle() {
      smoothed.settle();
    }

    void updateHessian(Tally tally) {
      rows.update(() -> tally.equations.hessian(phi.width()), smoothed.curvatures);
    }

    void hessianTimes(double[] v, Tally tally) {
      tally.add(rows.hessianTimes(v, smoothed.curvatures));
    }

    /** Tallies the derivatives after a full step, and the slope before it. */
    void aim(double[] direction, double width, Tally tally) {
      rows.aim(direction);
      Derivatives full = smoothed.along(rows.scores, rows.scoreChange, 1, width);
      tally.add(full.slope(), full.curvature(), Vectors.dot(smoothed.slopes, rows.scoreChange));
    }

    void along(double step, double width, Tally tally) {
      Derivatives there = smoothed.along(rows.scores, rows.scoreChange, step, width);
      tally.add(there.slope(), there.curvature());
    }

    void cover(Tally tally) {
      tally.cover(rows.scores);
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
