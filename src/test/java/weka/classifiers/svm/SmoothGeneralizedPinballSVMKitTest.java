package weka.classifiers.svm;

import twinsvm.testing.ClassifierKit;

/** Weka's own tests of a classifier. */
public class SmoothGeneralizedPinballSVMKitTest extends ClassifierKit {
  public SmoothGeneralizedPinballSVMKitTest(String name) {
    super(name);
  }
}
