package twinsvm.data;

/** How numeric attributes are scaled. The first three have the numbers of -N in Weka's SMO. */
public enum Scaling {
  NORMALISE,
  STANDARDISE,
  NONE,
  /** Standardises, unless the values are sparse; then they keep their proportions. */
  AUTO
}
