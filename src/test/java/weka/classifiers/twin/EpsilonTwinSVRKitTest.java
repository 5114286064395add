package weka.classifiers.twin;

import twinsvm.testing.ClassifierKit;

/** Weka's own tests of a classifier. */
public class EpsilonTwinSVRKitTest extends ClassifierKit {
  public EpsilonTwinSVRKitTest(String name) {
    super(name);
  }
}
