package weka.classifiers.svm;

import twinsvm.testing.ClassifierKit;

/** Weka's own tests of a classifier. */
public class SinglePerturbationSVMKitTest extends ClassifierKit {
  public SinglePerturbationSVMKitTest(String name) {
    super(name);
  }
}
