package weka.classifiers.svm;

import twinsvm.testing.ClassifierKit;

/** Weka's own tests of a classifier. */
public class FeatureWeightingSVMKitTest extends ClassifierKit {
  public FeatureWeightingSVMKitTest(String name) {
    super(name);
  }
}
