package twinsvm.selection.tuning;

/** What a search selects by. */
public enum Metric {
  /** Accuracy for a nominal class, and RMSE for a numeric one. */
  AUTO("accuracy or RMSE"),
  ACCURACY("accuracy"),
  /** The mean of the classes' recalls. */
  BALANCED_ACCURACY("balanced accuracy"),
  /** The geometric mean of the classes' recalls. */
  G_MEAN("G-mean"),
  /** The area under the ROC curve of each class against the rest, averaged. */
  AUC("AUC"),
  /** Of the predicted numbers, or of the probabilities of a nominal class. */
  RMSE("RMSE");

  private final String title;

  Metric(String title) {
    this.title = title;
  }

  /** The name for a person to read. */
  public String title() {
    return title;
  }

  public boolean higherIsBetter() {
    return this != RMSE;
  }

  /** Whether a rare class counts as much as a common one. */
  boolean isBalanced() {
    return this == BALANCED_ACCURACY || this == G_MEAN || this == AUC;
  }
}
