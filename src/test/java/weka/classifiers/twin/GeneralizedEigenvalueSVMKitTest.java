package weka.classifiers.twin;

import twinsvm.testing.ClassifierKit;

/** Weka's own tests of a classifier. */
public class GeneralizedEigenvalueSVMKitTest extends ClassifierKit {
  public GeneralizedEigenvalueSVMKitTest(String name) {
    super(name);
  }
}
