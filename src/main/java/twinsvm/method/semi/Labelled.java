package twinsvm.method.semi;

import java.util.Arrays;
import java.util.stream.IntStream;
import twinsvm.data.Group;
import twinsvm.data.TwoClasses;
import twinsvm.math.Vectors;

/**
 * The labelled rows of both classes, by rising index.
 *
 * @param signs by labelled row, +1 or -1
 */
record Labelled(int[] rows, double[] signs, double[] weights) {

  static Labelled of(TwoClasses data) {
    double[] signed = data.positive().spread(data.rows().size());
    Vectors.addScaled(signed, -1, data.negative().spread(signed.length));
    int[] rows = Vectors.nonZero(signed);
    double[] signs = Arrays.stream(rows).mapToDouble(i -> Math.signum(signed[i])).toArray();
    return new Labelled(
        rows, signs, Arrays.stream(rows).mapToDouble(i -> Math.abs(signed[i])).toArray());
  }

  int size() {
    return rows.length;
  }

  /** One class, numbered by position among the labelled rows. */
  Group side(int sign) {
    int[] places = IntStream.range(0, size()).filter(k -> signs[k] == sign).toArray();
    return new Group(places, Vectors.select(weights, places));
  }

  /** The weighted mean of the signs. */
  double meanSign() {
    return Vectors.dot(signs, weights) / Vectors.sum(weights);
  }
}
