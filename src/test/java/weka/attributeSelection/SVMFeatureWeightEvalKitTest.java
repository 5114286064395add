package weka.attributeSelection;

import twinsvm.testing.EvaluatorKit;

/** Weka's own tests of a classifier. */
public class SVMFeatureWeightEvalKitTest extends EvaluatorKit {
  public SVMFeatureWeightEvalKitTest(String name) {
    super(name);
  }
}
