package weka.classifiers.meta;

import twinsvm.testing.ClassifierKit;

/** Weka's own tests of a classifier. */
public class SemiBoostKitTest extends ClassifierKit {
  public SemiBoostKitTest(String name) {
    super(name);
  }
}
