package twinsvm.gui;

/** The kinds of picture of a model. */
public enum View {
  FIT("Fit"),
  REGIONS("Regions"),
  TWIN("Twin view"),
  WEIGHTS("Weights"),
  SEARCH("Search");

  private final String title;

  View(String title) {
    this.title = title;
  }

  String title() {
    return title;
  }

  public boolean needsRows() {
    return this == FIT || this == REGIONS || this == TWIN;
  }

  public boolean hasAxes() {
    return this == REGIONS || this == SEARCH;
  }
}
