package weka.classifiers.twin;

import twinsvm.testing.ClassifierKit;

/** Weka's own tests of a classifier. */
public class NonparallelSVMKitTest extends ClassifierKit {
  public NonparallelSVMKitTest(String name) {
    super(name);
  }
}
