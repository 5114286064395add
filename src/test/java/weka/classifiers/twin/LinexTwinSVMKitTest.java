package weka.classifiers.twin;

import twinsvm.testing.ClassifierKit;

/** Weka's own tests of a classifier. */
public class LinexTwinSVMKitTest extends ClassifierKit {
  public LinexTwinSVMKitTest(String name) {
    super(name);
  }
}
