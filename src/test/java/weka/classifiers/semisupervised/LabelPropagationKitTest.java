package weka.classifiers.semisupervised;

import twinsvm.testing.ClassifierKit;

/** Weka's own tests of a classifier. */
public class LabelPropagationKitTest extends ClassifierKit {
  public LabelPropagationKitTest(String name) {
    super(name);
  }
}
