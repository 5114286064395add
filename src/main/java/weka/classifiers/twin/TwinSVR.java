package weka.classifiers.twin;

import twinsvm.bridge.Citation;
import twinsvm.bridge.TwinRegressor;
import twinsvm.method.regression.RegressionMethod;
import twinsvm.method.regression.TwinBounds;
import weka.core.TechnicalInformation;
import weka.core.WeightedInstancesHandler;

/** Twin support vector regression, TSVR. */
public class TwinSVR extends TwinRegressor implements WeightedInstancesHandler {
  private static final long serialVersionUID = 1;

  @Override
  protected RegressionMethod method() {
    return new TwinBounds(bounds());
  }

  @Override
  protected String summary() {
    return "Twin support vector regression. It fits one function just below the targets and one"
        + " just above them, and predicts midway between the two.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.article(
        "X. Peng",
        "TSVR: an efficient twin support vector machine for regression",
        "Neural Networks",
        2010);
  }
}
