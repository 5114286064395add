package weka.classifiers.twin;

import twinsvm.bridge.TwinClassifier;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.report.Citation;
import twinsvm.method.BinaryMethod;
import twinsvm.method.twin.FuzzyTwin;
import twinsvm.method.twin.ThreeWayMembership;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;

/** The three-way fuzzy twin SVM for imbalanced classes, TWFTSVM. */
public class ThreeWayFuzzyTwinSVM extends TwinClassifier {
  private static final long serialVersionUID = 1;

  private int neighbours = 11;

  public ThreeWayFuzzyTwinSVM() {
    super(1, 0.03);
  }

  @Override
  protected boolean measuresAttributes() {
    return true;
  }

  @Override
  protected BinaryMethod method() {
    return new FuzzyTwin(costs(), new ThreeWayMembership(neighbours), norm());
  }

  @Override
  protected String summary() {
    return "TWFTSVM: a twin bounded SVM for imbalanced classes. A row of the larger class counts"
        + " less when its nearest neighbours are of mixed class or of the other class.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.other(
        "W. Cai and M. Cai and Q. Li and Q. Liu",
        "Three-way imbalanced learning based on fuzzy twin SVM",
        "Preprint",
        2023);
  }

  @OptionMetadata(
      displayName = "neighbours",
      description = "The nearest rows by which a row of the larger class is judged.",
      commandLineParamName = "neighbours",
      commandLineParamSynopsis = "-neighbours <integer>",
      displayOrder = 10)
  @Range(atLeast = 1)
  public int getNeighbours() {
    return neighbours;
  }

  public void setNeighbours(int value) {
    neighbours = value;
  }
}
