package weka.classifiers.semisupervised;

import twinsvm.bridge.TangentClassifier;
import twinsvm.bridge.options.GraphHelp;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.options.Tuned;
import twinsvm.bridge.report.Citation;
import twinsvm.method.BinaryMethod;
import twinsvm.method.semi.TangentSpace;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;

/** The SVM with tangent space intrinsic manifold regularisation, TiSVM. */
public class TangentSpaceSVM extends TangentClassifier {
  private static final long serialVersionUID = 1;

  private double gamma1 = 1;
  private double ridge = 1e-6;

  @Override
  protected BinaryMethod method() {
    return new TangentSpace(manifold(), gamma1, ridge);
  }

  @Override
  protected String summary() {
    return "TiSVM: a semi-supervised SVM that spreads a few labels along the manifold on which"
        + " the rows lie. It fits a value and a slope at every row, labelled or not, and makes"
        + " neighbours agree. Rows whose class is missing are the unlabelled ones.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.article(
        "S. Sun and X. Xie",
        "Semi-supervised support vector machines with tangent space intrinsic manifold"
            + " regularization",
        "IEEE Transactions on Neural Networks and Learning Systems",
        2016);
  }

  @OptionMetadata(
      displayName = "gamma1",
      description = GraphHelp.SLOPES,
      commandLineParamName = "gamma1",
      commandLineParamSynopsis = "-gamma1 <number>",
      displayOrder = 10)
  @Range(above = 0)
  @Tuned(times = {10, 1, 0.1, 0.01})
  public double getGamma1() {
    return gamma1;
  }

  public void setGamma1(double value) {
    gamma1 = value;
  }

  @OptionMetadata(
      displayName = "ridge",
      description = GraphHelp.RIDGE,
      commandLineParamName = "ridge",
      commandLineParamSynopsis = "-ridge <number>",
      displayOrder = 14)
  @Range(above = 0)
  public double getRidge() {
    return ridge;
  }

  public void setRidge(double value) {
    ridge = value;
  }
}
