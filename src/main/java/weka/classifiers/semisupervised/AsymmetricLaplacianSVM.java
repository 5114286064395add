package weka.classifiers.semisupervised;

import twinsvm.bridge.GraphClassifier;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.options.Tuned;
import twinsvm.bridge.report.Citation;
import twinsvm.method.BinaryMethod;
import twinsvm.method.semi.AsymmetricLaplacian;
import twinsvm.method.semi.AsymmetricLaplacian.Solver;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;

/** The Laplacian SVM with an asymmetric squared loss, asy-LapSVM. */
public class AsymmetricLaplacianSVM extends GraphClassifier {
  private static final long serialVersionUID = 1;

  private double cost = 8;
  private double lambda = 0.01;
  private double u = 0.83;
  private Solver solver = Solver.EXACT;
  private int iterations = 2000;

  @Override
  protected BinaryMethod method() {
    return new AsymmetricLaplacian(cost, lambda, u, getNeighbours(), solver, iterations);
  }

  @Override
  protected void checkOptions() {
    if (solver == Solver.ITERATIVE && u == 1) {
      throw new IllegalArgumentException(
          "Option -solver iterative is undefined at -u 1. Lower -u, or use -solver exact.");
    }
  }

  @Override
  protected String lopsidedRemedy() {
    return "Lower -lambda or -neighbours, raise -C";
  }

  @Override
  protected String summary() {
    return "asy-LapSVM: a Laplacian SVM with an asymmetric squared loss, which resists attribute"
        + " noise near the boundary. Rows whose class is missing are the unlabelled ones.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.article(
        "H. Pei and Q. Lin and L. Yang and P. Zhong",
        "A novel semi-supervised support vector machine with asymmetric squared loss",
        "Advances in Data Analysis and Classification",
        2021);
  }

  @OptionMetadata(
      displayName = "c",
      description = "The weight of the loss on labelled rows: lower is smoother.",
      commandLineParamName = "C",
      commandLineParamSynopsis = "-C <number>",
      displayOrder = 1)
  @Range(above = 0)
  @Tuned(times = {0.0625, 0.25, 1, 4, 16})
  public double getC() {
    return cost;
  }

  public void setC(double value) {
    cost = value;
  }

  @OptionMetadata(
      displayName = "lambda",
      description = "The weight of the graph term, to be lowered when labels are very scarce.",
      commandLineParamName = "lambda",
      commandLineParamSynopsis = "-lambda <number>",
      displayOrder = 2)
  @Range(atLeast = 0)
  @Tuned(times = {10, 1, 0.1, 0.01})
  public double getLambda() {
    return lambda;
  }

  public void setLambda(double value) {
    lambda = value;
  }

  @OptionMetadata(
      displayName = "u",
      description =
          "The asymmetry of the loss: a half is least squares, and 1 is the squared hinge.",
      commandLineParamName = "u",
      commandLineParamSynopsis = "-u <number>",
      displayOrder = 3)
  @Range(above = 0, atMost = 1)
  public double getU() {
    return u;
  }

  public void setU(double value) {
    u = value;
  }

  @OptionMetadata(
      displayName = "solver",
      description =
          "Newton's method, or the paper's iteration, which stops when its multipliers move"
              + " by less than -tolerance (1e-8 for 0).",
      commandLineParamName = "solver",
      commandLineParamSynopsis = "-solver <name>",
      displayOrder = 30)
  public Solver getSolver() {
    return solver;
  }

  public void setSolver(Solver value) {
    solver = value;
  }

  @OptionMetadata(
      displayName = "iterations",
      description = "The most steps of the iterative solver.",
      commandLineParamName = "iterations",
      commandLineParamSynopsis = "-iterations <integer>",
      displayOrder = 31)
  @Range(atLeast = 1)
  public int getIterations() {
    return iterations;
  }

  public void setIterations(int value) {
    iterations = value;
  }
}
