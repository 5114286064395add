package weka.classifiers.semisupervised;

import twinsvm.testing.ClassifierKit;

/** Weka's own tests of a classifier. */
public class RobustTransductiveSVMKitTest extends ClassifierKit {
  public RobustTransductiveSVMKitTest(String name) {
    super(name);
  }
}
