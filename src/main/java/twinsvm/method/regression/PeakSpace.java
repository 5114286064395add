package twinsvm.method.regression;

/** Where density peaks are sought: among the inputs with the target, or the inputs alone. */
public enum PeakSpace {
  JOINT,
  INPUTS
}
