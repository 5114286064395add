package twinsvm.bridge.options;

/** The help for the options that graph classifiers and the graph regressor both declare. */
public final class GraphHelp {
  public static final String NEIGHBOURS =
      "How many nearest rows each row is joined to in the graph.";
  public static final String WEIGHTS =
      "The weight of an edge: 1 (binary), exp(-length^2 / width) (heat), or a power of the dot"
          + " product of its ends (polynomial).";
  public static final String WIDTH =
      "The width of heat weights: 0 takes the mean squared length of the edges.";
  public static final String DEGREE = "The power in polynomial weights.";
  public static final String SLOPES = "The penalty on the slopes.";
  public static final String MANIFOLD = "The weight of the manifold term: higher is smoother.";
  public static final String AGREEMENT =
      "The weight of agreement between neighbouring slopes, within the manifold term.";
  public static final String DIMENSION =
      "The dimension of the tangent spaces, which is capped at the neighbours and the attributes.";
  public static final String RIDGE =
      "The ridge on all values and slopes, which times the rows should stay well under 1.";

  private GraphHelp() {}
}
