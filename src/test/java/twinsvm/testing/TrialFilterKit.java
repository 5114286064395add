package twinsvm.testing;

import weka.core.Instances;
import weka.filters.Filter;

/** Weka's kit on trials of four channels, in place of its sample data. */
public abstract class TrialFilterKit extends FilterKit {
  private final String options;

  protected TrialFilterKit(String name, String options) {
    super(name);
    this.options = options;
  }

  @Override
  public Filter getFilter() {
    return Schemes.create(super.getFilter().getClass(), "-channels 4 " + options);
  }

  @Override
  protected void setUp() throws Exception {
    super.setUp();
    m_Instances = getFilteredClassifierData();
  }

  @Override
  protected Instances getFilteredClassifierData() throws Exception {
    Instances trials = Data.reference("data/trials-train.arff");
    trials.deleteWithMissingClass();
    return trials;
  }
}
