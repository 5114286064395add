package twinsvm.spark;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import twinsvm.math.Limits;
import weka.core.Attribute;

/**
 * Where each class stands in the probability and rawPrediction vectors.
 *
 * @param places by the class's index in the Weka model
 * @param size the length of the vectors
 */
record ClassOrder(int[] places, int size) implements Serializable {
  private static final long serialVersionUID = 1;

  static ClassOrder byRank(Attribute classes) {
    return new ClassOrder(IntStream.range(0, classes.numValues()).toArray(), classes.numValues());
  }

  /** As in spark.ml, the label 3 stands at index 3. */
  static ClassOrder byValue(Attribute classes, boolean textLabels) {
    int[] places = new int[classes.numValues()];
    for (int c = 0; c < places.length; c++) {
      String label = classes.value(c);
      if (textLabels || !label.matches("\\d{1,9}") || Integer.parseInt(label) >= Limits.CLASSES) {
        throw new IllegalArgumentException(
            "Parameter indexByLabel needs labels that are whole numbers from 0 to "
                + (Limits.CLASSES - 1)
                + ", but column '"
                + classes.name()
                + (textLabels ? "' holds the text '" : "' holds '")
                + label
                + "'. Number them with StringIndexer, or switch the parameter off.");
      }
      places[c] = Integer.parseInt(label);
    }
    return new ClassOrder(places, Arrays.stream(places).max().orElse(0) + 1);
  }

  Vector probabilities(Vector distribution) {
    double[] placed = new double[size];
    for (int c = 0; c < places.length; c++) {
      placed[places[c]] = distribution.apply(c);
    }
    return Vectors.dense(placed);
  }

  /**
   * As in Spark's LogisticRegression: minus and plus the log odds of the second of two classes, and
   * otherwise the logarithms of the probabilities. They are finite.
   */
  Vector rawPredictions(Vector distribution) {
    double[] logs =
        Arrays.stream(probabilities(distribution).toArray())
            .map(share -> Math.log(Math.max(Double.MIN_NORMAL, share)))
            .toArray();
    return size == 2 ? Vectors.dense(logs[0] - logs[1], logs[1] - logs[0]) : Vectors.dense(logs);
  }
}
