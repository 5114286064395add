package weka.classifiers.twin;

import org.jspecify.annotations.Nullable;
import twinsvm.bridge.TwinClassifier;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.report.Citation;
import twinsvm.method.BinaryMethod;
import twinsvm.method.twin.StochasticTwin;
import twinsvm.method.twin.SurfaceTwin;
import twinsvm.solver.Loss;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;
import weka.core.WeightedInstancesHandler;

/** The twin bounded SVM, TBSVM. */
public class TwinBoundedSVM extends TwinClassifier implements WeightedInstancesHandler {
  private static final long serialVersionUID = 1;

  /** The shared solvers, or the stochastic gradient descent of SG-TSVM. */
  public enum Solver {
    EXACT,
    SGD
  }

  private static final int DEFAULT_ITERATIONS = 100_000;

  // Null, as in a model saved without these options, stands for the default.
  private @Nullable Solver solver;
  private @Nullable Integer iterations;

  public TwinBoundedSVM() {
    super(1, 1);
  }

  @Override
  protected BinaryMethod method() {
    return solver == Solver.SGD
        ? new StochasticTwin(costs(), getIterations(), norm())
        : new SurfaceTwin(costs(), Loss.hinge(), norm());
  }

  @Override
  protected String summary() {
    return "TBSVM: a twin SVM with the hinge loss and a regularisation term on each plane, which"
        + " makes it smoother than the original. With -solver sgd it is SG-TSVM.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.article(
        "Y.-H. Shao and C.-H. Zhang and X.-B. Wang and N.-Y. Deng",
        "Improvements on twin support vector machines",
        "IEEE Transactions on Neural Networks",
        2011);
  }

  @OptionMetadata(
      displayName = "solver",
      description =
          "The shared solvers (exact), or SG-TSVM (sgd), which ends near the optimum only if c3 and"
              + " c4 are about the sizes of the classes.",
      commandLineParamName = "solver",
      commandLineParamSynopsis = "-solver <name>",
      displayOrder = 10)
  public Solver getSolver() {
    return solver == null ? Solver.EXACT : solver;
  }

  public void setSolver(Solver value) {
    solver = value;
  }

  @OptionMetadata(
      displayName = "iterations",
      description = "The steps of sgd for each plane.",
      commandLineParamName = "iterations",
      commandLineParamSynopsis = "-iterations <integer>",
      displayOrder = 11)
  @Range(atLeast = 1)
  public int getIterations() {
    return iterations == null ? DEFAULT_ITERATIONS : iterations;
  }

  public void setIterations(int value) {
    iterations = value;
  }
}
