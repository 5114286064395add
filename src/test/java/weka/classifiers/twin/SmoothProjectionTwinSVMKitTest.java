package weka.classifiers.twin;

import twinsvm.testing.ClassifierKit;

/** Weka's own tests of a classifier. */
public class SmoothProjectionTwinSVMKitTest extends ClassifierKit {
  public SmoothProjectionTwinSVMKitTest(String name) {
    super(name);
  }
}
