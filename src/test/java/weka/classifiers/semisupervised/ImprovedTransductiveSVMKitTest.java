package weka.classifiers.semisupervised;

import twinsvm.testing.ClassifierKit;

/** Weka's own tests of a classifier. */
public class ImprovedTransductiveSVMKitTest extends ClassifierKit {
  public ImprovedTransductiveSVMKitTest(String name) {
    super(name);
  }
}
