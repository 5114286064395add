package twinsvm.method.semi;

import java.io.Serializable;
import twinsvm.data.Group;
import twinsvm.data.Rows;
import twinsvm.math.Cholesky;
import twinsvm.math.Products;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;

/**
 * A Gaussian density times the weight of its rows.
 *
 * @param mean of the rows' stored entries
 * @param whitening M, where M M' is the inverse of the covariance
 * @param logHeight at the mean, up to a constant that all classes share
 */
record Bell(double[] mean, double[][] whitening, double logHeight) implements Serializable {
  private static final long serialVersionUID = 1;

  private static final int BLOCK = 32;

  static Bell fit(Rows rows, double[] weights, double ridge, Workers workers) {
    int width = rows.width();
    int[] members = Vectors.nonZero(weights);
    Group group = new Group(members, Vectors.select(weights, members)).averaged();
    double[] mean = rows.storedMean(group);
    double[][] covariance = Products.triangle(width);
    double[][] block = new double[BLOCK][];
    double[] shares = new double[BLOCK];
    for (int from = 0; from < members.length; from += BLOCK) {
      workers.checkStop();
      int count = Math.min(BLOCK, members.length - from);
      for (int k = 0; k < count; k++) {
        block[k] = less(mean, rows, members[from + k]);
        shares[k] = group.weights()[from + k];
      }
      Products.addOuterProducts(covariance, width, block, shares, count);
    }
    for (int j = 0; j < width; j++) {
      covariance[j][j] += ridge;
    }
    double[][] whitening = Cholesky.of(covariance, workers).inverseFactor(workers);
    double logHeight = Math.log(Vectors.sum(weights));
    for (int j = 0; j < width; j++) {
      logHeight += Math.log(whitening[j][j]);
    }
    return new Bell(mean, whitening, logHeight);
  }

  double logDensity(Rows rows, int row) {
    int width = mean.length;
    double[] white = new double[width];
    Products.addRows(
        white, less(mean, rows, row), whitening, Vectors.range(0, width), width, width);
    return logHeight - Vectors.dot(white, white) / 2;
  }

  private static double[] less(double[] mean, Rows rows, int row) {
    double[] difference = Vectors.scaled(-1, mean);
    rows.addStored(row, 1, difference);
    return difference;
  }
}
