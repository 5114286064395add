package weka.classifiers.twin;

import twinsvm.testing.ClassifierKit;

/** Weka's own tests of a classifier. */
public class TwinSVRKitTest extends ClassifierKit {
  public TwinSVRKitTest(String name) {
    super(name);
  }
}
