package weka.classifiers.semisupervised;

import twinsvm.testing.ClassifierKit;

/** Weka's own tests of a classifier. */
public class LabelSpreadingKitTest extends ClassifierKit {
  public LabelSpreadingKitTest(String name) {
    super(name);
  }
}
