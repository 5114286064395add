package twinsvm.selection.tuning;

import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import twinsvm.math.Vectors;

/**
 * Stratified samples to cut into folds. A sample lists its rows by class, or by rising number, as
 * {@link FoldSplit} needs them. Each sample holds every smaller one.
 */
public final class Folds {
  /** This many rows of each class enter a sample before all others, so no rare class is lost. */
  private static final int FIRST_OF_EACH_CLASS = 10;

  private final double[] values;
  private final int[] byPriority;

  public Folds(Targets answers, long seed) {
    values = answers.values();
    int[] shuffled = Vectors.range(0, values.length);
    Vectors.shuffle(shuffled, shuffled.length, new SplittableRandom(seed));
    byPriority = answers.areNumbers() ? shuffled : inProportion(shuffled, answers.classCount());
  }

  private int[] inProportion(int[] shuffled, int classCount) {
    int[] sizes = new int[classCount];
    int[] ranks = new int[values.length];
    for (int row : shuffled) {
      ranks[row] = sizes[(int) values[row]]++;
    }
    return IntStream.of(shuffled)
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                row ->
                    ranks[row] < FIRST_OF_EACH_CLASS
                        ? ranks[row] - FIRST_OF_EACH_CLASS
                        : (ranks[row] + 0.5) / sizes[(int) values[row]]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  public int[] sample(int size) {
    return IntStream.of(byPriority)
        .limit(size)
        .boxed()
        .sorted(Comparator.comparingDouble(row -> values[row]))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
