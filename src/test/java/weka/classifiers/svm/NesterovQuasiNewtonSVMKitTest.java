package weka.classifiers.svm;

import twinsvm.testing.ClassifierKit;

/** Weka's own tests of a classifier. */
public class NesterovQuasiNewtonSVMKitTest extends ClassifierKit {
  public NesterovQuasiNewtonSVMKitTest(String name) {
    super(name);
  }
}
