package twinsvm.selection.learned;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import twinsvm.data.Rows;
import twinsvm.math.Selection;
import twinsvm.math.Vectors;
import twinsvm.selection.tuning.Targets;

/**
 * Draws the batches of one descent. A random batch shows the whole range of the attributes, but its
 * rows lie farther apart than those of the final fit. A batch of neighbours has the right density.
 */
final class BatchSampler {
  private static final int MAX_ROWS = 256;

  /** Of n rows, a batch takes this times the root of n, since its cost is cubic. */
  private static final double ROWS_PER_ROOT = 6;

  /** A class with less than this share of the rows is drawn more often. */
  private static final double RARE_SHARE = 0.1;

  /** The most of the rows in one batch. Steps on all rows at once overfit small data. */
  private static final double MAX_SHARE = 0.6;

  private static final int NEIGHBOURHOODS = 4;

  private final int size;
  private final double[] rarities;
  private final SplittableRandom random;

  BatchSampler(Targets targets, long seed) {
    size =
        (int)
            Math.min(
                Math.min(MAX_ROWS, ROWS_PER_ROOT * Math.sqrt(targets.size())),
                Math.ceil(MAX_SHARE * targets.size()));
    random = new SplittableRandom(seed);
    rarities = Vectors.filled(targets.size(), 1);
    if (!targets.areNumbers()) {
      double[] counts = new double[targets.classCount()];
      Arrays.stream(targets.values()).forEach(label -> counts[(int) label]++);
      double fewest = RARE_SHARE * targets.size();
      Arrays.setAll(
          rarities, i -> Math.max(1, Math.sqrt(fewest / counts[(int) targets.values()[i]])));
    }
  }

  int size() {
    return size;
  }

  /** Whether a batch of neighbours would be much denser than a random one. */
  boolean hasManyRows() {
    return rarities.length > 2 * size;
  }

  /** The rows of a rare class are drawn more often, so that most batches hold a few. */
  int[] atRandom() {
    return draw(size);
  }

  /** The nearest rows to a few random ones. */
  int[] ofNeighbours(Rows rows) {
    return IntStream.of(draw(NEIGHBOURHOODS))
        .mapToObj(centre -> Vectors.scaled(-1, rows.squaredDistancesTo(rows.values(centre))))
        .flatMapToInt(nearness -> IntStream.of(Selection.largest(nearness, size / NEIGHBOURHOODS)))
        .distinct()
        .toArray();
  }

  /** Weighted sampling without replacement (Efraimidis and Spirakis, 2006). */
  private int[] draw(int count) {
    double[] keys = new double[rarities.length];
    Arrays.setAll(keys, i -> -random.nextExponential() / rarities[i]);
    return Selection.largest(keys, count);
  }
}
