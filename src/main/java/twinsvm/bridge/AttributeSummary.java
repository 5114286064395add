package twinsvm.bridge;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import twinsvm.data.Group;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SparseInstance;
import weka.core.Utils;

/**
 * Weighted statistics of one attribute. Zeros are never visited but counted by difference, so
 * sparse data stays cheap and gives the same figures as its dense form.
 */
final class AttributeSummary implements Serializable {
  private static final long serialVersionUID = 1;

  /** Values this near to each other, relative to their size, agree to 14 digits. */
  private static final double ROUNDING = 1e-14;

  /** Every thread reads every row, which pays only if it has this many attributes. */
  private static final int FEWEST_PER_THREAD = 256;

  private final double[] labelWeights;
  private long rows;
  private double totalWeight;
  private long nonZero;
  private long missing;
  private double nonZeroWeight;
  private double missingWeight;
  private double sum;
  private double least = Double.POSITIVE_INFINITY;
  private double most = Double.NEGATIVE_INFINITY;
  private double mean;

  /** Squared deviations in units of the range, which cannot overflow. */
  private double squares;

  private AttributeSummary(Attribute attribute, int rows, double totalWeight) {
    this.rows = rows;
    this.totalWeight = totalWeight;
    labelWeights = new double[attribute.isNominal() ? attribute.numValues() : 0];
  }

  /** One summary per attribute. Only those marked as inputs are filled in. */
  static AttributeSummary[] of(
      Instances header, boolean[] inputs, List<Instance> rows, double[] weights, Workers workers) {
    double total = Vectors.sum(weights);
    AttributeSummary[] all = new AttributeSummary[inputs.length];
    // Each attribute meets the rows in their order, so the split changes no figure.
    workers.forRanges(
        all.length,
        Math.max(FEWEST_PER_THREAD, Workers.pieces(all.length, workers.threads())),
        (from, to) -> {
          for (int a = from; a < to; a++) {
            all[a] = new AttributeSummary(header.attribute(a), rows.size(), total);
          }
          Columns columns = new Columns(header, inputs, all, from, to);
          columns.visit(rows, weights, workers, true);
          Arrays.stream(all, from, to).forEach(AttributeSummary::countZeros);
          columns.visit(rows, weights, workers, false);
        });
    return all;
  }

  /** The attributes that one thread summarises. */
  private record Columns(
      Instances header, boolean[] inputs, AttributeSummary[] all, int from, int to) {

    void visit(List<Instance> rows, double[] weights, Workers workers, boolean firstPass) {
      for (int i = 0; i < weights.length; i++) {
        workers.checkStop();
        visit(rows.get(i), weights[i], firstPass);
      }
    }

    private void visit(Instance row, double weight, boolean firstPass) {
      int stored = row.numValues();
      int first = row instanceof SparseInstance sparse ? sparse.locateIndex(from - 1) + 1 : from;
      for (int k = first; k < stored && row.index(k) < to; k++) {
        double value = row.valueSparse(k);
        int a = row.index(k);
        if (value != 0 && inputs[a]) {
          if (firstPass) {
            if (Double.isInfinite(value)) {
              Encoding.requireFinite(header.attribute(a), value);
            }
            all[a].count(value, weight);
          } else if (!Utils.isMissingValue(value)) {
            all[a].addDeviation(value, weight);
          }
        }
      }
    }
  }

  private void count(double value, double weight) {
    if (Utils.isMissingValue(value)) {
      missing++;
      missingWeight += weight;
      return;
    }
    nonZero++;
    nonZeroWeight += weight;
    sum += weight * value;
    least = value < least ? value : least;
    most = value > most ? value : most;
    if (labelWeights.length > 0) {
      labelWeights[(int) value] += weight;
    }
  }

  private void countZeros() {
    boolean anyZero = nonZero + missing < rows;
    double zeroWeight = anyZero ? Math.max(0, totalWeight - nonZeroWeight - missingWeight) : 0;
    if (anyZero || nonZero == 0) {
      least = Math.min(least, 0);
      most = Math.max(most, 0);
    }
    mean = least == most ? least : sum / (nonZeroWeight + zeroWeight);
    if (labelWeights.length > 0) {
      labelWeights[0] = zeroWeight;
    }
    addDeviation(0, zeroWeight);
  }

  private void addDeviation(double value, double weight) {
    if (most > least && weight > 0) {
      double deviation = (value - mean) / (most - least);
      squares += weight * deviation * deviation;
    }
  }

  /** The summaries of two sets of rows as one. It changes the first; either may be empty. */
  static AttributeSummary[] merge(AttributeSummary[] all, AttributeSummary[] others) {
    if (all.length == 0) {
      return others;
    }
    for (int a = 0; a < others.length; a++) {
      all[a].add(others[a]);
    }
    return all;
  }

  private void add(AttributeSummary other) {
    if (missing == rows) {
      least = other.least;
      most = other.most;
      mean = other.mean;
      squares = other.squares;
    } else if (other.missing < other.rows) {
      addMoments(other);
    }
    Vectors.addScaled(labelWeights, 1, other.labelWeights);
    rows += other.rows;
    nonZero += other.nonZero;
    missing += other.missing;
    totalWeight += other.totalWeight;
    missingWeight += other.missingWeight;
  }

  /** The pairwise update of Chan, Golub and LeVeque, in units of the joint range. */
  private void addMoments(AttributeSummary other) {
    double ownRange = most - least;
    least = Math.min(least, other.least);
    most = Math.max(most, other.most);
    double range = most - least;
    if (range > 0) {
      double own = totalWeight - missingWeight;
      double theirs = other.totalWeight - other.missingWeight;
      double share = theirs / (own + theirs);
      squares =
          squares * Math.pow(ownRange / range, 2)
              + other.squares * Math.pow((other.most - other.least) / range, 2)
              + own * share * Math.pow((other.mean - mean) / range, 2);
      mean += share * (other.mean - mean);
    }
  }

  /** What stands in for a missing value: the mean, or the commonest label's index. */
  double typical() {
    return labelWeights.length > 0 ? Utils.maxIndex(labelWeights) : mean;
  }

  double least() {
    return least;
  }

  double most() {
    return most;
  }

  /** Whether the values differ, but only by rounding, as 0.3 and 0.1 + 0.2 do. */
  boolean variesByRoundingOnly() {
    return most > least && most - least <= ROUNDING * Math.abs(most);
  }

  /** The standard deviation, with missing values at the mean. */
  double deviation() {
    return (most - least) * Math.sqrt(squares / Group.degreesOfFreedom(totalWeight, rows));
  }

  /** About the root mean square of the values that are not 0. */
  double sizeOfNonZeros() {
    double deviation = deviation();
    return Math.sqrt((mean * mean + deviation * deviation) / density());
  }

  /** The share of rows whose value is not 0. */
  double density() {
    return (double) (nonZero + missing) / (double) rows;
  }
}
