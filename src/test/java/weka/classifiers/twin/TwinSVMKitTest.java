package weka.classifiers.twin;

import twinsvm.testing.ClassifierKit;

/** Weka's own tests of a classifier. */
public class TwinSVMKitTest extends ClassifierKit {
  public TwinSVMKitTest(String name) {
    super(name);
  }
}
