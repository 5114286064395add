package weka.classifiers.svm;

import twinsvm.testing.ClassifierKit;

/** Weka's own tests of a classifier. */
public class PinballSVMKitTest extends ClassifierKit {
  public PinballSVMKitTest(String name) {
    super(name);
  }
}
