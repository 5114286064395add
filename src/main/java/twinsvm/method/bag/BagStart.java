package twinsvm.method.bag;

/** Which row first represents each bag: one drawn at random, or the one nearest the bag's mean. */
public enum BagStart {
  RANDOM,
  CENTRAL
}
