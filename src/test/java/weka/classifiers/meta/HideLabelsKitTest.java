package weka.classifiers.meta;

import twinsvm.testing.ClassifierKit;

/** Weka's own tests of a classifier. */
public class HideLabelsKitTest extends ClassifierKit {
  public HideLabelsKitTest(String name) {
    super(name);
  }
}
