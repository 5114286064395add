package weka.classifiers.twin;

import twinsvm.bridge.KernelClassifier;
import twinsvm.bridge.options.Conflicts;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.options.Tuned;
import twinsvm.bridge.report.Citation;
import twinsvm.method.BinaryMethod;
import twinsvm.method.twin.ParametricMargins;
import twinsvm.method.twin.ParametricTwin;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;
import weka.core.WeightedInstancesHandler;

/** The twin parametric-margin SVM, TPMSVM. */
public class TwinParametricSVM extends KernelClassifier implements WeightedInstancesHandler {
  private static final long serialVersionUID = 1;

  private double c1 = 1;
  private double c2 = 1;
  private double nu1 = 0.3;
  private double nu2 = 0.3;

  @Override
  protected BinaryMethod method() {
    return new ParametricTwin(new ParametricMargins(c1, c2, nu1, nu2));
  }

  @Override
  protected void checkOptions() {
    Conflicts.requireBelow("-nu1", nu1, "-c1", c1, "plane 1 has no optimum");
    Conflicts.requireBelow("-nu2", nu2, "-c2", c2, "plane 2 has no optimum");
  }

  @Override
  protected String summary() {
    return "TPMSVM: a twin SVM whose planes bound their classes instead of passing through them."
        + " A share nu / c of each class lies beyond its plane, and the boundary runs midway"
        + " between the planes.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.article(
        "X. Peng",
        "TPMSVM: A novel twin parametric-margin support vector machine for pattern"
            + " recognition",
        "Pattern Recognition",
        2011);
  }

  @OptionMetadata(
      displayName = "c1",
      description =
          "The weight of the loss that keeps the first class above plane 1: higher than nu1.",
      commandLineParamName = "c1",
      commandLineParamSynopsis = "-c1 <number>",
      displayOrder = 1)
  @Range(above = 0)
  @Tuned(
      times = {0.25, 1, 4},
      with = "c2")
  public double getC1() {
    return c1;
  }

  public void setC1(double value) {
    c1 = value;
  }

  @OptionMetadata(
      displayName = "c2",
      description =
          "The weight of the loss that keeps the second class below plane 2: higher than" + " nu2.",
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
      displayName = "nu1",
      description = "How hard plane 1 pushes the mean of the second class away.",
      commandLineParamName = "nu1",
      commandLineParamSynopsis = "-nu1 <number>",
      displayOrder = 3)
  @Range(above = 0)
  @Tuned(
      times = {2.5, 1.5, 1, 0.5, 0.1},
      with = "nu2")
  public double getNu1() {
    return nu1;
  }

  public void setNu1(double value) {
    nu1 = value;
  }

  @OptionMetadata(
      displayName = "nu2",
      description = "How hard plane 2 pushes the mean of the first class away.",
      commandLineParamName = "nu2",
      commandLineParamSynopsis = "-nu2 <number>",
      displayOrder = 4)
  @Range(above = 0)
  public double getNu2() {
    return nu2;
  }

  public void setNu2(double value) {
    nu2 = value;
  }
}
