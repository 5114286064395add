package weka.classifiers.svm;

import twinsvm.bridge.GeneralizedPinballClassifier;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.options.Tuned;
import twinsvm.bridge.report.Citation;
import twinsvm.method.BinaryMethod;
import twinsvm.method.svm.SmoothGeneralizedPinball;
import twinsvm.solver.papers.Algorithm;
import twinsvm.solver.papers.Bfgs;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;
import weka.core.WeightedInstancesHandler;

/** The SVM with a smoothed generalized pinball loss, QN-SSVM. */
public class SmoothGeneralizedPinballSVM extends GeneralizedPinballClassifier
    implements WeightedInstancesHandler {
  private static final long serialVersionUID = 1;

  /** The shared solvers, or the thesis's BFGS. */
  public enum Solver {
    EXACT,
    BFGS
  }

  private double cost = 1000;
  private double mu = 0.5;
  private Solver solver = Solver.EXACT;
  private int iterations = 1000;

  public SmoothGeneralizedPinballSVM() {
    super(0.25, 0.5);
  }

  @Override
  protected BinaryMethod method() {
    return new SmoothGeneralizedPinball(
        cost, pinball(), mu, solver == Solver.BFGS ? new Bfgs(iterations) : Algorithm.EXACT);
  }

  @Override
  protected void checkOptions() {
    requireMarginOutsideZone(pinball(), 1);
    if (solver == Solver.BFGS && mu == 0) {
      throw new IllegalArgumentException(
          "-solver bfgs needs a smooth loss, but -mu is 0. Raise -mu, or use -solver exact.");
    }
  }

  @Override
  protected String summary() {
    return "QN-SSVM: a support vector machine whose loss has a slope on each side of the margin,"
        + " an insensitive zone between them and rounded kinks. C weighs the mean loss, so more"
        + " rows do not make the fit tighter.";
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
      displayName = "c",
      description = "The weight of the mean loss: lower is smoother.",
      commandLineParamName = "C",
      commandLineParamSynopsis = "-C <number>",
      displayOrder = 1)
  @Range(above = 0)
  @Tuned(times = {0.001, 0.01, 0.1, 1, 10})
  public double getC() {
    return cost;
  }

  public void setC(double value) {
    cost = value;
  }

  @OptionMetadata(
      displayName = "mu",
      description = "How far the kinks of the loss are rounded: 0 leaves them sharp.",
      commandLineParamName = "mu",
      commandLineParamSynopsis = "-mu <number>",
      displayOrder = 20)
  @Range(atLeast = 0)
  public double getMu() {
    return mu;
  }

  public void setMu(double value) {
    mu = value;
  }

  @OptionMetadata(
      displayName = "solver",
      description =
          "The shared solvers (exact), or the thesis's (bfgs), whose tolerance is on the"
              + " gradient.",
      commandLineParamName = "solver",
      commandLineParamSynopsis = "-solver <name>",
      displayOrder = 21)
  public Solver getSolver() {
    return solver;
  }

  public void setSolver(Solver value) {
    solver = value;
  }

  @OptionMetadata(
      displayName = "iterations",
      description = "The most steps of bfgs.",
      commandLineParamName = "iterations",
      commandLineParamSynopsis = "-iterations <integer>",
      displayOrder = 22)
  @Range(atLeast = 1)
  public int getIterations() {
    return iterations;
  }

  public void setIterations(int value) {
    iterations = value;
  }
}
