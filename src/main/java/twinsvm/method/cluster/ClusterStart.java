package twinsvm.method.cluster;

/** The labels to start from: those of k-means, or the parts of the nearest-neighbour graph. */
public enum ClusterStart {
  KMEANS,
  NNG
}
