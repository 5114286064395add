package weka.filters.supervised.attribute;

import twinsvm.testing.TrialFilterKit;

/** Weka's own tests. */
public class CommonSpatialPatternsKitTest extends TrialFilterKit {
  public CommonSpatialPatternsKitTest(String name) {
    super(name, "-pairs 1");
  }
}
