package weka.classifiers.semisupervised;

import twinsvm.bridge.TangentClassifier;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.options.Tuned;
import twinsvm.bridge.report.Citation;
import twinsvm.method.BinaryMethod;
import twinsvm.method.semi.TangentSpaceTwin;
import twinsvm.method.twin.TwinCosts;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;

/** The twin SVM with tangent space intrinsic manifold regularisation, TiTSVM. */
public class TangentSpaceTwinSVM extends TangentClassifier {
  private static final long serialVersionUID = 1;

  private double c1 = 1;
  private double c2 = 1;
  private double c3 = 1e-6;
  private double c4 = 1e-6;
  private double gamma1 = 1;

  @Override
  protected BinaryMethod method() {
    return new TangentSpaceTwin(manifold(), gamma1, new TwinCosts(c1, c2, c3, c4));
  }

  @Override
  protected String summary() {
    return "TiTSVM: a semi-supervised twin SVM with one function per class, each smooth along"
        + " the manifold on which the rows lie. The function nearer to 0 wins. Rows whose class"
        + " is missing are the unlabelled ones.";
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
      displayName = "c1",
      description = "The weight of the mean hinge loss that lifts function 1 on the second class.",
      commandLineParamName = "c1",
      commandLineParamSynopsis = "-c1 <number>",
      displayOrder = 1)
  @Range(above = 0)
  @Tuned(
      times = {0.1, 1, 10},
      with = "c2")
  public double getC1() {
    return c1;
  }

  public void setC1(double value) {
    c1 = value;
  }

  @OptionMetadata(
      displayName = "c2",
      description = "The weight of the mean hinge loss that lifts function 2 on the first class.",
      commandLineParamName = "c2",
      commandLineParamSynopsis = "-c2 <number>",
      displayOrder = 2)
  @Range(above = 0)
  public double getC2() {
    return c2;
  }

  public void setC2(double value) {
    c2 = value;
  }

  @OptionMetadata(
      displayName = "c3",
      description = "The ridge on the values and slopes of function 1.",
      commandLineParamName = "c3",
      commandLineParamSynopsis = "-c3 <number>",
      displayOrder = 3)
  @Range(above = 0)
  public double getC3() {
    return c3;
  }

  public void setC3(double value) {
    c3 = value;
  }

  @OptionMetadata(
      displayName = "c4",
      description = "The ridge on the values and slopes of function 2.",
      commandLineParamName = "c4",
      commandLineParamSynopsis = "-c4 <number>",
      displayOrder = 4)
  @Range(above = 0)
  public double getC4() {
    return c4;
  }

  public void setC4(double value) {
    c4 = value;
  }

  @OptionMetadata(
      displayName = "gamma1",
      description = "The weight that holds each function at 0 on its own class.",
      commandLineParamName = "gamma1",
      commandLineParamSynopsis = "-gamma1 <number>",
      displayOrder = 10)
  @Range(above = 0)
  public double getGamma1() {
    return gamma1;
  }

  public void setGamma1(double value) {
    gamma1 = value;
  }
}
