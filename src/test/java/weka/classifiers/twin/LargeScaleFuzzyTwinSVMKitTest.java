package weka.classifiers.twin;

import twinsvm.testing.ClassifierKit;

/** Weka's own tests of a classifier. */
public class LargeScaleFuzzyTwinSVMKitTest extends ClassifierKit {
  public LargeScaleFuzzyTwinSVMKitTest(String name) {
    super(name);
  }
}
