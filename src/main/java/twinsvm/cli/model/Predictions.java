package twinsvm.cli.model;

import weka.classifiers.Classifier;
import weka.core.BatchPredictor;
import weka.core.Instance;
import weka.core.Instances;

/** Asks any classifier for its predictions on many rows. */
final class Predictions {
  private Predictions() {}

  /** The class is hidden from the model, as in Weka's own evaluation. */
  static double[][] of(Classifier model, Instances rows) throws Exception {
    Instances unlabelled = new Instances(rows);
    unlabelled.forEach(Instance::setClassMissing);
    if (model instanceof BatchPredictor batch && batch.implementsMoreEfficientBatchPrediction()) {
      return batch.distributionsForInstances(unlabelled);
    }
    double[][] results = new double[rows.size()][];
    for (int i = 0; i < results.length; i++) {
      results[i] = model.distributionForInstance(unlabelled.get(i)).clone();
    }
    return results;
  }
}
