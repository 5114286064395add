package weka.classifiers.twin;

import twinsvm.bridge.TwinClassifier;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.report.Citation;
import twinsvm.method.BinaryMethod;
import twinsvm.method.twin.L1LeastSquaresTwin;
import twinsvm.solver.papers.Admm;
import twinsvm.solver.papers.Algorithm;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;
import weka.core.WeightedInstancesHandler;

/** The least squares twin SVM with absolute residuals, Lasso LSTSVM. */
public class L1LeastSquaresTwinSVM extends TwinClassifier implements WeightedInstancesHandler {
  private static final long serialVersionUID = 1;

  /** The shared solvers, or the paper's ADMM without and with momentum. */
  public enum Solver {
    EXACT,
    ADMM,
    ACCELERATED
  }

  private Solver solver = Solver.EXACT;
  private double rho = 1;
  private double alpha = 0.2;
  private double eta = 0.85;
  private int iterations = 10_000;

  public L1LeastSquaresTwinSVM() {
    super(0.25, 0.1);
  }

  @Override
  protected BinaryMethod method() {
    Algorithm admm = new Admm(rho, solver == Solver.ACCELERATED ? alpha : 0, eta, iterations);
    return new L1LeastSquaresTwin(costs(), solver == Solver.EXACT ? Algorithm.EXACT : admm, norm());
  }

  @Override
  protected String summary() {
    return "Lasso LSTSVM: a least squares twin SVM that penalises the absolute residuals of the"
        + " other class instead of their squares. The L1 norm is on the residuals, so no weight"
        + " becomes 0.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.other(
        "R. Fongmun and T. Mouktonglang",
        "Accelerated least squares twin support vector machine with L1-norm regularization"
            + " by ADMM",
        "AIMS Press",
        2025);
  }

  @OptionMetadata(
      displayName = "solver",
      description =
          "The shared solvers (exact), or the paper's two (admm, accelerated), whose"
              + " tolerance is on the change in a step.",
      commandLineParamName = "solver",
      commandLineParamSynopsis = "-solver <name>",
      displayOrder = 10)
  public Solver getSolver() {
    return solver;
  }

  public void setSolver(Solver value) {
    solver = value;
  }

  @OptionMetadata(
      displayName = "rho",
      description = "The penalty of ADMM, which sets its speed but not its answer.",
      commandLineParamName = "rho",
      commandLineParamSynopsis = "-rho <number>",
      displayOrder = 11)
  @Range(above = 0)
  public double getRho() {
    return rho;
  }

  public void setRho(double value) {
    rho = value;
  }

  @OptionMetadata(
      displayName = "alpha",
      description = "The momentum of accelerated ADMM.",
      commandLineParamName = "alpha",
      commandLineParamSynopsis = "-alpha <number>",
      displayOrder = 12)
  @Range(atLeast = 0, below = 1.0 / 3)
  public double getAlpha() {
    return alpha;
  }

  public void setAlpha(double value) {
    alpha = value;
  }

  @OptionMetadata(
      displayName = "eta",
      description = "The decay of the guard on that momentum: higher keeps it on for longer.",
      commandLineParamName = "eta",
      commandLineParamSynopsis = "-eta <number>",
      displayOrder = 13)
  @Range(above = 0, atMost = 1)
  public double getEta() {
    return eta;
  }

  public void setEta(double value) {
    eta = value;
  }

  @OptionMetadata(
      displayName = "iterations",
      description = "The most steps of ADMM.",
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
