package twinsvm.bridge.inputs;

import java.util.Random;
import weka.classifiers.Classifier;
import weka.core.Instances;
import weka.core.MultiInstanceCapabilitiesHandler;
import weka.core.WeightedInstancesHandler;

/** Lets a wrapper accept instance weights although its base does not. */
public final class Weights {
  private Weights() {}

  /** A bag's weight is often just its size, and is ignored. */
  public static boolean matterTo(Classifier base) {
    return base instanceof WeightedInstancesHandler
        || !(base instanceof MultiInstanceCapabilitiesHandler);
  }

  /** Whether {@link #suited} draws the rows. */
  public static boolean needDrawing(Classifier base, Instances rows) {
    return !(base instanceof WeightedInstancesHandler)
        && matterTo(base)
        && !rows.allInstanceWeightsIdentical();
  }

  /** For a base that takes no weights, the rows are drawn by weight, as Weka's wrappers do. */
  public static Instances suited(Classifier base, Instances rows, long seed) {
    if (needDrawing(base, rows)) {
      return rows.resampleWithWeights(new Random(seed));
    }
    if (base instanceof WeightedInstancesHandler
        || rows.stream().allMatch(row -> row.weight() == 1 || row.weight() == 0)) {
      return rows;
    }
    Instances unweighted = new Instances(rows);
    unweighted.forEach(row -> row.setWeight(1));
    return unweighted;
  }
}
