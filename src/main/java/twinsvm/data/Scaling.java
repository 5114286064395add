package twinsvm.data;

/** How numeric attributes are scaled. The order is that of Weka's SMO, whose numbers -N takes. */
public enum Scaling {
  NORMALISE,
  STANDARDISE,
  NONE
}
