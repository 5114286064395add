package weka.filters.unsupervised.attribute;

import twinsvm.testing.TrialFilterKit;

/** Weka's own tests. */
public class ButterworthBandPassKitTest extends TrialFilterKit {
  public ButterworthBandPassKitTest(String name) {
    super(name, "-end 0.03");
  }
}
