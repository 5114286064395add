package twinsvm.testing;

import weka.filters.AbstractFilterTest;
import weka.filters.Filter;

/** Weka's test kit for the filter that a subclass is named after: FooKitTest tests Foo. */
public abstract class FilterKit extends AbstractFilterTest {

  protected FilterKit(String name) {
    super(name);
  }

  @Override
  public Filter getFilter() {
    return Kits.scheme(this, Filter.class);
  }

  @Override
  public void testRegression() {
    Kits.requireReference(this);
    super.testRegression();
  }
}
