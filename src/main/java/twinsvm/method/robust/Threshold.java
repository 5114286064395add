package twinsvm.method.robust;

/** Where a surface divides the classes. */
public enum Threshold {
  /** Where it makes the fewest worst-case training errors. */
  SEARCH,
  /** In the middle of the margin. */
  MARGIN
}
