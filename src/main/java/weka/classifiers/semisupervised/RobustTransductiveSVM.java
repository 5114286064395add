package weka.classifiers.semisupervised;

import org.jspecify.annotations.Nullable;
import twinsvm.bridge.TransductiveClassifier;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.report.Citation;
import twinsvm.method.BinaryMethod;
import twinsvm.method.semi.Balance;
import twinsvm.method.semi.Descent;
import twinsvm.method.semi.GeodesicTransductive;
import twinsvm.method.semi.Transductive;
import twinsvm.method.semi.Transductive.Solver;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;
import weka.core.WeightedInstancesHandler;

/** The robust transductive SVM, RTSVM. */
public class RobustTransductiveSVM extends TransductiveClassifier
    implements WeightedInstancesHandler {
  private static final long serialVersionUID = 1;

  private static final double DEFAULT_DELTA = 0.1;

  private boolean noBalance;
  private int rounds = 50;
  private Solver solver = Solver.EXACT;
  private double step;
  private int epochs = 30;
  private double rho;

  /** Null, as in a model saved without this option, stands for the default. */
  private @Nullable Double delta;

  public RobustTransductiveSVM() {
    super(1, 0.1);
  }

  @Override
  protected boolean measuresAttributes() {
    return rho != 0;
  }

  @Override
  protected BinaryMethod method() {
    Transductive svm =
        new Transductive(
            losses(true),
            noBalance ? Balance.NONE : Balance.LABELLED,
            rounds,
            solver == Solver.SGD ? new Descent(step, epochs) : null);
    return rho == 0 ? svm : new GeodesicTransductive(svm, false, rho, getDelta());
  }

  @Override
  protected String lopsidedRemedy() {
    return noBalance ? "Leave out -no-balance, lower -cstar" : "Lower -cstar, raise -C";
  }

  @Override
  protected String summary() {
    return "RTSVM: a transductive SVM that caps the loss of labelled rows too, so that wrong"
        + " labels do little harm. With -rho it is RTSVM-LDS. Rows whose class is missing are"
        + " the unlabelled ones.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.article(
        "H. Cevikalp and V. Franc",
        "Large-scale robust transductive support vector machines",
        "Neurocomputing",
        2017);
  }

  @OptionMetadata(
      displayName = "noBalance",
      description =
          "Drops the constraint that the unlabelled rows have the class mix of the labelled"
              + " ones.",
      commandLineParamName = "no-balance",
      commandLineParamSynopsis = "-no-balance",
      commandLineParamIsFlag = true,
      displayOrder = 4)
  public boolean getNoBalance() {
    return noBalance;
  }

  public void setNoBalance(boolean value) {
    noBalance = value;
  }

  @OptionMetadata(
      displayName = "rounds",
      description = "The most concave-convex rounds, of which 5 are enough under sgd.",
      commandLineParamName = "rounds",
      commandLineParamSynopsis = "-rounds <integer>",
      displayOrder = 5)
  @Range(atLeast = 1)
  public int getRounds() {
    return rounds;
  }

  public void setRounds(int value) {
    rounds = value;
  }

  @OptionMetadata(
      displayName = "solver",
      description =
          "An exact solver, or the paper's stochastic gradient descent, which stops when"
              + " an epoch moves the plane by less than -tolerance (1e-4 for 0).",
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
      displayName = "step",
      description = "The first step size of sgd: 0 takes one that suits the data.",
      commandLineParamName = "step",
      commandLineParamSynopsis = "-step <number>",
      displayOrder = 31)
  @Range(atLeast = 0)
  public double getStep() {
    return step;
  }

  public void setStep(double value) {
    step = value;
  }

  @OptionMetadata(
      displayName = "epochs",
      description = "The most epochs of sgd in each round.",
      commandLineParamName = "epochs",
      commandLineParamSynopsis = "-epochs <integer>",
      displayOrder = 32)
  @Range(atLeast = 1)
  public int getEpochs() {
    return epochs;
  }

  public void setEpochs(int value) {
    epochs = value;
  }

  @OptionMetadata(
      displayName = "rho",
      description =
          "Above 0, trains on geodesic coordinates (RTSVM-LDS), where a higher value favours paths"
              + " through dense regions; try 10.",
      commandLineParamName = "rho",
      commandLineParamSynopsis = "-rho <number>",
      displayOrder = 40)
  @Range(atLeast = 0, atMost = 300)
  public double getRho() {
    return rho;
  }

  public void setRho(double value) {
    rho = value;
  }

  @OptionMetadata(
      displayName = "delta",
      description = "The share of the geodesic coordinates' variance that may be dropped.",
      commandLineParamName = "delta",
      commandLineParamSynopsis = "-delta <number>",
      displayOrder = 41)
  @Range(above = 0, below = 1)
  public double getDelta() {
    return delta == null ? DEFAULT_DELTA : delta;
  }

  public void setDelta(double value) {
    delta = value;
  }
}
