package weka.classifiers.meta;

import twinsvm.testing.ClassifierKit;

/** Weka's own tests of a classifier. */
public class TriTrainingKitTest extends ClassifierKit {
  public TriTrainingKitTest(String name) {
    super(name);
  }
}
