package twinsvm.selection.tuning;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Scores least squares twins on a learned kernel. Each row is predicted by leave-one-out under the
 * kernel that was learned without its fold, so neither the kernel nor the planes have seen it.
 */
final class LearnedTrial {
  private final RoundSample sample;
  private final CrossFittedKernel learned;
  private double freedom;

  LearnedTrial(RoundSample sample, CrossFittedKernel learned) {
    this.sample = sample;
    this.learned = learned;
  }

  HeldOut run(TwinSetting setting) {
    int[] rows = sample.indices();
    record Part(HeldOut heldOut, double freedom) {}
    List<Part> parts =
        sample
            .workers()
            .map(
                learned.folds().size(),
                fold -> {
                  double[][] kernel = learned.folds().get(fold).among(rows, sample.workers());
                  SquaresTrial trial = new SquaresTrial(sample, setting, kernel);
                  return new Part(trial.run(), trial.freedom());
                });
    freedom = parts.stream().mapToDouble(Part::freedom).max().orElseThrow();
    return new HeldOut(
        IntStream.range(0, rows.length)
            .mapToObj(i -> parts.get(learned.foldOf()[rows[i]]).heldOut.predictions()[i])
            .toArray(double[][]::new),
        parts.stream().anyMatch(part -> part.heldOut.collapsed()));
  }

  /** After a run, the most degrees of freedom of any plane. */
  double freedom() {
    return freedom;
  }
}
