package weka.classifiers.twin;

import twinsvm.testing.ClassifierKit;

/** Weka's own tests of a classifier. */
public class ThreeWayFuzzyTwinSVMKitTest extends ClassifierKit {
  public ThreeWayFuzzyTwinSVMKitTest(String name) {
    super(name);
  }
}
