package twinsvm.method.semi;

/** What an edge of the neighbour graph weighs. */
public enum EdgeWeights {
  /** 1. */
  BINARY,
  /** exp(-length^2 / width). */
  HEAT,
  /** max(0, the dot product of its ends)^degree. */
  POLYNOMIAL
}
