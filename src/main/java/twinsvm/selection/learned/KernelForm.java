package twinsvm.selection.learned;

/** The radial function of a learned kernel: (1 + smoothness r) exp(-r) of the distance r. */
public enum KernelForm {
  /** The smoothness is learned too. */
  BLEND,
  /** A smoothness of 1, which is the Matern 3/2 kernel. */
  MATERN,
  /** A smoothness of 0. */
  LAPLACE;

  double smoothness(double learned) {
    return switch (this) {
      case BLEND -> learned;
      case MATERN -> 1;
      case LAPLACE -> 0;
    };
  }
}
