package twinsvm.method.bag;

/** Which of two classes is that of the bags with a positive row in them. */
public enum Positive {
  FIRST,
  LAST
}
