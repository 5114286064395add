package weka.classifiers.twin;

import twinsvm.bridge.TwinRegressor;
import twinsvm.bridge.report.Citation;
import twinsvm.method.regression.RegressionMethod;
import twinsvm.method.regression.TwinBounds;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;
import weka.core.WeightedInstancesHandler;

/** Twin support vector regression, TSVR. */
public class TwinSVR extends TwinRegressor implements WeightedInstancesHandler {
  private static final long serialVersionUID = 1;

  private boolean kernelTrick;

  @Override
  protected RegressionMethod method() {
    return new TwinBounds(bounds(), kernelTrick);
  }

  @Override
  protected String summary() {
    return "TSVR: twin support vector regression. It fits one function just below the targets"
        + " and one just above them, and predicts midway between the two.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.article(
        "X. Peng",
        "TSVR: an efficient twin support vector machine for regression",
        "Neural Networks",
        2010);
  }

  @OptionMetadata(
      displayName = "kernelTrick",
      description =
          "Puts the ridge on the norm in the kernel's own space, in place of the paper's surface;"
              + " the model then keeps every row.",
      commandLineParamName = "kernel-trick",
      commandLineParamSynopsis = "-kernel-trick",
      commandLineParamIsFlag = true,
      displayOrder = 10)
  public boolean getKernelTrick() {
    return kernelTrick;
  }

  public void setKernelTrick(boolean value) {
    kernelTrick = value;
  }
}
