package twinsvm.bridge.options;

/** Checks across two options. */
public final class Conflicts {
  private Conflicts() {}

  /** Throws, naming both flags, both values and what would go wrong otherwise. */
  public static void requireBelow(
      String flag, double value, String limitFlag, double limit, String otherwise) {
    if (!(value < limit)) {
      throw new IllegalArgumentException(
          "Option %s (%s) must be below %s (%s), or %s. Lower %s or raise %s."
              .formatted(flag, value, limitFlag, limit, otherwise, flag, limitFlag));
    }
  }
}
