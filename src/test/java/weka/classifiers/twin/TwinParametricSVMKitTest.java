package weka.classifiers.twin;

import twinsvm.testing.ClassifierKit;

/** Weka's own tests of a classifier. */
public class TwinParametricSVMKitTest extends ClassifierKit {
  public TwinParametricSVMKitTest(String name) {
    super(name);
  }
}
