package weka.classifiers.svm;

import twinsvm.testing.ClassifierKit;

/** Weka's own tests of a classifier. */
public class ExtremeLossSVMKitTest extends ClassifierKit {
  public ExtremeLossSVMKitTest(String name) {
    super(name);
  }
}
