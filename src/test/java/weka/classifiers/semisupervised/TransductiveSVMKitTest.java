package weka.classifiers.semisupervised;

import twinsvm.testing.ClassifierKit;

/** Weka's own tests of a classifier. */
public class TransductiveSVMKitTest extends ClassifierKit {
  public TransductiveSVMKitTest(String name) {
    super(name);
  }
}
