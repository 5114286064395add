package weka.classifiers.twin;

import twinsvm.testing.ClassifierKit;

/** Weka's own tests of a classifier. */
public class L1LeastSquaresTwinSVMKitTest extends ClassifierKit {
  public L1LeastSquaresTwinSVMKitTest(String name) {
    super(name);
  }
}
