package twinsvm.bridge.inputs;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import twinsvm.data.Rows;
import twinsvm.math.Selection;
import twinsvm.math.Vectors;
import twinsvm.selection.tuning.Targets;
import weka.core.Instance;

/**
 * Looks for rows that are noisy copies of each other. A row has near copies if a wide gap follows
 * its first few neighbours. They do harm if they also predict its class far better than the
 * neighbours beyond the gap.
 */
public final class NearCopies {
  private static final int FEWEST_ROWS = 40;
  private static final int MOST_ROWS = 5000;
  private static final int MOST_VALUES = 500_000;
  private static final int PROBES = 100;
  private static final int NEIGHBOURS = 16;

  /** The ratio of two distances in turn that makes a gap. */
  private static final double GAP = 2;

  /** In one or two dimensions, such gaps are common by chance. */
  private static final int FEWEST_NUMERIC_INPUTS = 3;

  /** The rows beyond the gap must err so many times more, and this share of what random rows do. */
  private static final double ERROR_RATIO = 5;

  private static final double LEAST_ERROR = 0.1;

  private NearCopies() {}

  /** The function standardises the marked attributes of some rows. */
  public static Optional<String> warning(
      TuningData given, BiFunction<List<Instance>, boolean[], Rows> standardise) {
    boolean[] numeric = given.choice().inputs().clone();
    int width = 0;
    for (int a = 0; a < numeric.length; a++) {
      numeric[a] &= given.data().attribute(a).isNumeric();
      width += numeric[a] ? 1 : 0;
    }
    int size =
        Math.min(given.labelled().length, Math.min(MOST_ROWS, MOST_VALUES / Math.max(1, width)));
    if (width < FEWEST_NUMERIC_INPUTS || size < FEWEST_ROWS) {
      return Optional.empty();
    }
    Rows rows = standardise.apply(given.labelledRows().subList(0, size), numeric);
    return arePlain(rows, given.answers(false))
        ? Optional.of(
            "Most rows have near copies with the same class, as repeated measurements of one"
                + " subject do. Holding out a row while its copies stay in training rewards"
                + " memorising, so scores are too high and new subjects may be predicted badly. Add"
                + " an attribute that says which rows belong together, and name it with -group.")
        : Optional.empty();
  }

  private static boolean arePlain(Rows rows, Targets answers) {
    int[] probes = Vectors.sample(rows.size(), Math.min(PROBES, rows.size()), 1);
    int withGap = 0;
    double nearError = 0;
    double farError = 0;
    double chanceError = 0;
    for (int probe : probes) {
      double[] squares = new double[rows.size()];
      Arrays.setAll(squares, i -> rows.squaredDistance(probe, rows, i));
      int[] nearest = nearest(squares);
      for (int k = nearest.length - 1; k > 0; k--) {
        if (squares[nearest[k]] >= GAP * GAP * squares[nearest[k - 1]]) {
          withGap++;
          nearError += error(answers, probe, nearest[0]);
          farError += error(answers, probe, nearest[k]);
          chanceError +=
              IntStream.of(probes).mapToDouble(i -> error(answers, probe, i)).sum() / probes.length;
          break;
        }
      }
    }
    return 2 * withGap > probes.length
        && farError > ERROR_RATIO * nearError
        && farError > LEAST_ERROR * chanceError;
  }

  /** By rising distance, without the row itself and its exact copies. */
  private static int[] nearest(double[] squares) {
    double[] closeness = Arrays.stream(squares).map(d -> d > 0 ? 1 / d : 0).toArray();
    return IntStream.of(Selection.largest(closeness, NEIGHBOURS))
        .filter(i -> squares[i] > 0)
        .boxed()
        .sorted((a, b) -> Double.compare(squares[a], squares[b]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private static double error(Targets answers, int row, int other) {
    double difference = answers.values()[row] - answers.values()[other];
    return answers.areNumbers() ? difference * difference : difference == 0 ? 0 : 1;
  }
}
