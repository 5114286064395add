package twinsvm.bridge.meta;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import twinsvm.bridge.InstanceModel;
import twinsvm.bridge.StrictClassifier;
import twinsvm.math.Workers;
import twinsvm.method.semi.Shares;
import weka.classifiers.Classifier;
import weka.core.BatchPredictor;
import weka.core.Instance;
import weka.core.Instances;

/**
 * A trained copy of the base, which predicts only the classes that it has seen.
 *
 * @param classifier null if it has seen just one
 * @param seen by class, 1 or 0
 */
record Member(@Nullable Classifier classifier, Instances header, double[] seen)
    implements InstanceModel {
  private static final long serialVersionUID = 1;

  @Override
  public double[][] distributions(List<Instance> rows, Workers workers) {
    double[][] result = new double[rows.size()][];
    double[] even = Shares.normalised(seen, seen);
    if (classifier == null) {
      Arrays.setAll(result, i -> even.clone());
      return result;
    }
    double[][] raw = predict(classifier, header, rows, workers);
    for (int i = 0; i < result.length; i++) {
      double[] all = raw[i];
      double[] kept = new double[seen.length];
      Arrays.setAll(kept, c -> all[c] * seen[c]);
      result[i] = Shares.normalised(kept, even);
    }
    return result;
  }

  /** The classifier's own distributions, for copies of the rows that have no class. */
  static double[][] predict(
      Classifier classifier, Instances header, List<Instance> rows, Workers workers) {
    // Strings are held by the rows' own data set.
    boolean attached = !rows.isEmpty() && rows.get(0).dataset() != null;
    Instances blind = new Instances(attached ? rows.get(0).dataset() : header, rows.size());
    blind.setClassIndex(header.classIndex());
    for (Instance row : rows) {
      requireFinite(row, header);
      blind.add(row);
      blind.lastInstance().setClassMissing();
    }
    if (classifier instanceof StrictClassifier) {
      return attempt(() -> predictAll(classifier, blind, workers));
    }
    // Most of Weka's classifiers pass each row through filters, which take one thread at a time.
    synchronized (classifier) {
      return attempt(() -> predictAll(classifier, blind, workers));
    }
  }

  private static double[][] predictAll(Classifier classifier, Instances rows, Workers workers)
      throws Exception {
    if (rows.size() > 1
        && classifier instanceof BatchPredictor batch
        && batch.implementsMoreEfficientBatchPrediction()) {
      return batch.distributionsForInstances(rows);
    }
    double[][] result = new double[rows.size()][];
    for (int i = 0; i < result.length; i++) {
      workers.checkStop();
      result[i] = classifier.distributionForInstance(rows.get(i));
    }
    return result;
  }

  /** Weka's classifiers would turn an infinite value into NaN, or never end. */
  static void requireFinite(Instance row, Instances header) {
    for (int k = 0; k < row.numValues(); k++) {
      if (Double.isInfinite(row.valueSparse(k))) {
        throw new IllegalArgumentException(
            "Attribute '%s' holds %s. Correct it, or write ? for a missing value."
                .formatted(header.attribute(row.index(k)).name(), row.valueSparse(k)));
      }
    }
  }

  /** Calls the base. Its failure names it, and its interruption becomes the core's cancellation. */
  static <T> T attempt(Callable<T> call) {
    try {
      return call.call();
    } catch (Exception e) {
      if (e instanceof InterruptedException || Thread.currentThread().isInterrupted()) {
        throw (CancellationException) new CancellationException("Stopped").initCause(e);
      }
      String cause = e.getMessage() == null ? e.toString() : e.getMessage();
      throw new IllegalArgumentException("The base classifier (-W) failed: " + cause, e);
    }
  }

  @Override
  public String describe() {
    return classifier == null ? "It always predicts its one class." : classifier.toString();
  }
}
