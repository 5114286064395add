package weka.classifiers.twin;

import twinsvm.testing.ClassifierKit;

/** Weka's own tests of a classifier. */
public class ClusterWeightedTwinSVRKitTest extends ClassifierKit {
  public ClusterWeightedTwinSVRKitTest(String name) {
    super(name);
  }
}
