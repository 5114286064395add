package weka.classifiers.twin;

import twinsvm.testing.ClassifierKit;

/** Weka's own tests of a classifier. */
public class StochasticTwinParametricSVMKitTest extends ClassifierKit {
  public StochasticTwinParametricSVMKitTest(String name) {
    super(name);
  }
}
