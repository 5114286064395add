package twinsvm.bridge;

import twinsvm.bridge.options.Range;
import twinsvm.method.semi.EdgeWeights;
import twinsvm.method.semi.NeighbourGraph;
import weka.core.OptionMetadata;

/** A graph classifier with a choice of edge weights, and gamma2 as the weight of its graph term. */
public abstract class WeightedGraphClassifier extends GraphClassifier {
  private static final long serialVersionUID = 1;

  private EdgeWeights weights = EdgeWeights.BINARY;
  private double width;

  protected final NeighbourGraph.Plan graph() {
    return new NeighbourGraph.Plan(getNeighbours(), weights, width);
  }

  @Override
  protected String lopsidedRemedy() {
    return "Lower -gamma2 or -neighbours";
  }

  @OptionMetadata(
      displayName = "weights",
      description = "The weight of an edge: 1, or exp(-length^2 / width).",
      commandLineParamName = "weights",
      commandLineParamSynopsis = "-weights <name>",
      displayOrder = 21)
  public EdgeWeights getWeights() {
    return weights;
  }

  public void setWeights(EdgeWeights value) {
    weights = value;
  }

  @OptionMetadata(
      displayName = "width",
      description = "The width of heat weights: 0 takes the mean squared length of the edges.",
      commandLineParamName = "width",
      commandLineParamSynopsis = "-width <number>",
      displayOrder = 22)
  @Range(atLeast = 0)
  public double getWidth() {
    return width;
  }

  public void setWidth(double value) {
    width = value;
  }
}
