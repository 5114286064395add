package weka.classifiers.twin;

import twinsvm.testing.ClassifierKit;

/** Weka's own tests of a classifier. */
public class LeastSquaresTwinSVMKitTest extends ClassifierKit {
  public LeastSquaresTwinSVMKitTest(String name) {
    super(name);
  }
}
