package weka.classifiers.semisupervised;

import twinsvm.testing.ClassifierKit;

/** Weka's own tests of a classifier. */
public class TangentSpaceSVMKitTest extends ClassifierKit {
  public TangentSpaceSVMKitTest(String name) {
    super(name);
  }
}
