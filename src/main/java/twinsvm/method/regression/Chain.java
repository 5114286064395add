package twinsvm.method.regression;

/** How the targets of a multi-target model are chained, each an input to those after it. */
public enum Chain {
  NONE,
  RANDOM,
  CORRELATION
}
