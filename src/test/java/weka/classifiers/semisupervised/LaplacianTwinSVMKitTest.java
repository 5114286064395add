package weka.classifiers.semisupervised;

import twinsvm.testing.ClassifierKit;

/** Weka's own tests of a classifier. */
public class LaplacianTwinSVMKitTest extends ClassifierKit {
  public LaplacianTwinSVMKitTest(String name) {
    super(name);
  }
}
