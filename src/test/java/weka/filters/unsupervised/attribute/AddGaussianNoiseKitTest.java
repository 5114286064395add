package weka.filters.unsupervised.attribute;

import twinsvm.testing.FilterKit;

/** Weka's own tests. */
public class AddGaussianNoiseKitTest extends FilterKit {
  public AddGaussianNoiseKitTest(String name) {
    super(name);
  }
}
