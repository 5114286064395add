package twinsvm.math.loops;

import static twinsvm.math.loops.Fma.mad;

/**
 * Products of a vector with chosen rows of a matrix that lies in one array, row after row. Memory
 * limits their speed. They take four rows at a time, so that four reads are under way at once.
 */
public final class StridedRows {
  private StridedRows() {}

  /** Adds the dot product of row which[k] and the vector to out[k], for k in a range. */
  public static void addDots(
      double[] matrix, int[] which, int from, int to, double[] vector, double[] out) {
    int width = vector.length;
    double[] sums = new double[4];
    for (int k = from; k < to; k += 4) {
      int a = which[k] * width;
      int b = which[Math.min(k + 1, to - 1)] * width;
      int c = which[Math.min(k + 2, to - 1)] * width;
      int d = which[Math.min(k + 3, to - 1)] * width;
      double sumA = 0;
      double sumB = 0;
      double sumC = 0;
      double sumD = 0;
      for (int j = 0; j < width; j++) {
        sumA += matrix[a + j] * vector[j];
        sumB += matrix[b + j] * vector[j];
        sumC += matrix[c + j] * vector[j];
        sumD += matrix[d + j] * vector[j];
      }
      sums[0] = sumA;
      sums[1] = sumB;
      sums[2] = sumC;
      sums[3] = sumD;
      for (int done = 0; done < Math.min(4, to - k); done++) {
        out[k + done] += sums[done];
      }
    }
  }

  /** Adds factors[k] times row which[k] to out, for k in a range. */
  public static void addRows(
      double[] matrix, int[] which, int from, int to, double[] factors, double[] out) {
    int width = out.length;
    int k = from;
    for (; k + 4 <= to; k += 4) {
      int a = which[k] * width;
      int b = which[k + 1] * width;
      int c = which[k + 2] * width;
      int d = which[k + 3] * width;
      double factorA = factors[k];
      double factorB = factors[k + 1];
      double factorC = factors[k + 2];
      double factorD = factors[k + 3];
      for (int j = 0; j < width; j++) {
        double sum = mad(factorB, matrix[b + j], mad(factorA, matrix[a + j], out[j]));
        out[j] = mad(factorD, matrix[d + j], mad(factorC, matrix[c + j], sum));
      }
    }
    for (; k < to; k++) {
      for (int j = 0; j < width; j++) {
        out[j] = mad(factors[k], matrix[which[k] * width + j], out[j]);
      }
    }
  }
}
