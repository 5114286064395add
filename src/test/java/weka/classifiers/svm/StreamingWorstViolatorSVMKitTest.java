package weka.classifiers.svm;

import twinsvm.testing.ClassifierKit;

/** Weka's own tests of a classifier. */
public class StreamingWorstViolatorSVMKitTest extends ClassifierKit {
  public StreamingWorstViolatorSVMKitTest(String name) {
    super(name);
  }
}
