package weka.classifiers.semisupervised;

import twinsvm.testing.ClassifierKit;

/** Weka's own tests of a classifier. */
public class SemiSupervisedGaussianMixtureKitTest extends ClassifierKit {
  public SemiSupervisedGaussianMixtureKitTest(String name) {
    super(name);
  }
}
