package weka.classifiers.twin;

import twinsvm.bridge.TwinRegressor;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.report.Citation;
import twinsvm.method.cluster.DensityPeaks;
import twinsvm.method.regression.ClusterWeighted;
import twinsvm.method.regression.PeakSpace;
import twinsvm.method.regression.RegressionMethod;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;

/** Fast clustering-based weighted twin support vector regression, FC-WTSVR. */
public class ClusterWeightedTwinSVR extends TwinRegressor {
  private static final long serialVersionUID = 1;

  private double structure = 1;
  private int neighbours = 10;
  private double tau = 0.1;
  private int clusters;
  private PeakSpace space = PeakSpace.JOINT;
  private double threshold = 3;
  private int reweightings = 1;

  @Override
  protected boolean measuresAttributes() {
    return true;
  }

  @Override
  protected RegressionMethod method() {
    return new ClusterWeighted(
        bounds(),
        new DensityPeaks(neighbours, tau, clusters),
        space,
        structure,
        threshold,
        reweightings);
  }

  @Override
  protected String summary() {
    return "FC-WTSVR: twin support vector regression for data with gross errors. It clusters the"
        + " rows by density, drops the isolated ones and lists them, and then gives less weight"
        + " to rows that it fits badly. On clean data with rare extreme rows, use -tau 0 or"
        + " TwinSVR.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.article(
        "B. Gu and J. Fang and F. Pan and Z. Bai",
        "Fast clustering-based weighted twin support vector regression",
        "Soft Computing",
        2020);
  }

  @OptionMetadata(
      displayName = "structure",
      description = "The weight of the functions' scatter within the clusters.",
      commandLineParamName = "structure",
      commandLineParamSynopsis = "-structure <number>",
      displayOrder = 10)
  @Range(atLeast = 0)
  public double getStructure() {
    return structure;
  }

  public void setStructure(double value) {
    structure = value;
  }

  @OptionMetadata(
      displayName = "neighbours",
      description = "The nearest neighbour whose distance sets the width of the densities.",
      commandLineParamName = "neighbours",
      commandLineParamSynopsis = "-neighbours <integer>",
      displayOrder = 11)
  @Range(atLeast = 1)
  public int getNeighbours() {
    return neighbours;
  }

  public void setNeighbours(int value) {
    neighbours = value;
  }

  @OptionMetadata(
      displayName = "tau",
      description =
          "A row is an outlier if it is within this share of both the least dense and the most"
              + " isolated.",
      commandLineParamName = "tau",
      commandLineParamSynopsis = "-tau <number>",
      displayOrder = 12)
  @Range(atLeast = 0, atMost = 0.5)
  public double getTau() {
    return tau;
  }

  public void setTau(double value) {
    tau = value;
  }

  @OptionMetadata(
      displayName = "clusters",
      description = "The number of clusters, with 0 to choose it from the density peaks.",
      commandLineParamName = "clusters",
      commandLineParamSynopsis = "-clusters <integer>",
      displayOrder = 13)
  @Range(atLeast = 0)
  public int getClusters() {
    return clusters;
  }

  public void setClusters(int value) {
    clusters = value;
  }

  @OptionMetadata(
      displayName = "space",
      description =
          "What is clustered: the inputs with the target, which reveals wrong targets, or the"
              + " inputs alone.",
      commandLineParamName = "space",
      commandLineParamSynopsis = "-space <name>",
      displayOrder = 14)
  public PeakSpace getSpace() {
    return space;
  }

  public void setSpace(PeakSpace value) {
    space = value;
  }

  @OptionMetadata(
      displayName = "threshold",
      description =
          "The error, in robust standard deviations, from which a row gets a fixed tiny weight.",
      commandLineParamName = "threshold",
      commandLineParamSynopsis = "-threshold <number>",
      displayOrder = 15)
  @Range(above = 0)
  public double getThreshold() {
    return threshold;
  }

  public void setThreshold(double value) {
    threshold = value;
  }

  @OptionMetadata(
      displayName = "reweightings",
      description = "How often the rows are weighted by their errors and fitted again.",
      commandLineParamName = "reweightings",
      commandLineParamSynopsis = "-reweightings <integer>",
      displayOrder = 16)
  @Range(atLeast = 0)
  public int getReweightings() {
    return reweightings;
  }

  public void setReweightings(int value) {
    reweightings = value;
  }
}
