package weka.classifiers.svm;

import twinsvm.testing.ClassifierKit;

/** Weka's own tests of a classifier. */
public class MultiTargetSVRKitTest extends ClassifierKit {
  public MultiTargetSVRKitTest(String name) {
    super(name);
  }
}
