package weka.classifiers.semisupervised;

import twinsvm.testing.ClassifierKit;

/** Weka's own tests of a classifier. */
public class AsymmetricLaplacianSVMKitTest extends ClassifierKit {
  public AsymmetricLaplacianSVMKitTest(String name) {
    super(name);
  }
}
