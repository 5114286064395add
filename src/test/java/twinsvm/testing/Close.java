package twinsvm.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

/** Compares numbers to within tolerance x max(1, |expected|). */
public final class Close {
  private Close() {}

  public static void assertClose(double[] expected, double[] actual, double tolerance) {
    assertEquals(expected.length, actual.length, "length");
    for (int k = 0; k < expected.length; k++) {
      double allowed = tolerance * Math.max(1, Math.abs(expected[k]));
      if (!(Math.abs(expected[k] - actual[k]) <= allowed)) {
        throw new AssertionError("Entry " + k + " is " + actual[k] + ", not " + expected[k]);
      }
    }
  }

  public static void assertClose(double[][] expected, double[][] actual, double tolerance) {
    assertEquals(expected.length, actual.length, "rows");
    for (int i = 0; i < expected.length; i++) {
      assertClose(expected[i], actual[i], tolerance);
    }
  }
}
