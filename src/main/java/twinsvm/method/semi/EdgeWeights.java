package twinsvm.method.semi;

/** What an edge of the neighbour graph weighs. */
public enum EdgeWeights {
  /** 1. */
  BINARY,
  /** exp(-length^2 / width). */
  HEAT
}
