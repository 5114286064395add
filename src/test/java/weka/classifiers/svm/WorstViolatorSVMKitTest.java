package weka.classifiers.svm;

import twinsvm.testing.ClassifierKit;

/** Weka's own tests of a classifier. */
public class WorstViolatorSVMKitTest extends ClassifierKit {
  public WorstViolatorSVMKitTest(String name) {
    super(name);
  }
}
