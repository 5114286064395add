package weka.classifiers.semisupervised;

import twinsvm.bridge.BalancedClassifier;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.report.Citation;
import twinsvm.method.BinaryMethod;
import twinsvm.method.semi.GeodesicTransductive;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;

/** The transductive SVM on attributes and geodesic coordinates, ITSVM. */
public class ImprovedTransductiveSVM extends BalancedClassifier {
  private static final long serialVersionUID = 1;

  private double rho = 1;
  private double delta = 0.01;

  public ImprovedTransductiveSVM() {
    super("0");
  }

  @Override
  protected boolean measuresAttributes() {
    return true;
  }

  @Override
  protected BinaryMethod method() {
    return new GeodesicTransductive(transductive(), true, rho, delta);
  }

  @Override
  protected boolean usesAngles() {
    return true;
  }

  @Override
  protected String summary() {
    return "ITSVM: a transductive SVM for very few labels, which assumes classes of equal size."
        + " It adds coordinates from the shortest paths between rows to their attributes. Rows"
        + " whose class is missing are the unlabelled ones.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.article(
        "Y. Xu and J. Hua and H. Zhang and R. Hu and X. Huang and J. Liu and F. Guo",
        "Improved transductive support vector machine for a small labelled set in motor"
            + " imagery-based brain-computer interface",
        "Computational Intelligence and Neuroscience",
        2019);
  }

  @OptionMetadata(
      displayName = "rho",
      description = "How much a path of short edges is favoured over one long edge.",
      commandLineParamName = "rho",
      commandLineParamSynopsis = "-rho <number>",
      displayOrder = 10)
  @Range(above = 0, atMost = 300)
  public double getRho() {
    return rho;
  }

  public void setRho(double value) {
    rho = value;
  }

  @OptionMetadata(
      displayName = "delta",
      description =
          "Geodesic coordinates are kept if their variance is above this share of the"
              + " largest.",
      commandLineParamName = "delta",
      commandLineParamSynopsis = "-delta <number>",
      displayOrder = 11)
  @Range(above = 0, below = 1)
  public double getDelta() {
    return delta;
  }

  public void setDelta(double value) {
    delta = value;
  }
}
