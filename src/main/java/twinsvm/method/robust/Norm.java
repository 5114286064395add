package twinsvm.method.robust;

import twinsvm.method.Spelled;

/** The penalty on a surface's coefficients. */
public enum Norm implements Spelled {
  /** The sum of their sizes. */
  L1,
  /** The sum of their squares. */
  L2,
  /** The largest size. */
  INFINITY;

  @Override
  public String spelling() {
    return switch (this) {
      case L1 -> "1";
      case L2 -> "2";
      case INFINITY -> "inf";
    };
  }
}
