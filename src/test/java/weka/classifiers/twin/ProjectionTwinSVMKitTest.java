package weka.classifiers.twin;

import twinsvm.testing.ClassifierKit;

/** Weka's own tests of a classifier. */
public class ProjectionTwinSVMKitTest extends ClassifierKit {
  public ProjectionTwinSVMKitTest(String name) {
    super(name);
  }
}
