package weka.classifiers.twin;

import twinsvm.testing.ClassifierKit;

/** Weka's own tests of a classifier. */
public class PinballTwinSVMKitTest extends ClassifierKit {
  public PinballTwinSVMKitTest(String name) {
    super(name);
  }
}
