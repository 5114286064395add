package twinsvm.solver.papers;

import java.util.List;
import java.util.SplittableRandom;
import twinsvm.kernel.features.Features;
import twinsvm.math.Memory;
import twinsvm.math.Vectors;
import twinsvm.solver.Convergence;
import twinsvm.solver.Problem;
import twinsvm.solver.Solution;
import twinsvm.solver.dispatch.Workspace;
import twinsvm.solver.papers.Optimiser.Stepper;

/**
 * Approximately solves a problem from its warm start, with a free bias if it has one:
 *
 * <pre>minimise over z:  1/2 z'Rz + q'z + sum_i loss_i(z . phi(x_i))</pre>
 *
 * <p>Each step draws a batch of rows by the {@link Sampling}, and the {@link Optimiser} updates z
 * from it. Each optimiser gives its source and the cost of its step.
 *
 * <p>It stops after a fixed number of steps, or when an epoch moves z by less than minMove. It
 * computes no duality gap, and warns if the result is worse than z = 0.
 *
 * @param minMove from the second epoch on, stop when one moves z by less than this; 0 never does
 */
public record Stochastic(Sampling sampling, Optimiser optimiser, long steps, double minMove)
    implements Algorithm {

  /** The memory estimate for each row of a batch. */
  private static final int BYTES_PER_BATCH_ROW = 400;

  /** Steps are too short to report each one. */
  private static final int STEPS_PER_PROGRESS = 256;

  public Stochastic(Sampling sampling, Optimiser optimiser, long steps) {
    this(sampling, optimiser, steps, 0);
  }

  @Override
  public List<Solution> solve(Features phi, Workspace work, Problem... problems) {
    int rows = phi.rows().size();
    double perStep = sampling.size() == 0 ? rows : sampling.size();
    if (!sampling.shuffled() && sampling.size() > rows) {
      Memory.require(
          perStep * BYTES_PER_BATCH_ROW, "A batch of " + sampling.size() + " rows", "Lower -batch");
    }
    FeatureReader reader = new FeatureReader(phi, steps * perStep / rows, work.workers());
    work.log()
        .note(
            "The solver ("
                + optimiser.name
                + ") is stochastic, and ends near the optimum at best; -solver exact finds it.");
    return work.log()
        .recorded(
            work.workers()
                .map(
                    problems.length,
                    p -> {
                      SplittableRandom random = new SplittableRandom(work.settings().seed() + p);
                      Objective objective = new Objective(phi, problems[p]);
                      return run(new Batches(objective, reader, sampling, random), work);
                    }));
  }

  private Solution run(Batches batches, Workspace work) {
    Stepper stepper = optimiser.start(batches, steps, work);
    long epoch = batches.stepsPerEpoch();
    double[] before = stepper.point();
    long done = 0;
    while (done < steps) {
      work.workers().checkStop();
      if (done % STEPS_PER_PROGRESS == 0) {
        long now = done;
        work.progress(() -> optimiser.name + ", step " + now + " of " + steps);
      }
      stepper.step(done++, batches.next());
      if (minMove > 0 && done % epoch == 0) {
        double[] after = stepper.point();
        Vectors.addScaled(before, -1, after);
        if (done > epoch && Vectors.norm(before) < minMove) {
          break;
        }
        before = after;
      }
    }
    Convergence end = new Convergence(optimiser.name, (double) done / epoch, Double.NaN, true);
    return checked(batches.objective, stepper.point(), end, work);
  }

  /** Without a duality gap, failure is detected by comparing the objective with that of z = 0. */
  private Solution checked(Objective objective, double[] z, Convergence end, Workspace work) {
    String advice = optimiser.remedy + ", scale the attributes (-N auto), or use -solver exact.";
    if (!Double.isFinite(Vectors.dot(z, z))) {
      throw new IllegalArgumentException("The solver (" + end.solver() + ") diverged. " + advice);
    }
    Solution found = Solution.of(objective.phi, z, end);
    double[] scores = found.scores();
    double atZero = objective.value(new double[z.length], new double[scores.length]);
    if (!(objective.value(z, scores) <= atZero)) {
      work.log().warn("The solver (" + end.solver() + ") ended worse than a zero plane. " + advice);
    }
    return found;
  }
}
