package weka.classifiers.semisupervised;

import twinsvm.bridge.KernelRegressor;
import twinsvm.bridge.options.GraphHelp;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.options.Tuned;
import twinsvm.bridge.report.Citation;
import twinsvm.method.regression.RegressionMethod;
import twinsvm.method.regression.TangentRegression;
import twinsvm.method.semi.EdgeWeights;
import twinsvm.method.semi.Manifold;
import twinsvm.method.semi.NeighbourGraph;
import twinsvm.selection.cells.CellPlan;
import weka.classifiers.functions.supportVector.Kernel;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;
import weka.gui.ProgrammaticProperty;

/** Semi-supervised regression with tangent space intrinsic manifold regularisation. */
public class TangentSpaceSVR extends KernelRegressor {
  private static final long serialVersionUID = 1;

  private double gamma1 = 1e-3;
  private double gamma2 = 1e-4;
  private double gamma = 1;
  private int dimension = 2;
  private double ridge = 1e-6;
  private int neighbours = 10;
  private EdgeWeights weights = EdgeWeights.BINARY;
  private double width;
  private int degree = NeighbourGraph.Plan.DEFAULT_DEGREE;

  @Override
  protected RegressionMethod method() {
    NeighbourGraph.Plan graph = new NeighbourGraph.Plan(neighbours, weights, width, degree);
    return new TangentRegression(new Manifold(graph, dimension, gamma, gamma2), gamma1, ridge);
  }

  @Override
  protected boolean usesUnlabelledRows() {
    return true;
  }

  @Override
  protected String summary() {
    return "Semi-supervised regression with the regulariser of TiSVM. It fits a value and a slope"
        + " at every row, labelled or not, and makes neighbours agree. Rows whose target is"
        + " missing are the unlabelled ones.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.article(
        "S. Sun and X. Xie",
        "Semi-supervised support vector machines with tangent space intrinsic manifold"
            + " regularization",
        "IEEE Transactions on Neural Networks and Learning Systems",
        2016);
  }

  @ProgrammaticProperty
  @Override
  public Kernel getKernel() {
    return super.getKernel();
  }

  @ProgrammaticProperty
  @Override
  public int getLandmarks() {
    return super.getLandmarks();
  }

  @Override
  public String toString() {
    return super.toString().replaceFirst("Kernel: .*", "Kernel: none");
  }

  @OptionMetadata(
      displayName = "gamma1",
      description = GraphHelp.SLOPES,
      commandLineParamName = "gamma1",
      commandLineParamSynopsis = "-gamma1 <number>",
      displayOrder = 10)
  @Range(above = 0)
  @Tuned(times = {10, 1, 0.1, 0.01})
  public double getGamma1() {
    return gamma1;
  }

  public void setGamma1(double value) {
    gamma1 = value;
  }

  @OptionMetadata(
      displayName = "gamma2",
      description = GraphHelp.MANIFOLD,
      commandLineParamName = "gamma2",
      commandLineParamSynopsis = "-gamma2 <number>",
      displayOrder = 11)
  @Range(above = 0)
  @Tuned(times = {100, 10, 1, 0.1, 0.01})
  public double getGamma2() {
    return gamma2;
  }

  public void setGamma2(double value) {
    gamma2 = value;
  }

  @OptionMetadata(
      displayName = "gamma",
      description = GraphHelp.AGREEMENT,
      commandLineParamName = "gamma",
      commandLineParamSynopsis = "-gamma <number>",
      displayOrder = 12)
  @Range(atLeast = 0)
  public double getGamma() {
    return gamma;
  }

  public void setGamma(double value) {
    gamma = value;
  }

  @OptionMetadata(
      displayName = "dimension",
      description = GraphHelp.DIMENSION,
      commandLineParamName = "dimension",
      commandLineParamSynopsis = "-dimension <integer>",
      displayOrder = 13)
  @Range(atLeast = 1)
  public int getDimension() {
    return dimension;
  }

  public void setDimension(int value) {
    dimension = value;
  }

  @OptionMetadata(
      displayName = "ridge",
      description = GraphHelp.RIDGE,
      commandLineParamName = "ridge",
      commandLineParamSynopsis = "-ridge <number>",
      displayOrder = 14)
  @Range(above = 0)
  public double getRidge() {
    return ridge;
  }

  public void setRidge(double value) {
    ridge = value;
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
    return degree;
  }

  public void setDegree(int value) {
    degree = value;
  }

  /** A cell could be left without labels, so cells are no option. */
  @ProgrammaticProperty
  @Override
  public int getCellSize() {
    return CellPlan.OFF;
  }
}
