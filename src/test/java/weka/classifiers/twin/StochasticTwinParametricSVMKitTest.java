package weka.classifiers.twin;

import twinsvm.testing.ClassifierKit;
import weka.classifiers.Classifier;

/** Weka's own tests of a classifier. */
public class StochasticTwinParametricSVMKitTest extends ClassifierKit {
  public StochasticTwinParametricSVMKitTest(String name) {
    super(name);
  }

  /** The kit trains hundreds of models on a few rows, which need far fewer steps. */
  @Override
  public Classifier getClassifier() {
    StochasticTwinParametricSVM scheme = new StochasticTwinParametricSVM();
    scheme.setIterations(5000);
    return scheme;
  }
}
