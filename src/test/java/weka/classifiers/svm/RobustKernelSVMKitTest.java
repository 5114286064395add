package weka.classifiers.svm;

import twinsvm.testing.ClassifierKit;

/** Weka's own tests of a classifier. */
public class RobustKernelSVMKitTest extends ClassifierKit {
  public RobustKernelSVMKitTest(String name) {
    super(name);
  }
}
