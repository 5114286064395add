package weka.classifiers.semisupervised;

import twinsvm.testing.ClassifierKit;

/** Weka's own tests of a classifier. */
public class TangentSpaceSVRKitTest extends ClassifierKit {
  public TangentSpaceSVRKitTest(String name) {
    super(name);
  }
}
