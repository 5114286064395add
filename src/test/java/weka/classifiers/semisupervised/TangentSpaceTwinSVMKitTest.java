package weka.classifiers.semisupervised;

import twinsvm.testing.ClassifierKit;

/** Weka's own tests of a classifier. */
public class TangentSpaceTwinSVMKitTest extends ClassifierKit {
  public TangentSpaceTwinSVMKitTest(String name) {
    super(name);
  }
}
