package twinsvm.bridge;

import org.jspecify.annotations.Nullable;
import twinsvm.bridge.options.GraphHelp;
import twinsvm.bridge.options.Range;
import twinsvm.method.semi.EdgeWeights;
import twinsvm.method.semi.NeighbourGraph;
import weka.core.OptionMetadata;

/** A graph classifier with a choice of edge weights, and gamma2 as the weight of its graph term. */
public abstract class WeightedGraphClassifier extends GraphClassifier {
  private static final long serialVersionUID = 1;

  private EdgeWeights weights = EdgeWeights.BINARY;
  private double width;

  /** Null, as in a model saved without this option, stands for the default. */
  private @Nullable Integer degree;

  protected final NeighbourGraph.Plan graph() {
    return new NeighbourGraph.Plan(getNeighbours(), weights, width, getDegree());
  }

  @Override
  protected boolean usesAngles() {
    return weights == EdgeWeights.POLYNOMIAL;
  }

  @Override
  protected String lopsidedRemedy() {
    return "Lower -gamma2 or -neighbours";
  }

  @OptionMetadata(
      displayName = "weights",
      description = GraphHelp.WEIGHTS,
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
      description = GraphHelp.WIDTH,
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

  @OptionMetadata(
      displayName = "degree",
      description = GraphHelp.DEGREE,
      commandLineParamName = "degree",
      commandLineParamSynopsis = "-degree <integer>",
      displayOrder = 23)
  @Range(atLeast = 1)
  public int getDegree() {
    return degree == null ? NeighbourGraph.Plan.DEFAULT_DEGREE : degree;
  }

  public void setDegree(int value) {
    degree = value;
  }
}
