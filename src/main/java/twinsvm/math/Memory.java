package twinsvm.math;

/** What the heap can still hold. */
public final class Memory {
  private Memory() {}

  /** A cautious estimate in bytes: garbage counts as used. */
  public static long available() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.maxMemory() - (runtime.totalMemory() - runtime.freeMemory());
  }

  /** Whether the bytes fit, after collecting garbage if that is what it takes. */
  public static boolean fits(double bytes) {
    if (bytes > available() && bytes < Runtime.getRuntime().maxMemory()) {
      System.gc();
    }
    return bytes <= available();
  }

  /** Refuses at once, with a remedy, rather than run out of memory halfway. */
  public static void require(double bytes, String what, String remedy) {
    if (!fits(bytes)) {
      throw new IllegalArgumentException(
          what
              + " needs about "
              + ((long) bytes >> 20)
              + " MB, but Java has "
              + (available() >> 20)
              + " MB free. "
              + remedy
              + ", or give Java more memory (-Xmx).");
    }
  }
}
