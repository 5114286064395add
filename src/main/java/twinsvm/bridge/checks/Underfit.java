package twinsvm.bridge.checks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import twinsvm.data.LabelledRows;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.selection.ClassPredictor;
import twinsvm.solver.dispatch.Workspace;
import weka.core.Utils;

/**
 * Spots a classifier that barely beats the commonest class on its own training rows. It predicts a
 * bounded sample of each class, and a much smaller one first, which most models already pass.
 */
public final class Underfit {
  private static final int FIRST_ROWS = 64;
  private static final int MOST_ROWS = 1000;

  /** Skills, which run from 0 for guessing to 1 for no errors. */
  private static final double CLEARLY_GOOD = 0.5;

  private static final double POOR = 0.2;

  private Underfit() {}

  /** Estimates on the training rows, as shares. */
  private record Scores(double accuracy, double commonest, double meanRecall, int classes) {

    /** A model that trades accuracy for a rare class has skill by its mean recall. */
    double skill() {
      double chance = 1.0 / classes;
      double balanced = (meanRecall - chance) / (1 - chance);
      return commonest < 1
          ? Math.max((accuracy - commonest) / (1 - commonest), balanced)
          : balanced;
    }
  }

  /** A sentence that states the problem, if the model has it. */
  public static Optional<String> of(ClassPredictor model, LabelledRows data, Workspace work) {
    List<int[]> members = members(data);
    if (members.size() < 2
        || scores(model, data, members, FIRST_ROWS, work).skill() >= CLEARLY_GOOD) {
      return Optional.empty();
    }
    Scores found = scores(model, data, members, MOST_ROWS, work);
    return found.skill() >= POOR
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "The model is little better than always predicting the commonest class: it gets"
                    + " about %.0f %% of its training rows right, against %.0f %%.",
                100 * found.accuracy,
                100 * found.commonest));
  }

  /** The rows of each class that has any. */
  private static List<int[]> members(LabelledRows data) {
    List<IntStream.Builder> byClass =
        Stream.generate(IntStream::builder).limit(data.classCount()).toList();
    for (int i = 0; i < data.labels().length; i++) {
      if (data.labels()[i] != LabelledRows.UNLABELLED) {
        byClass.get(data.labels()[i]).add(i);
      }
    }
    return byClass.stream()
        .map(rows -> rows.build().toArray())
        .filter(rows -> rows.length > 0)
        .toList();
  }

  private static Scores scores(
      ClassPredictor model, LabelledRows data, List<int[]> members, int size, Workspace work) {
    int each = Workers.pieces(size, members.size());
    long seed = work.settings().seed();
    int[] sample =
        members.stream()
            .map(rows -> Vectors.select(rows, Vectors.sample(rows.length, each, seed)))
            .flatMapToInt(Arrays::stream)
            .toArray();
    double[][] predicted = model.distributions(data.rows().select(sample), work.workers());
    double[] seen = new double[data.classCount()];
    double[] right = new double[data.classCount()];
    for (int k = 0; k < sample.length; k++) {
      int label = data.labels()[sample[k]];
      seen[label] += data.weights()[sample[k]];
      right[label] += Utils.maxIndex(predicted[k]) == label ? data.weights()[sample[k]] : 0;
    }
    double[] totals =
        members.stream()
            .mapToDouble(rows -> Vectors.sum(Vectors.select(data.weights(), rows)))
            .toArray();
    double[] shares = Vectors.scaled(1 / Vectors.sum(totals), totals);
    double[] recalls =
        members.stream()
            .mapToInt(rows -> data.labels()[rows[0]])
            .mapToDouble(c -> right[c] / seen[c])
            .toArray();
    return new Scores(
        Vectors.dot(shares, recalls),
        shares[Utils.maxIndex(shares)],
        Utils.mean(recalls),
        recalls.length);
  }
}
