package twinsvm.solver.papers;

import java.util.Arrays;
import twinsvm.data.Rows;
import twinsvm.math.Vectors;

/**
 * A point z = (w, b) and its running mean, which shrink and take in a row at the cost of the row's
 * stored entries. It keeps w as scale (stored - total centre), and the sum of the past w as flushed
 * + scales (stored - total centre) - (storedLag - totalLag centre).
 */
final class LazyPoint {
  /** Beyond this the two parts of the sum cancel badly, so the scale is multiplied out. */
  private static final double MIN_SCALE = 1e-4;

  private final double[] centre;
  private final double centreSquared;
  private final double biasFeature;
  private double[] stored;
  private double storedDotCentre;
  private double total;
  private double scale = 1;
  private double bias;

  private double[] flushed;
  private final double[] storedLag;
  private double totalLag;
  private double scales;
  private double biasSum;
  private long entered;

  LazyPoint(double[] start, double[] centre, double biasFeature) {
    this.centre = centre;
    this.biasFeature = biasFeature;
    centreSquared = Vectors.dot(centre, centre);
    stored = Arrays.copyOf(start, centre.length);
    storedDotCentre = Vectors.dot(stored, centre);
    bias = start[centre.length];
    flushed = new double[centre.length];
    storedLag = new double[centre.length];
  }

  double score(Rows rows, int row) {
    double centring = total * (centreSquared - dotCentre(rows, row)) - storedDotCentre;
    return scale * (rows.dotStored(row, stored) + centring) + bias * biasFeature;
  }

  /** Of a row's features, the bias included. */
  double squaredLength(Rows rows, int row) {
    double[] values = rows.values(row);
    double centred = Vectors.dot(values, values) - 2 * dotCentre(rows, row) + centreSquared;
    return centred + biasFeature * biasFeature;
  }

  void shrink(double factor, boolean biasToo) {
    scale *= factor;
    bias *= biasToo ? factor : 1;
    if (Math.abs(scale) < MIN_SCALE) {
      flushed = sum();
      stored = weights();
      storedDotCentre = Vectors.dot(stored, centre);
      Arrays.fill(storedLag, 0);
      total = 0;
      totalLag = 0;
      scales = 0;
      scale = 1;
    }
  }

  /** Adds a multiple of a row's features. */
  void add(Rows rows, int row, double factor) {
    if (factor == 0) {
      return;
    }
    double change = factor / scale;
    rows.addStored(row, change, stored);
    storedDotCentre += change * dotCentre(rows, row);
    total += change;
    bias += factor * biasFeature;
    if (scales != 0) {
      rows.addStored(row, scales * change, storedLag);
      totalLag += scales * change;
    }
  }

  void enterInMean() {
    scales += scale;
    biasSum += bias;
    entered++;
  }

  /** The mean of the points entered, or the current point if there are none. */
  double[] meanOrLast() {
    double[] w = entered == 0 ? weights() : Vectors.scaled(1.0 / entered, sum());
    double[] z = Arrays.copyOf(w, w.length + 1);
    z[w.length] = entered == 0 ? bias : biasSum / entered;
    return z;
  }

  private double[] weights() {
    double[] weights = Vectors.scaled(scale, stored);
    Vectors.addScaled(weights, -scale * total, centre);
    return weights;
  }

  private double[] sum() {
    double[] sum = flushed.clone();
    Vectors.addScaled(sum, scales, stored);
    Vectors.addScaled(sum, -1, storedLag);
    Vectors.addScaled(sum, totalLag - scales * total, centre);
    return sum;
  }

  private double dotCentre(Rows rows, int row) {
    return centreSquared == 0 ? 0 : rows.dotStored(row, centre);
  }
}
