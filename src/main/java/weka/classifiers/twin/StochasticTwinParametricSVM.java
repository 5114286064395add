package weka.classifiers.twin;

import twinsvm.bridge.TwoPinballsClassifier;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.options.Tuned;
import twinsvm.bridge.report.Citation;
import twinsvm.method.BinaryMethod;
import twinsvm.method.twin.ParametricMargins;
import twinsvm.method.twin.StochasticParametricTwin;
import twinsvm.solver.papers.Algorithm;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;

/** The stochastic twin parametric-margin SVM, SG-TPSVM. */
public class StochasticTwinParametricSVM extends TwoPinballsClassifier {
  private static final long serialVersionUID = 1;

  /** How the two planes decide. */
  public enum Rule {
    SUM,
    NEAREST
  }

  /** The paper's stochastic gradient descent, or the shared solvers. */
  public enum Solver {
    SGD,
    EXACT
  }

  private double nu1 = 1;
  private double nu2 = 1;
  private Rule rule = Rule.SUM;
  private Solver solver = Solver.SGD;
  private int iterations = 100_000;

  public StochasticTwinParametricSVM() {
    super(10, 0.01);
  }

  @Override
  protected BinaryMethod method() {
    return new StochasticParametricTwin(
        new ParametricMargins(getC1(), getC2(), nu1, nu2),
        pinball(),
        secondPinball(),
        rule == Rule.NEAREST,
        solver == Solver.SGD ? StochasticParametricTwin.sgd(iterations) : Algorithm.EXACT);
  }

  @Override
  protected String summary() {
    return "SG-TPSVM: a twin parametric-margin SVM with the generalized pinball loss. Its"
        + " stochastic solver takes a fixed number of steps, however many rows there are.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.article(
        "D. Makmuang and R. Wangkeeree and C. Nattee and N. Khamsemanan",
        "A novel twin parametric support vector machine for large scale problem",
        "Thai Journal of Mathematics",
        2020);
  }

  @OptionMetadata(
      displayName = "nu1",
      description = "How hard plane 1 pushes the mean of the second class away.",
      commandLineParamName = "nu1",
      commandLineParamSynopsis = "-nu1 <number>",
      displayOrder = 3)
  @Range(above = 0)
  @Tuned(
      times = {1.5, 1, 0.5, 0.2},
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

  @OptionMetadata(
      displayName = "rule",
      description =
          "The sign of the sum of both signed distances (sum), or the paper's nearer plane"
              + " (nearest).",
      commandLineParamName = "rule",
      commandLineParamSynopsis = "-rule <name>",
      displayOrder = 20)
  public Rule getRule() {
    return rule;
  }

  public void setRule(Rule value) {
    rule = value;
  }

  @OptionMetadata(
      displayName = "solver",
      description = "The paper's stochastic gradient descent (sgd), or the shared solvers (exact).",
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
      description = "The steps of sgd for each plane.",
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
