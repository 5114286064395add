package weka.classifiers.semisupervised;

import twinsvm.testing.ClassifierKit;

/** Weka's own tests of a classifier. */
public class LaplacianSVMKitTest extends ClassifierKit {
  public LaplacianSVMKitTest(String name) {
    super(name);
  }
}
