package weka.classifiers.semisupervised;

import twinsvm.bridge.WeightedGraphClassifier;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.options.Tuned;
import twinsvm.bridge.options.TwinHelp;
import twinsvm.bridge.report.Citation;
import twinsvm.method.BinaryMethod;
import twinsvm.method.semi.LaplacianTwin;
import twinsvm.method.twin.Distance;
import twinsvm.method.twin.PlaneNorm;
import twinsvm.method.twin.TwinCosts;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;

/** The Laplacian twin SVM, Lap-TSVM. */
public class LaplacianTwinSVM extends WeightedGraphClassifier {
  private static final long serialVersionUID = 1;

  private double c1 = 1;
  private double c2 = 1;
  private double c3 = 1;
  private double c4 = 1;
  private double gamma2 = 1e-3;
  private Distance distance = Distance.RAW;

  @Override
  protected BinaryMethod method() {
    return new LaplacianTwin(
        new TwinCosts(c1, c2, c3, c4), gamma2, graph(), PlaneNorm.KERNEL_SPACE.under(distance));
  }

  @Override
  protected String summary() {
    return "Lap-TSVM: a semi-supervised twin SVM whose two functions must also vary little between"
        + " neighbouring rows, labelled or not. Rows whose class is missing are the"
        + " unlabelled ones.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.article(
        "Z. Qi and Y. Tian and Y. Shi",
        "Laplacian twin support vector machine for semi-supervised classification",
        "Neural Networks",
        2012);
  }

  @OptionMetadata(
      displayName = "c1",
      description = TwinHelp.C1,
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
      description = TwinHelp.C2,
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
      description = TwinHelp.C3,
      commandLineParamName = "c3",
      commandLineParamSynopsis = "-c3 <number>",
      displayOrder = 3)
  @Range(above = 0)
  @Tuned(
      times = {100, 10, 1, 0.1, 0.01},
      with = "c4")
  public double getC3() {
    return c3;
  }

  public void setC3(double value) {
    c3 = value;
  }

  @OptionMetadata(
      displayName = "c4",
      description = TwinHelp.C4,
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
      displayName = "distance",
      description = TwinHelp.DISTANCE,
      commandLineParamName = "distance",
      commandLineParamSynopsis = "-distance <name>",
      displayOrder = 90)
  @Tuned
  public Distance getDistance() {
    return distance;
  }

  public void setDistance(Distance value) {
    distance = value;
  }

  @OptionMetadata(
      displayName = "gamma2",
      description = "The weight of the graph term: 0 gives the twin SVM of the labelled rows.",
      commandLineParamName = "gamma2",
      commandLineParamSynopsis = "-gamma2 <number>",
      displayOrder = 11)
  @Range(atLeast = 0)
  @Tuned(times = {100, 10, 1, 0.1})
  public double getGamma2() {
    return gamma2;
  }

  public void setGamma2(double value) {
    gamma2 = value;
  }
}
