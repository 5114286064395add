package weka.classifiers.twin;

import twinsvm.testing.ClassifierKit;

/** Weka's own tests of a classifier. */
public class GeneralizedPinballTwinSVMKitTest extends ClassifierKit {
  public GeneralizedPinballTwinSVMKitTest(String name) {
    super(name);
  }
}
