package weka.classifiers.twin;

import twinsvm.bridge.TwinClassifier;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.report.Citation;
import twinsvm.method.BinaryMethod;
import twinsvm.method.twin.LinexTwin;
import twinsvm.method.twin.PlaneNorm;
import twinsvm.solver.papers.Adam;
import twinsvm.solver.papers.Algorithm;
import twinsvm.solver.papers.Sampling;
import twinsvm.solver.papers.Stochastic;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;
import weka.core.WeightedInstancesHandler;

/** The least squares twin bounded SVM with the LINEX loss, LSTBSVM-linex. */
public class LinexTwinSVM extends TwinClassifier implements WeightedInstancesHandler {
  private static final long serialVersionUID = 1;

  /** The shared solvers, or the thesis's Adam. */
  public enum Solver {
    EXACT,
    ADAM
  }

  private double asymmetry = 1;
  private Solver solver = Solver.EXACT;
  private double eta = 0.03;
  private int batch = 64;
  private int iterations = 2000;

  public LinexTwinSVM() {
    super(1, 0.01);
  }

  @Override
  protected BinaryMethod method() {
    Algorithm adam = new Stochastic(Sampling.perTerm(batch), new Adam(eta), iterations);
    return new LinexTwin(
        costs(),
        asymmetry,
        solver == Solver.ADAM ? adam : Algorithm.EXACT,
        PlaneNorm.COEFFICIENTS.under(getDistance()));
  }

  @Override
  protected void checkOptions() {
    if (asymmetry == 0) {
      throw new IllegalArgumentException(
          "Option -a must not be 0, where the loss vanishes. Try 1, or -1 for mislabelled rows.");
    }
  }

  @Override
  protected String summary() {
    return "LSTBSVM-linex: a least squares twin SVM with the LINEX loss, which is exponential on"
        + " one side of the margin and nearly linear on the other. Each class counts by its"
        + " mean, so a rare class weighs as much as a common one.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.thesis(
        "D. Makmuang",
        "Enhanced pattern classification via noise-insensitive loss functions in support"
            + " vector machines optimized by first and second order methods",
        "Naresuan University",
        2024);
  }

  @OptionMetadata(
      displayName = "a",
      description =
          "The asymmetry of the loss, not 0: above 0 violators pay exponentially, below 0"
              + " about linearly.",
      commandLineParamName = "a",
      commandLineParamSynopsis = "-a <number>",
      displayOrder = 10)
  @Range(atLeast = -20, atMost = 20)
  public double getA() {
    return asymmetry;
  }

  public void setA(double value) {
    asymmetry = value;
  }

  @OptionMetadata(
      displayName = "solver",
      description = "The shared solvers (exact), or the thesis's stochastic one (adam).",
      commandLineParamName = "solver",
      commandLineParamSynopsis = "-solver <name>",
      displayOrder = 11)
  public Solver getSolver() {
    return solver;
  }

  public void setSolver(Solver value) {
    solver = value;
  }

  @OptionMetadata(
      displayName = "eta",
      description = "The first step size of adam.",
      commandLineParamName = "eta",
      commandLineParamSynopsis = "-eta <number>",
      displayOrder = 12)
  @Range(above = 0)
  public double getEta() {
    return eta;
  }

  public void setEta(double value) {
    eta = value;
  }

  @OptionMetadata(
      displayName = "batch",
      description = "The rows of each class in a step of adam, with 0 for all.",
      commandLineParamName = "batch",
      commandLineParamSynopsis = "-batch <integer>",
      displayOrder = 13)
  @Range(atLeast = 0)
  public int getBatch() {
    return batch;
  }

  public void setBatch(int value) {
    batch = value;
  }

  @OptionMetadata(
      displayName = "iterations",
      description = "The steps of adam for each plane.",
      commandLineParamName = "iterations",
      commandLineParamSynopsis = "-iterations <integer>",
      displayOrder = 14)
  @Range(atLeast = 1)
  public int getIterations() {
    return iterations;
  }

  public void setIterations(int value) {
    iterations = value;
  }
}
