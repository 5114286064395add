package twinsvm.math;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The largest eigenvalues of a symmetric matrix, in falling order, with a unit vector for each.
 * EJML finds every pair or none, and cannot be stopped; Lanczos steps find a few of thousands.
 */
public record Eigenpairs(double[] values, double[][] vectors) {
  /** Residuals and couplings below this share of the matrix's size count as 0. */
  private static final double EXACT = 1e-14;

  /** It may return fewer than the count, if the remaining eigenvalues are 0. */
  public static Eigenpairs leading(double[][] matrix, int count, Workers workers) {
    int size = matrix.length;
    int[] all = Vectors.range(0, size);
    UnaryOperator<double[]> times =
        v -> {
          double[] product = new double[size];
          Products.addRows(product, v, matrix, all, size, size);
          return product;
        };
    double trace = Arrays.stream(all).mapToDouble(i -> matrix[i][i]).sum();
    return lanczos(times, size, trace, count, workers);
  }

  /**
   * The z that maximises z'Bz / z'Az, for a symmetric B given by its lower triangle, and a positive
   * definite A whose factor is destroyed. With A^-1 = M M', that is M times the leading eigenvector
   * of M'BM.
   */
  public static double[] leadingGeneralized(double[][] lowerB, Cholesky a, Workers workers) {
    double[][] m = a.spendOnInverseFactor(workers);
    UnaryOperator<double[]> whitened =
        v -> Triangles.transposeTimes(m, Triangles.symmetricTimes(lowerB, Triangles.times(m, v)));
    return Triangles.times(m, lanczos(whitened, m.length, Double.NaN, 1, workers).vectors[0]);
  }

  /** The trace, unless it is NaN, lets a matrix of low rank end early. */
  private static Eigenpairs lanczos(
      UnaryOperator<double[]> times, int size, double trace, int count, Workers workers) {
    double[][] basis = new double[size][];
    double[] diagonal = new double[size];
    double[] couplings = new double[size];
    SplittableRandom random = new SplittableRandom(1);
    double traceLeft = trace;
    double scale = 0;
    double[] next = new double[size];
    int steps = 0;
    for (int check = 2 * count + 60; steps < size; ) {
      workers.checkStop();
      if (steps == 0 || couplings[steps - 1] == 0) {
        next = orthogonal(random.doubles(size, -1, 1).toArray(), basis, steps);
      }
      basis[steps] = Vectors.scaled(1 / Vectors.norm(next), next);
      next = times.apply(basis[steps]);
      scale = Math.max(scale, Vectors.norm(next));
      diagonal[steps] = Vectors.dot(next, basis[steps]);
      traceLeft -= diagonal[steps];
      double length = Vectors.norm(orthogonal(next, basis, steps + 1));
      couplings[steps++] = length > EXACT * scale ? length : 0;
      if (Math.abs(traceLeft) + length <= 100 * EXACT * scale) {
        break;
      }
      if (steps == check) {
        if (worstResidual(diagonal, couplings, steps, count, workers) <= EXACT * scale) {
          break;
        }
        check += check / 5;
      }
    }
    return ofTridiagonal(diagonal, couplings, Arrays.copyOf(basis, steps), count, workers);
  }

  /** Takes the first vectors of the basis out of v, in place. Twice is enough against rounding. */
  private static double[] orthogonal(double[] v, double[][] basis, int count) {
    for (int round = 0; round < 2; round++) {
      for (int k = count - 1; k >= 0; k--) {
        Vectors.addScaled(v, -Vectors.dot(v, basis[k]), basis[k]);
      }
    }
    return v;
  }

  /** A pair's residual is the last coupling times the last entry of its small eigenvector. */
  private static double worstResidual(
      double[] diagonal, double[] couplings, int steps, int count, Workers workers) {
    double[][] last = new double[steps][1];
    last[steps - 1][0] = couplings[steps - 1];
    return Arrays.stream(ofTridiagonal(diagonal, couplings, last, count, workers).vectors)
        .mapToDouble(entry -> Math.abs(entry[0]))
        .max()
        .orElse(0);
  }

  /** Implicit QR steps with Wilkinson's shift. Their rotations turn the basis into eigenvectors. */
  private static Eigenpairs ofTridiagonal(
      double[] diagonal, double[] couplings, double[][] basis, int count, Workers workers) {
    double[] d = Arrays.copyOf(diagonal, basis.length);
    double[] e = Arrays.copyOf(couplings, basis.length);
    double tiny = 1e-16 * (Vectors.norm(d) + Vectors.norm(e));
    for (int high = d.length - 1; high > 0; ) {
      workers.checkStop();
      int low = high;
      while (low > 0 && Math.abs(e[low - 1]) > tiny) {
        low--;
      }
      if (low == high) {
        high--;
      } else {
        chase(d, e, low, high, basis);
      }
    }
    int[] order =
        IntStream.range(0, d.length)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -d[k]))
            .limit(count)
            .mapToInt(k -> k)
            .toArray();
    return new Eigenpairs(
        Vectors.select(d, order),
        Arrays.stream(order).mapToObj(k -> basis[k]).toArray(double[][]::new));
  }

  private static void chase(double[] d, double[] e, int low, int high, double[][] basis) {
    double half = (d[high - 1] - d[high]) / 2;
    double last = e[high - 1];
    double x =
        d[low] - d[high] + last * last / (half + Math.copySign(Math.hypot(half, last), half));
    double bulge = e[low];
    for (int k = low; k < high && bulge != 0; k++) {
      double length = Math.hypot(x, bulge);
      double cos = x / length;
      double sin = bulge / length;
      if (k > low) {
        e[k - 1] = length;
      }
      double difference = d[k + 1] - d[k];
      double moved = sin * (sin * difference + 2 * cos * e[k]);
      e[k] = cos * sin * difference + (cos * cos - sin * sin) * e[k];
      d[k] += moved;
      d[k + 1] -= moved;
      x = e[k];
      if (k + 1 < high) {
        bulge = sin * e[k + 1];
        e[k + 1] *= cos;
      }
      rotate(basis[k], basis[k + 1], cos, sin);
    }
  }

  private static void rotate(double[] u, double[] v, double cos, double sin) {
    for (int j = 0; j < u.length; j++) {
      double first = u[j];
      double second = v[j];
      u[j] = cos * first + sin * second;
      v[j] = cos * second - sin * first;
    }
  }
}
