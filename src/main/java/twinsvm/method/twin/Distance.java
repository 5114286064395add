package twinsvm.method.twin;

/** How the nearest-plane rule measures a row's distance from a plane f. */
public enum Distance {
  /** |f| divided by the plane's norm. */
  PERPENDICULAR,
  /** |f| itself. */
  RAW
}
