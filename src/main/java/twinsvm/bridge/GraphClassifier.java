package twinsvm.bridge;

import twinsvm.bridge.options.GraphHelp;
import twinsvm.bridge.options.Range;
import weka.core.OptionMetadata;

/** A classifier whose function is smooth over a graph of neighbouring rows. */
public abstract class GraphClassifier extends SemiSupervisedClassifier {
  private static final long serialVersionUID = 1;

  private int neighbours = 10;

  @Override
  protected boolean measuresAttributes() {
    return true;
  }

  @OptionMetadata(
      displayName = "neighbours",
      description = GraphHelp.NEIGHBOURS,
      commandLineParamName = "neighbours",
      commandLineParamSynopsis = "-neighbours <integer>",
      displayOrder = 20)
  @Range(atLeast = 1)
  public int getNeighbours() {
    return neighbours;
  }

  public void setNeighbours(int value) {
    neighbours = value;
  }
}
