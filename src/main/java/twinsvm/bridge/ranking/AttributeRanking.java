package twinsvm.bridge.ranking;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import twinsvm.math.Vectors;
import weka.classifiers.Classifier;
import weka.core.Instances;

/**
 * The attributes, ranked by how much a model's predictions depend on them. It is a permutation
 * importance that compares predictions with each other and never with the class, so it serves any
 * kernel and any classifier or regressor, and the rows need no labels.
 */
public final class AttributeRanking implements Serializable {
  private static final long serialVersionUID = 1;

  /** A quick ranking predicts about so many rows in all, and within these bounds per attribute. */
  private static final int QUICK_PREDICTIONS = 4096;

  private static final int FEWEST_SWAPS = 16;
  private static final int MOST_SWAPS = 256;

  private final int[] indices;
  private final String[] names;
  private final double[] changes;
  private final int unmeasured;

  private AttributeRanking(Instances header, int[] measured, double[] found, int unmeasured) {
    int[] order =
        IntStream.range(0, measured.length)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -found[k]))
            .mapToInt(Integer::intValue)
            .toArray();
    indices = IntStream.of(order).map(k -> measured[k]).toArray();
    names = IntStream.of(indices).mapToObj(a -> header.attribute(a).name()).toArray(String[]::new);
    changes = Vectors.select(found, order);
    this.unmeasured = unmeasured;
  }

  /**
   * A quick ranking, which costs about as much as predicting 5,000 rows. Of more than 256
   * attributes it measures the 256 that are most correlated with the predictions.
   *
   * @param model a trained classifier or regressor
   * @param rows its training rows, or any others with the same attributes
   */
  public static AttributeRanking of(Classifier model, Instances rows) throws Exception {
    return of(model, rows, attribute -> true, 1);
  }

  /** A quick ranking of only those attributes whose indices are accepted. */
  public static AttributeRanking of(
      Classifier model, Instances rows, IntPredicate wanted, long seed) throws Exception {
    int[] all = inputs(rows).filter(wanted).toArray();
    ValueSwaps swaps = new ValueSwaps(model, rows, 2 * MOST_SWAPS, seed);
    int[] measured = swaps.mostCorrelated(all, QUICK_PREDICTIONS / FEWEST_SWAPS);
    int each = Math.min(MOST_SWAPS, QUICK_PREDICTIONS / Math.max(1, measured.length));
    return new AttributeRanking(
        rows, measured, swaps.meanChanges(measured, each), all.length - measured.length);
  }

  /** Measures every attribute, on so many pairs of rows. More pairs give steadier figures. */
  public static AttributeRanking ofAll(Classifier model, Instances rows, int pairs, long seed)
      throws Exception {
    if (pairs < 1) {
      throw new IllegalArgumentException(
          "A ranking needs at least 1 pair of rows, but got " + pairs + ".");
    }
    int[] all = inputs(rows).toArray();
    return new AttributeRanking(
        rows, all, new ValueSwaps(model, rows, pairs, seed).meanChanges(all, pairs), 0);
  }

  private static IntStream inputs(Instances rows) {
    return IntStream.range(0, rows.numAttributes()).filter(a -> a != rows.classIndex());
  }

  /** The measured attributes, the one that matters most first. */
  public List<RankedAttribute> attributes() {
    double total = Vectors.sum(changes);
    return IntStream.range(0, indices.length)
        .mapToObj(
            k ->
                new RankedAttribute(
                    indices[k], names[k], changes[k], total > 0 ? changes[k] / total : 0))
        .toList();
  }

  /** How many attributes a quick ranking passed over. */
  public int unmeasured() {
    return unmeasured;
  }
}
