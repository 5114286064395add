package weka.classifiers.twin;

import twinsvm.testing.ClassifierKit;

/** Weka's own tests of a classifier. */
public class FuzzyTwinSVMKitTest extends ClassifierKit {
  public FuzzyTwinSVMKitTest(String name) {
    super(name);
  }
}
