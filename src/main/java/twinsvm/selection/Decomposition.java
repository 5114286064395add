package twinsvm.selection;

/** How a problem with more than two classes is cut into two-class problems. */
public enum Decomposition {
  ONE_VS_ONE,
  ONE_VS_REST
}
