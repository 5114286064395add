package twinsvm.method.semi;

import static org.assertj.core.api.Assertions.assertThat;
import static twinsvm.testing.Close.assertClose;

import java.util.Arrays;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import twinsvm.testing.Data;
import twinsvm.testing.Learner;
import weka.classifiers.semisupervised.SemiSupervisedGaussianMixture;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/** The Gaussian mixture against its own equations, in EJML. */
class MixtureTest {
  private final Learner learner = new Learner(SemiSupervisedGaussianMixture.class, "-N 2");

  @Test
  void theModelIsAFixedPointOfExpectationMaximisation() throws Exception {
    Instances data = Partly.labelled(Data.blobs(90, 3, 3, 1), 14);
    double[][] found = learner.train("-ridge 0.2", data).distributionsForInstances(data);
    double[][] again = new double[data.size()][3];
    for (int c = 0; c < 3; c++) {
      double[] shares = new double[data.size()];
      SimpleMatrix mean = new SimpleMatrix(3, 1);
      for (int i = 0; i < shares.length; i++) {
        shares[i] = i >= 14 ? found[i][c] : data.get(i).classValue() == c ? 1 : 0;
        mean = mean.plus(shares[i], point(data.get(i)));
      }
      double total = Utils.sum(shares);
      mean = mean.divide(total);
      SimpleMatrix covariance = SimpleMatrix.identity(3).scale(0.2);
      for (int i = 0; i < shares.length; i++) {
        SimpleMatrix offset = point(data.get(i)).minus(mean);
        covariance = covariance.plus(shares[i] / total, offset.mult(offset.transpose()));
      }
      for (int i = 0; i < shares.length; i++) {
        SimpleMatrix offset = point(data.get(i)).minus(mean);
        double exponent = -offset.dot(covariance.solve(offset)) / 2;
        again[i][c] = total * Math.exp(exponent) / Math.sqrt(covariance.determinant());
      }
    }
    Arrays.stream(again).forEach(Utils::normalize);
    assertClose(again, found, 2e-4);
  }

  @Test
  void stoppingAtTheCapWarns() throws Exception {
    Instances data = Partly.labelled(Data.blobs(90, 3, 3, 1), 6);
    assertThat(learner.train("-iterations 1", data).toString()).contains("WARNING", "-iterations");
  }

  private static SimpleMatrix point(Instance row) {
    return new SimpleMatrix(Arrays.copyOf(row.toDoubleArray(), 3));
  }
}
