package weka.classifiers.svm;

import twinsvm.testing.ClassifierKit;

/** Weka's own tests of a classifier. */
public class ChanceConstrainedSVMKitTest extends ClassifierKit {
  public ChanceConstrainedSVMKitTest(String name) {
    super(name);
  }
}
