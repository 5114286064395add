package weka.classifiers.twin;

import twinsvm.testing.ClassifierKit;

/** Weka's own tests of a classifier. */
public class TwinMarginDistributionMachineKitTest extends ClassifierKit {
  public TwinMarginDistributionMachineKitTest(String name) {
    super(name);
  }
}
