package weka.classifiers.semisupervised;

import twinsvm.testing.ClassifierKit;

/** Weka's own tests of a classifier. */
public class SelfTrainingTransductiveSVMKitTest extends ClassifierKit {
  public SelfTrainingTransductiveSVMKitTest(String name) {
    super(name);
  }
}
