package weka.classifiers.meta;

import twinsvm.testing.ClassifierKit;

/** Weka's own tests of a classifier. */
public class CoTrainingKitTest extends ClassifierKit {
  public CoTrainingKitTest(String name) {
    super(name);
  }
}
