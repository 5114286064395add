package weka.classifiers.twin;

import twinsvm.testing.ClassifierKit;

/** Weka's own tests of a classifier. */
public class LargeScalePinballTwinSVMKitTest extends ClassifierKit {
  public LargeScalePinballTwinSVMKitTest(String name) {
    super(name);
  }
}
