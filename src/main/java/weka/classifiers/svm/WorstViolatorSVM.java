package weka.classifiers.svm;

import twinsvm.bridge.KernelClassifier;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.options.Tuned;
import twinsvm.bridge.report.Citation;
import twinsvm.method.BinaryMethod;
import twinsvm.method.online.CyclicViolators;
import twinsvm.method.online.UpdateOrder;
import twinsvm.method.online.WorstViolators;
import twinsvm.selection.ClassRule;
import twinsvm.selection.Votes;
import weka.classifiers.functions.supportVector.AutoRBFKernel;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;

/** The kernel classifiers OLLAWV and OLLA-L2, which add one violating row at a time. */
public class WorstViolatorSVM extends KernelClassifier {
  private static final long serialVersionUID = 1;

  private UpdateOrder solver = UpdateOrder.WORST_VIOLATOR;
  private double margin = 0.1;
  private double cost = 1;
  private int maxVectors;
  private int epochs = 2;
  private boolean noBias;

  public WorstViolatorSVM() {
    setKernel(new AutoRBFKernel());
  }

  @Override
  protected BinaryMethod method() {
    return solver == UpdateOrder.CYCLIC
        ? new CyclicViolators(cost, epochs, maxVectors, !noBias)
        : new WorstViolators(cost, margin, maxVectors, !noBias);
  }

  @Override
  protected ClassRule classRule() {
    return new Votes();
  }

  @Override
  protected String summary() {
    return "OLLAWV: a quick, sparse kernel classifier that keeps adding the row it gets most"
        + " wrong, until all the others are right by a margin. It solves no optimisation problem"
        + " and draws nothing at random, so -tolerance, -landmarks and -S do not change its"
        + " planes. With -solver cyclic it is OLLA-L2.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.article(
        "G. Melki and V. Kecman and S. Ventura and A. Cano",
        "OLLAWV: OnLine Learning Algorithm using Worst-Violators",
        "Applied Soft Computing",
        2018);
  }

  @OptionMetadata(
      displayName = "solver",
      description =
          "The row that each step takes: the worst violator (OLLAWV), or each violator in turn"
              + " (OLLA-L2).",
      commandLineParamName = "solver",
      commandLineParamSynopsis = "-solver <name>",
      displayOrder = 1)
  public UpdateOrder getSolver() {
    return solver;
  }

  public void setSolver(UpdateOrder value) {
    solver = value;
  }

  @OptionMetadata(
      displayName = "margin",
      description =
          "The margin, as a share of C, at which worst-violator stops: higher keeps more rows.",
      commandLineParamName = "margin",
      commandLineParamSynopsis = "-margin <number>",
      displayOrder = 2)
  @Range(atLeast = 0)
  @Tuned(times = {0.1, 0.3, 1, 3})
  public double getMargin() {
    return margin;
  }

  public void setMargin(double value) {
    margin = value;
  }

  @OptionMetadata(
      displayName = "c",
      description =
          "The size of the steps; under worst-violator it only scales the decision values.",
      commandLineParamName = "C",
      commandLineParamSynopsis = "-C <number>",
      displayOrder = 3)
  @Range(above = 0)
  public double getC() {
    return cost;
  }

  public void setC(double value) {
    cost = value;
  }

  @OptionMetadata(
      displayName = "maxVectors",
      description =
          "The most steps, and so rows kept, for each pair of classes, with 0 for no limit.",
      commandLineParamName = "max-vectors",
      commandLineParamSynopsis = "-max-vectors <integer>",
      displayOrder = 4)
  @Range(atLeast = 0)
  public int getMaxVectors() {
    return maxVectors;
  }

  public void setMaxVectors(int value) {
    maxVectors = value;
  }

  @OptionMetadata(
      displayName = "epochs",
      description = "The passes that the cyclic solver makes over the rows.",
      commandLineParamName = "epochs",
      commandLineParamSynopsis = "-epochs <integer>",
      displayOrder = 5)
  @Range(atLeast = 1)
  public int getEpochs() {
    return epochs;
  }

  public void setEpochs(int value) {
    epochs = value;
  }

  @OptionMetadata(
      displayName = "noBias",
      description = "Leaves the constant term out of the plane.",
      commandLineParamName = "no-bias",
      commandLineParamSynopsis = "-no-bias",
      commandLineParamIsFlag = true,
      displayOrder = 6)
  public boolean getNoBias() {
    return noBias;
  }

  public void setNoBias(boolean value) {
    noBias = value;
  }
}
