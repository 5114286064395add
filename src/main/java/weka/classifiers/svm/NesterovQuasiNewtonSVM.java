package weka.classifiers.svm;

import twinsvm.bridge.KernelClassifier;
import twinsvm.bridge.options.Conflicts;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.options.Tuned;
import twinsvm.bridge.report.Citation;
import twinsvm.method.BinaryMethod;
import twinsvm.method.svm.MeanSquaredHinge;
import twinsvm.solver.papers.Algorithm;
import twinsvm.solver.papers.NesterovQuasiNewton;
import twinsvm.solver.papers.Sampling;
import twinsvm.solver.papers.Stochastic;
import weka.classifiers.functions.supportVector.Kernel;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;
import weka.gui.ProgrammaticProperty;

/** The linear squared-hinge SVM, trained by RES-NAQ. */
public class NesterovQuasiNewtonSVM extends KernelClassifier {
  private static final long serialVersionUID = 1;

  /** The thesis's stochastic quasi-Newton method, or the shared solvers. */
  public enum Solver {
    RESNAQ,
    EXACT
  }

  private double lambda = 0.01;
  private Solver solver = Solver.RESNAQ;
  private double delta = 0.001;
  private double gamma = 0.001;
  private double mu = 0.9;
  private double eta = 0.1;
  private double t0 = 100;
  private int batch = 32;
  private int iterations = 1000;

  @Override
  protected BinaryMethod method() {
    NesterovQuasiNewton resnaq =
        new NesterovQuasiNewton(new NesterovQuasiNewton.Constants(delta, gamma, mu, eta, t0));
    Algorithm stochastic = new Stochastic(Sampling.epochs(batch), resnaq, iterations);
    return new MeanSquaredHinge(lambda, solver == Solver.RESNAQ ? stochastic : Algorithm.EXACT);
  }

  @Override
  protected void checkOptions() {
    if (solver == Solver.RESNAQ) {
      Conflicts.requireBelow(
          "-delta", delta, "-lambda", lambda, "the curvature estimate breaks down");
    }
  }

  @Override
  protected String summary() {
    return "RES-NAQ: a linear support vector machine with the squared hinge loss, trained by a"
        + " stochastic quasi-Newton method with momentum. It takes a fixed number of steps, and"
        + " suits up to a few hundred attributes.";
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
      displayName = "lambda",
      description = "The ridge: higher is smoother.",
      commandLineParamName = "lambda",
      commandLineParamSynopsis = "-lambda <number>",
      displayOrder = 1)
  @Range(above = 0)
  @Tuned(times = {100, 30, 10, 3, 1, 0.3})
  public double getLambda() {
    return lambda;
  }

  public void setLambda(double value) {
    lambda = value;
  }

  @OptionMetadata(
      displayName = "solver",
      description =
          "The thesis's stochastic quasi-Newton method (resnaq), or the shared solvers"
              + " (exact).",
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
      displayName = "delta",
      description = "The floor under the curvature estimate of resnaq: lower than lambda.",
      commandLineParamName = "delta",
      commandLineParamSynopsis = "-delta <number>",
      displayOrder = 11)
  @Range(above = 0)
  public double getDelta() {
    return delta;
  }

  public void setDelta(double value) {
    delta = value;
  }

  @OptionMetadata(
      displayName = "gamma",
      description = "The share of plain gradient in a step of resnaq.",
      commandLineParamName = "gamma",
      commandLineParamSynopsis = "-gamma <number>",
      displayOrder = 12)
  @Range(atLeast = 0)
  public double getGamma() {
    return gamma;
  }

  public void setGamma(double value) {
    gamma = value;
  }

  @OptionMetadata(
      displayName = "mu",
      description = "The momentum of resnaq: 0 gives the older method RES.",
      commandLineParamName = "mu",
      commandLineParamSynopsis = "-mu <number>",
      displayOrder = 13)
  @Range(atLeast = 0, below = 1)
  public double getMu() {
    return mu;
  }

  public void setMu(double value) {
    mu = value;
  }

  @OptionMetadata(
      displayName = "eta",
      description = "The first step size of resnaq.",
      commandLineParamName = "eta",
      commandLineParamSynopsis = "-eta <number>",
      displayOrder = 14)
  @Range(above = 0)
  public double getEta() {
    return eta;
  }

  public void setEta(double value) {
    eta = value;
  }

  @OptionMetadata(
      displayName = "t0",
      description = "The step at which the step size has halved.",
      commandLineParamName = "t0",
      commandLineParamSynopsis = "-t0 <number>",
      displayOrder = 15)
  @Range(above = 0)
  public double getT0() {
    return t0;
  }

  public void setT0(double value) {
    t0 = value;
  }

  @OptionMetadata(
      displayName = "batch",
      description = "The rows in a step of resnaq, with 0 for all.",
      commandLineParamName = "batch",
      commandLineParamSynopsis = "-batch <integer>",
      displayOrder = 16)
  @Range(atLeast = 0)
  public int getBatch() {
    return batch;
  }

  public void setBatch(int value) {
    batch = value;
  }

  @OptionMetadata(
      displayName = "iterations",
      description = "The steps of resnaq.",
      commandLineParamName = "iterations",
      commandLineParamSynopsis = "-iterations <integer>",
      displayOrder = 17)
  @Range(atLeast = 1)
  public int getIterations() {
    return iterations;
  }

  public void setIterations(int value) {
    iterations = value;
  }

  /** This scheme is linear, so the kernel is no option. */
  @ProgrammaticProperty
  @Override
  public Kernel getKernel() {
    return super.getKernel();
  }

  @ProgrammaticProperty
  @Override
  public int getLandmarks() {
    return super.getLandmarks();
  }
}
