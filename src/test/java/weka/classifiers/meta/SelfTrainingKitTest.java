package weka.classifiers.meta;

import twinsvm.testing.ClassifierKit;

/** Weka's own tests of a classifier. */
public class SelfTrainingKitTest extends ClassifierKit {
  public SelfTrainingKitTest(String name) {
    super(name);
  }
}
