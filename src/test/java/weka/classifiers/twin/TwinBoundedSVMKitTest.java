package weka.classifiers.twin;

import twinsvm.testing.ClassifierKit;

/** Weka's own tests of a classifier. */
public class TwinBoundedSVMKitTest extends ClassifierKit {
  public TwinBoundedSVMKitTest(String name) {
    super(name);
  }
}
