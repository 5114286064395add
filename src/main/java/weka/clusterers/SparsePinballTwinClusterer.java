package weka.clusterers;

import static twinsvm.solver.Loss.generalizedPinball;

import org.jspecify.annotations.NullMarked;
import twinsvm.bridge.KernelClusterer;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.report.Citation;
import twinsvm.method.cluster.ClusterMethod;
import twinsvm.method.cluster.ClusterStart;
import twinsvm.method.cluster.FirstLabels;
import twinsvm.method.cluster.TwinClustering;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;

/** Sparse pinball twin support vector clustering, SPTSVC, with TWSVC and pinTSVC as settings. */
@NullMarked
public class SparsePinballTwinClusterer extends KernelClusterer
    implements NumberOfClustersRequestable {
  private static final long serialVersionUID = 1;

  private int numClusters = 2;
  private double cost = 0.1;
  private double tau = 0.5;
  private double epsilon = 0.1;
  private double delta = 0.01;
  private ClusterStart init = ClusterStart.KMEANS;
  private int neighbours = 5;
  private int iterations = 20;
  private int cccp = 50;

  @Override
  protected ClusterMethod method() {
    return new TwinClustering(
        new FirstLabels(numClusters, init, neighbours),
        generalizedPinball(1, tau, epsilon, epsilon).times(cost),
        delta,
        iterations,
        cccp);
  }

  @Override
  protected String summary() {
    return "SPTSVC: clusters rows around planes: each cluster's plane lies close to its own rows"
        + " and away from all others. It refines the clusters of its start, so choose -init"
        + " kmeans for compact clusters and -init nng for curved, well separated ones. With -tau"
        + " 0 -epsilon 0 it is TWSVC, and with -epsilon 0 alone it is pinTSVC.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.article(
        "M. Tanveer and T. Gupta and M. Shah and B. Richhariya",
        "Sparse twin support vector clustering using pinball loss",
        "IEEE Journal of Biomedical and Health Informatics",
        2021);
  }

  @OptionMetadata(
      displayName = "numClusters",
      description = "The number of clusters.",
      commandLineParamName = "clusters",
      commandLineParamSynopsis = "-clusters <integer>",
      displayOrder = 1)
  @Range(atLeast = 1)
  public int getNumClusters() {
    return numClusters;
  }

  @Override
  public void setNumClusters(int value) {
    numClusters = value;
  }

  @OptionMetadata(
      displayName = "c",
      description = "The weight of the loss that keeps other clusters' rows away from a plane.",
      commandLineParamName = "C",
      commandLineParamSynopsis = "-C <number>",
      displayOrder = 2)
  @Range(above = 0)
  public double getC() {
    return cost;
  }

  public void setC(double value) {
    cost = value;
  }

  @OptionMetadata(
      displayName = "tau",
      description =
          "The slope of the loss for rows that are farther from a plane than they need be: 0 is the"
              + " hinge.",
      commandLineParamName = "tau",
      commandLineParamSynopsis = "-tau <number>",
      displayOrder = 3)
  @Range(atLeast = 0, atMost = 1)
  public double getTau() {
    return tau;
  }

  public void setTau(double value) {
    tau = value;
  }

  @OptionMetadata(
      displayName = "epsilon",
      description = "The part of the loss that is forgiven, which makes the multipliers sparse.",
      commandLineParamName = "epsilon",
      commandLineParamSynopsis = "-epsilon <number>",
      displayOrder = 4)
  @Range(atLeast = 0, below = 1)
  public double getEpsilon() {
    return epsilon;
  }

  public void setEpsilon(double value) {
    epsilon = value;
  }

  @OptionMetadata(
      displayName = "delta",
      description = "The ridge of each plane: higher is smoother.",
      commandLineParamName = "delta",
      commandLineParamSynopsis = "-delta <number>",
      displayOrder = 5)
  @Range(above = 0)
  public double getDelta() {
    return delta;
  }

  public void setDelta(double value) {
    delta = value;
  }

  @OptionMetadata(
      displayName = "init",
      description =
          "The labels to start from: the best of ten k-means runs, or the parts of the"
              + " nearest-neighbour graph.",
      commandLineParamName = "init",
      commandLineParamSynopsis = "-init <name>",
      displayOrder = 6)
  public ClusterStart getInit() {
    return init;
  }

  public void setInit(ClusterStart value) {
    init = value;
  }

  @OptionMetadata(
      displayName = "neighbours",
      description = "The nearest rows that each row is joined to in the graph of nng.",
      commandLineParamName = "neighbours",
      commandLineParamSynopsis = "-neighbours <integer>",
      displayOrder = 7)
  @Range(atLeast = 1)
  public int getNeighbours() {
    return neighbours;
  }

  public void setNeighbours(int value) {
    neighbours = value;
  }

  @OptionMetadata(
      displayName = "iterations",
      description = "The most rounds of fitting the planes and relabelling the rows.",
      commandLineParamName = "iterations",
      commandLineParamSynopsis = "-iterations <integer>",
      displayOrder = 8)
  @Range(atLeast = 1)
  public int getIterations() {
    return iterations;
  }

  public void setIterations(int value) {
    iterations = value;
  }

  @OptionMetadata(
      displayName = "cccp",
      description = "The most convex problems solved for one plane in one round.",
      commandLineParamName = "cccp",
      commandLineParamSynopsis = "-cccp <integer>",
      displayOrder = 9)
  @Range(atLeast = 1)
  public int getCccp() {
    return cccp;
  }

  public void setCccp(int value) {
    cccp = value;
  }
}
