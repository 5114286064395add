package weka.classifiers.semisupervised;

import twinsvm.bridge.RowClassifier;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.options.Tuned;
import twinsvm.bridge.report.Citation;
import twinsvm.data.LabelledRows;
import twinsvm.method.semi.Mixture;
import twinsvm.method.semi.RowModel;
import twinsvm.solver.dispatch.Workspace;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;
import weka.gui.ProgrammaticProperty;

/** The semi-supervised Gaussian mixture, SSGMM. */
public class SemiSupervisedGaussianMixture extends RowClassifier {
  private static final long serialVersionUID = 1;

  private double ridge = 0.1;
  private int iterations = 500;

  @Override
  protected RowModel fit(LabelledRows data, Workspace work) {
    return new Mixture(ridge, iterations).fit(data, work);
  }

  @Override
  protected String summary() {
    return "SSGMM: fits one Gaussian to each class, and shares the unlabelled rows among them by"
        + " expectation maximisation. Use it where each class is roughly Gaussian. Rows whose"
        + " class is missing are the unlabelled ones.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.article(
        "B. M. Shahshahani and D. A. Landgrebe",
        "The effect of unlabeled samples in reducing the small sample size problem and mitigating"
            + " the Hughes phenomenon",
        "IEEE Transactions on Geoscience and Remote Sensing",
        1994);
  }

  @OptionMetadata(
      displayName = "ridge",
      description =
          "What is added to each variance, after scaling: higher makes the classes rounder.",
      commandLineParamName = "ridge",
      commandLineParamSynopsis = "-ridge <number>",
      displayOrder = 10)
  @Range(above = 0)
  @Tuned(times = {100, 10, 1, 0.1})
  public double getRidge() {
    return ridge;
  }

  public void setRidge(double value) {
    ridge = value;
  }

  @OptionMetadata(
      displayName = "iterations",
      description = "The most rounds of expectation maximisation.",
      commandLineParamName = "iterations",
      commandLineParamSynopsis = "-iterations <integer>",
      displayOrder = 11)
  @Range(atLeast = 1)
  public int getIterations() {
    return iterations;
  }

  public void setIterations(int value) {
    iterations = value;
  }

  @ProgrammaticProperty
  @Override
  public int getSeed() {
    return super.getSeed();
  }
}
