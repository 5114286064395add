package weka.classifiers.meta;

import twinsvm.testing.ClassifierKit;

/** Weka's own tests of a classifier. */
public class AssembleKitTest extends ClassifierKit {
  public AssembleKitTest(String name) {
    super(name);
  }
}
