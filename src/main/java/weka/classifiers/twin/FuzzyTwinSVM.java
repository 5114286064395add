package weka.classifiers.twin;

import twinsvm.bridge.TwinClassifier;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.report.Citation;
import twinsvm.method.BinaryMethod;
import twinsvm.method.twin.CentreMembership;
import twinsvm.method.twin.FuzzyTwin;
import twinsvm.method.twin.IntuitionisticMembership;
import twinsvm.method.twin.Membership;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;

/** The fuzzy twin SVM, FTSVM, and its intuitionistic form, IFTSVM. */
public class FuzzyTwinSVM extends TwinClassifier {
  private static final long serialVersionUID = 1;

  /** By the distance from the class's mean alone, or also by the classes of the neighbours. */
  public enum Memberships {
    CENTRE,
    INTUITIONISTIC
  }

  private Memberships memberships = Memberships.CENTRE;
  private double radius = 1;

  public FuzzyTwinSVM() {
    super(1, 1);
  }

  @Override
  protected boolean measuresAttributes() {
    return memberships == Memberships.CENTRE;
  }

  @Override
  protected BinaryMethod method() {
    Membership membership =
        memberships == Memberships.CENTRE
            ? new CentreMembership()
            : new IntuitionisticMembership(radius);
    return new FuzzyTwin(costs(), membership, norm());
  }

  @Override
  protected String summary() {
    return "FTSVM and IFTSVM: a twin bounded SVM in which a row counts less the farther it lies"
        + " from the mean of its class. The intuitionistic form also discounts a row whose"
        + " neighbours are of the other class.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.article(
        "S. Rezvani and X. Wang and F. Pourpanah",
        "Intuitionistic fuzzy twin support vector machines",
        "IEEE Transactions on Fuzzy Systems",
        2019);
  }

  @OptionMetadata(
      displayName = "memberships",
      description =
          "How much a row counts: by its distance from its class's mean (centre, FTSVM), or also by"
              + " its neighbours' classes (intuitionistic, IFTSVM).",
      commandLineParamName = "memberships",
      commandLineParamSynopsis = "-memberships <name>",
      displayOrder = 10)
  public Memberships getMemberships() {
    return memberships;
  }

  public void setMemberships(Memberships value) {
    memberships = value;
  }

  @OptionMetadata(
      displayName = "radius",
      description =
          "The radius of an intuitionistic neighbourhood, as a multiple of the larger of the two"
              + " class radii.",
      commandLineParamName = "radius",
      commandLineParamSynopsis = "-radius <number>",
      displayOrder = 11)
  @Range(above = 0)
  public double getRadius() {
    return radius;
  }

  public void setRadius(double value) {
    radius = value;
  }
}
