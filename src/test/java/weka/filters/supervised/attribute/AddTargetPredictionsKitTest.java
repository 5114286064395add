package weka.filters.supervised.attribute;

import twinsvm.testing.FilterKit;
import twinsvm.testing.Numeric;
import weka.classifiers.meta.FilteredClassifier;
import weka.classifiers.twin.TwinSVR;
import weka.core.Attribute;
import weka.core.Instances;

/** Weka's own tests of a filter. */
public class AddTargetPredictionsKitTest extends FilterKit {
  public AddTargetPredictionsKitTest(String name) {
    super(name);
  }

  @Override
  protected void setUp() throws Exception {
    super.setUp();
    m_Instances.deleteAttributeType(Attribute.STRING);
    m_Instances.setClass(m_Instances.attribute("NumericAtt1"));
  }

  @Override
  protected FilteredClassifier getFilteredClassifier() {
    FilteredClassifier classifier = super.getFilteredClassifier();
    classifier.setClassifier(new TwinSVR());
    return classifier;
  }

  @Override
  protected Instances getFilteredClassifierData() {
    return Numeric.mixed(30, 1);
  }
}
