package twinsvm.testing;

import weka.clusterers.AbstractClustererTest;
import weka.clusterers.Clusterer;

/** Weka's test kit for the clusterer that a subclass is named after: FooKitTest tests Foo. */
public abstract class ClustererKit extends AbstractClustererTest {

  protected ClustererKit(String name) {
    super(name);
  }

  @Override
  public Clusterer getClusterer() {
    return Kits.scheme(this, Clusterer.class);
  }

  @Override
  public void testRegression() throws Exception {
    Kits.requireReference(this);
    super.testRegression();
  }
}
