package weka.classifiers.twin;

import org.jspecify.annotations.Nullable;
import twinsvm.bridge.TwinClassifier;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.report.Citation;
import twinsvm.method.BinaryMethod;
import twinsvm.method.twin.Distance;
import twinsvm.method.twin.LargeScaleFuzzy;
import twinsvm.method.twin.LargeScaleSquares;
import twinsvm.method.twin.PlaneNorm;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;
import weka.core.WeightedInstancesHandler;

/** The large-scale fuzzy least squares twin SVM for imbalanced classes, LS-FLSTSVM-CIL. */
public class LargeScaleFuzzyTwinSVM extends TwinClassifier implements WeightedInstancesHandler {
  private static final long serialVersionUID = 1;

  /** The shared solvers, or the paper's greedy coordinate descent. */
  public enum Solver {
    EXACT,
    SMO
  }

  /** The paper's weights on the rows, none, or the same total for each class. */
  public enum Memberships {
    FUZZY,
    EQUAL,
    BALANCED
  }

  /** Null, as in a model saved without this option, stands for FUZZY. */
  private @Nullable Memberships memberships;

  private double c0 = 1;
  private Solver solver = Solver.EXACT;
  private boolean surface;

  public LargeScaleFuzzyTwinSVM() {
    super(1, 1);
  }

  @Override
  protected boolean measuresAttributes() {
    return getMemberships() == Memberships.FUZZY;
  }

  @Override
  protected BinaryMethod method() {
    boolean greedy = solver == Solver.SMO;
    PlaneNorm distance = surface ? PlaneNorm.COEFFICIENTS.under(getDistance()) : norm();
    return getMemberships() == Memberships.FUZZY
        ? new LargeScaleFuzzy(costs(), c0, greedy, surface, distance)
        : new LargeScaleSquares(
            costs(), memberships == Memberships.BALANCED, greedy, surface, distance);
  }

  @Override
  protected Distance defaultDistance() {
    return surface ? Distance.PERPENDICULAR : Distance.RAW;
  }

  @Override
  protected void checkOptions() {
    if (surface && solver == Solver.SMO) {
      throw new IllegalArgumentException(
          "-solver smo needs the kernel trick, but -surface is set. Leave one of them out.");
    }
  }

  @Override
  protected String summary() {
    return "LS-FLSTSVM-CIL: a least squares twin SVM for imbalanced classes. Rows of the larger"
        + " class count less, above all those that lie near the smaller class or far from their"
        + " own. With -surface it is RFLSTSVM-CIL.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.article(
        "M. A. Ganaie and M. Tanveer and C.-T. Lin",
        "Large-scale fuzzy least squares twin SVMs for class imbalance learning",
        "IEEE Transactions on Fuzzy Systems",
        2022);
  }

  @OptionMetadata(
      displayName = "c0",
      description =
          "The steepness of the membership: higher discounts doubtful majority rows more.",
      commandLineParamName = "c0",
      commandLineParamSynopsis = "-c0 <number>",
      displayOrder = 10)
  @Range(above = 0)
  public double getC0() {
    return c0;
  }

  public void setC0(double value) {
    c0 = value;
  }

  @OptionMetadata(
      displayName = "solver",
      description =
          "The shared solvers (exact), or the paper's slower one (smo), whose tolerance is on the"
              + " scores.",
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
      displayName = "memberships",
      description =
          "How much each row counts: as in the paper (fuzzy), all the same (equal), or so that"
              + " both classes weigh the same (balanced).",
      commandLineParamName = "memberships",
      commandLineParamSynopsis = "-memberships <name>",
      displayOrder = 12)
  public Memberships getMemberships() {
    return memberships == null ? Memberships.FUZZY : memberships;
  }

  public void setMemberships(Memberships value) {
    memberships = value;
  }

  @OptionMetadata(
      displayName = "surface",
      description =
          "Fits kernel-generated surfaces, and makes perpendicular the default distance: that is"
              + " RFLSTSVM-CIL.",
      commandLineParamName = "surface",
      commandLineParamSynopsis = "-surface",
      commandLineParamIsFlag = true,
      displayOrder = 13)
  public boolean getSurface() {
    return surface;
  }

  public void setSurface(boolean value) {
    surface = value;
  }
}
