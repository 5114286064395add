package twinsvm.method.signal;

import java.io.Serializable;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import twinsvm.math.Eigenpairs;
import twinsvm.math.Products;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;

/**
 * Common spatial patterns: the mixtures of channels whose variance differs most between two
 * classes. A trial has one row per channel.
 *
 * @param filters one mixture per row, each of length 1
 */
public record SpatialPatterns(double[][] filters) implements Serializable {
  private static final long serialVersionUID = 1;
  private static final double LEAST_VARIANCE = 1e-300;

  /** Below this share of the largest, an eigenvalue of the joint covariance counts as 0. */
  private static final double SINGULAR = 1e-14;

  /** The mean covariance of one class's trials, each scaled to a trace of 1. */
  public static final class Covariance {
    private final double[][] sum;
    private double total;

    public Covariance(int channels) {
      sum = new double[channels][channels];
    }

    /** A flat trial is skipped. */
    public void add(double[][] trial, double weight) {
      double[][] centred = centred(trial);
      double trace = Arrays.stream(centred).mapToDouble(row -> Vectors.dot(row, row)).sum();
      if (trace > Double.MIN_NORMAL) {
        for (int a = 0; a < sum.length; a++) {
          for (int b = 0; b <= a; b++) {
            sum[a][b] += weight * (Vectors.dot(centred[a], centred[b]) / trace);
          }
        }
        total += weight;
      }
    }

    public boolean isEmpty() {
      return total == 0;
    }

    private DMatrixRMaj shrunk(double shrinkage) {
      DMatrixRMaj mean = new DMatrixRMaj(sum.length, sum.length);
      for (int a = 0; a < sum.length; a++) {
        for (int b = 0; b <= a; b++) {
          mean.set(
              a, b, (1 - shrinkage) * sum[a][b] / total + (a == b ? shrinkage / sum.length : 0));
          mean.set(b, a, mean.get(a, b));
        }
      }
      return mean;
    }
  }

  /** Solves first w = lambda (first + second) w, and keeps both ends, by falling lambda. */
  public static SpatialPatterns fit(
      Covariance first, Covariance second, int pairs, double shrinkage, Workers workers) {
    DMatrixRMaj own = first.shrunk(shrinkage);
    int channels = own.numRows;
    DMatrixRMaj sum = CommonOps_DDRM.add(own, second.shrunk(shrinkage), null);
    Eigenpairs joint = Eigenpairs.leading(sum.get2DData(), channels, workers);
    if (joint.values().length < channels
        || !(joint.values()[channels - 1] > SINGULAR * joint.values()[0])) {
      throw new IllegalArgumentException(
          "The channels depend on each other, as after an average reference or with a dead"
              + " electrode. Raise -shrinkage, or remove a channel.");
    }
    DMatrixRMaj whitening = new DMatrixRMaj(joint.vectors());
    CommonOps_DDRM.divideRows(Arrays.stream(joint.values()).map(Math::sqrt).toArray(), whitening);
    DMatrixRMaj whitened =
        CommonOps_DDRM.multTransB(CommonOps_DDRM.mult(whitening, own, null), whitening, null);
    // Adding the identity moves no vector, and keeps those whose eigenvalue is 0.
    CommonOps_DDRM.addEquals(whitened, CommonOps_DDRM.identity(channels));
    DMatrixRMaj rotation =
        new DMatrixRMaj(Eigenpairs.leading(whitened.get2DData(), channels, workers).vectors());
    double[][] all = CommonOps_DDRM.mult(rotation, whitening, null).get2DData();
    double[][] filters = new double[2 * pairs][];
    for (int k = 0; k < filters.length; k++) {
      double[] filter = all[k < pairs ? k : channels - filters.length + k];
      filters[k] = Vectors.scaled(1 / Vectors.norm(filter), filter);
    }
    return new SpatialPatterns(filters);
  }

  /** The log of the variance of each mixture. */
  public double[] logVariances(double[][] trial) {
    double[][] centred = centred(trial);
    int samples = trial[0].length;
    double[] logs = new double[filters.length];
    for (int k = 0; k < filters.length; k++) {
      double[] mixture = new double[samples];
      Products.addRows(
          mixture, filters[k], centred, Vectors.range(0, trial.length), trial.length, samples);
      logs[k] = Math.log(Math.max(LEAST_VARIANCE, Vectors.dot(mixture, mixture) / (samples - 1)));
    }
    return logs;
  }

  private static double[][] centred(double[][] trial) {
    double[][] centred = new double[trial.length][];
    for (int c = 0; c < trial.length; c++) {
      // Measured from its first sample, a constant channel is exactly 0.
      double[] moved = Vectors.shifted(trial[c], -trial[c][0]);
      centred[c] = Vectors.shifted(moved, -Vectors.sum(moved) / moved.length);
    }
    return centred;
  }
}
