package twinsvm.bridge.ranking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import twinsvm.math.Vectors;
import weka.classifiers.Classifier;
import weka.core.BatchPredictor;
import weka.core.Instance;
import weka.core.Instances;

/** Gives sampled rows one value of another row, and measures how far their predictions move. */
final class ValueSwaps {
  /** Rows are predicted in batches of about so many stored values. */
  private static final int BATCH_VALUES = 1_000_000;

  private final Classifier model;
  private final Instances sample;
  private final List<Instance> donors;
  private final double[][] unchanged;

  /** Both rows of each pair are drawn by their weights. */
  ValueSwaps(Classifier model, Instances rows, int pairs, long seed) throws Exception {
    if (rows.classIndex() < 0 || !(rows.sumOfWeights() > 0)) {
      throw new IllegalArgumentException(
          "Ranking the attributes takes some rows with a positive weight, and their class index"
              + " must be set.");
    }
    this.model = model;
    SplittableRandom random = new SplittableRandom(seed);
    sample = new Instances(rows, pairs);
    sample.addAll(drawn(rows, pairs, random));
    sample.forEach(Instance::setClassMissing);
    donors = drawn(rows, pairs, random);
    unchanged = predict(sample);
  }

  private static List<Instance> drawn(Instances rows, int count, SplittableRandom random) {
    List<Instance> present = rows.stream().filter(row -> row.weight() > 0).toList();
    double[] ends = present.stream().mapToDouble(Instance::weight).toArray();
    for (int i = 1; i < ends.length; i++) {
      ends[i] += ends[i - 1];
    }
    return random
        .doubles(count, 0, ends[ends.length - 1])
        .mapToInt(point -> Arrays.binarySearch(ends, point))
        .mapToObj(found -> present.get(found < 0 ? -found - 1 : found))
        .toList();
  }

  /** A pair in one attribute, and the part that its change has in that attribute's mean. */
  private record Swap(int place, int pair, double weight) {}

  /**
   * The mean change for each attribute, from at most so many predictions each. A pair with equal
   * values changes nothing and needs no prediction, so sparse attributes are measured as well.
   */
  double[] meanChanges(int[] attributes, int most) throws Exception {
    double[] changes = new double[attributes.length];
    List<Swap> batch = new ArrayList<>();
    long values = 0;
    for (int place = 0; place < attributes.length; place++) {
      checkStop();
      int attribute = attributes[place];
      int[] differing =
          IntStream.range(0, sample.size())
              .filter(
                  i ->
                      Double.compare(sample.get(i).value(attribute), donors.get(i).value(attribute))
                          != 0)
              .toArray();
      int used = Math.min(most, differing.length);
      for (int k = 0; k < used; k++) {
        batch.add(new Swap(place, differing[k], (double) differing.length / sample.size() / used));
        values += sample.get(differing[k]).numValues();
        if (values >= BATCH_VALUES) {
          addChanges(batch, attributes, changes);
          batch.clear();
          values = 0;
        }
      }
    }
    addChanges(batch, attributes, changes);
    return changes;
  }

  private void addChanges(List<Swap> batch, int[] attributes, double[] changes) throws Exception {
    Instances rows = new Instances(sample, batch.size());
    for (Swap swap : batch) {
      int attribute = attributes[swap.place];
      rows.add(sample.get(swap.pair));
      rows.lastInstance().setValue(attribute, donors.get(swap.pair).value(attribute));
    }
    double[][] predictions = predict(rows);
    // What one class gains the others lose, so the sum counts each moved probability twice.
    double factor = sample.classAttribute().isNominal() ? 0.5 : 1;
    for (int k = 0; k < predictions.length; k++) {
      Swap swap = batch.get(k);
      for (int c = 0; c < predictions[k].length; c++) {
        double change = Math.abs(predictions[k][c] - unchanged[swap.pair][c]);
        // Weka's own regressors may decline to predict a row.
        changes[swap.place] += Double.isNaN(change) ? 0 : factor * swap.weight * change;
      }
    }
  }

  private static void checkStop() throws InterruptedException {
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedException("Stopped");
    }
  }

  private double[][] predict(Instances rows) throws Exception {
    checkStop();
    if (!rows.isEmpty()
        && model instanceof BatchPredictor batch
        && batch.implementsMoreEfficientBatchPrediction()) {
      return batch.distributionsForInstances(rows);
    }
    double[][] predictions = new double[rows.size()][];
    for (int i = 0; i < predictions.length; i++) {
      predictions[i] = model.distributionForInstance(rows.get(i));
    }
    return predictions;
  }

  /** At most so many of the attributes, in rising order. */
  int[] mostCorrelated(int[] attributes, int most) throws InterruptedException {
    if (attributes.length <= most) {
      return attributes;
    }
    BitSet stored = new BitSet();
    sample.forEach(row -> IntStream.range(0, row.numValues()).map(row::index).forEach(stored::set));
    double[] explained = new double[attributes.length];
    for (int k = 0; k < attributes.length; k++) {
      checkStop();
      explained[k] = stored.get(attributes[k]) ? explained(attributes[k]) : 0;
    }
    return IntStream.range(0, attributes.length)
        .boxed()
        .sorted(Comparator.comparingDouble(k -> -explained[k]))
        .limit(most)
        .mapToInt(k -> attributes[k])
        .sorted()
        .toArray();
  }

  /**
   * The predictions' sum of squares that a line in the attribute, or in its best label, explains.
   */
  private double explained(int attribute) {
    double[] column = sample.attributeToDoubleArray(attribute);
    if (sample.attribute(attribute).isNumeric()) {
      return explained(column);
    }
    return Arrays.stream(column)
        .distinct()
        .map(label -> explained(Arrays.stream(column).map(v -> v == label ? 1 : 0).toArray()))
        .max()
        .orElse(0);
  }

  private double explained(double[] column) {
    double mean = Arrays.stream(column).filter(Double::isFinite).average().orElse(0);
    double[] covariances = new double[unchanged[0].length];
    double squares = 0;
    for (int i = 0; i < column.length; i++) {
      double deviation = Double.isFinite(column[i]) ? column[i] - mean : 0;
      squares += deviation * deviation;
      Vectors.addScaled(covariances, deviation, unchanged[i]);
    }
    return squares > 0 ? Vectors.dot(covariances, covariances) / squares : 0;
  }
}
