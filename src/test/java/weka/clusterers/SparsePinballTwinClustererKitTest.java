package weka.clusterers;

import twinsvm.testing.ClustererKit;

/** Weka's own tests of a clusterer. */
public class SparsePinballTwinClustererKitTest extends ClustererKit {
  public SparsePinballTwinClustererKitTest(String name) {
    super(name);
  }
}
