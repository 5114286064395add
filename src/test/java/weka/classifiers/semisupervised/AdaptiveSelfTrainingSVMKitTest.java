package weka.classifiers.semisupervised;

import twinsvm.testing.ClassifierKit;

/** Weka's own tests of a classifier. */
public class AdaptiveSelfTrainingSVMKitTest extends ClassifierKit {
  public AdaptiveSelfTrainingSVMKitTest(String name) {
    super(name);
  }
}
