package weka.classifiers.twin;

import twinsvm.bridge.TwinClassifier;
import twinsvm.bridge.report.Citation;
import twinsvm.method.BinaryMethod;
import twinsvm.method.twin.GeneralizedEigenvalue;
import weka.core.TechnicalInformation;
import weka.gui.ProgrammaticProperty;

/** The proximal SVM via generalized eigenvalues, GEPSVM. */
public class GeneralizedEigenvalueSVM extends TwinClassifier {
  private static final long serialVersionUID = 1;

  public GeneralizedEigenvalueSVM() {
    super(1, 10);
  }

  @Override
  protected BinaryMethod method() {
    return new GeneralizedEigenvalue(getC3(), getC4(), norm());
  }

  @Override
  protected String summary() {
    return "GEPSVM, the forerunner of the twin SVMs: each plane minimises the ratio of its squared"
        + " values on its own class to those on the other. Its accuracy varies erratically"
        + " with the ridges, so tune them.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.article(
        "O. L. Mangasarian and E. W. Wild",
        "Multisurface proximal support vector machine classification via generalized eigenvalues",
        "IEEE Transactions on Pattern Analysis and Machine Intelligence",
        2006);
  }

  @ProgrammaticProperty
  @Override
  public double getC1() {
    return super.getC1();
  }

  @ProgrammaticProperty
  @Override
  public double getC2() {
    return super.getC2();
  }
}
