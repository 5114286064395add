package twinsvm.bridge;

import twinsvm.bridge.options.Range;
import twinsvm.bridge.options.Tuned;
import twinsvm.method.semi.HeatGraph;
import weka.core.OptionMetadata;

/** A classifier that passes labels along a graph of neighbouring rows. */
public abstract class LabelGraphClassifier extends RowClassifier {
  private static final long serialVersionUID = 1;

  public static final String NEIGHBOURS =
      "How many nearest rows each row is joined to in the graph: 0 joins all.";
  public static final String SIGMA =
      "The width of the edges' weights: 0 takes a third of the mean distance to the farthest"
          + " neighbour.";

  private int neighbours = 10;
  private double sigma;

  protected final HeatGraph.Plan graph() {
    return new HeatGraph.Plan(neighbours, sigma);
  }

  @OptionMetadata(
      displayName = "neighbours",
      description = NEIGHBOURS,
      commandLineParamName = "neighbours",
      commandLineParamSynopsis = "-neighbours <integer>",
      displayOrder = 20)
  @Range(atLeast = 0)
  @Tuned(times = {4, 2, 1, 0.5})
  public int getNeighbours() {
    return neighbours;
  }

  public void setNeighbours(int value) {
    neighbours = value;
  }

  @OptionMetadata(
      displayName = "sigma",
      description = SIGMA,
      commandLineParamName = "sigma",
      commandLineParamSynopsis = "-sigma <number>",
      displayOrder = 21)
  @Range(atLeast = 0)
  public double getSigma() {
    return sigma;
  }

  public void setSigma(double value) {
    sigma = value;
  }
}
