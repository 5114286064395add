package twinsvm.method.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static twinsvm.testing.Close.assertClose;

import org.junit.jupiter.api.Test;
import twinsvm.bridge.KernelRegressor;
import twinsvm.math.Vectors;
import twinsvm.testing.Numeric;
import weka.classifiers.semisupervised.TangentSpaceSVR;
import weka.core.Instances;
import weka.core.Utils;

/** The properties of regression with the tangent space regulariser. */
class TangentRegressionTest {

  @Test
  void doublingTheTargetsDoublesThePredictions() throws Exception {
    Instances data = spiral(60, 3);
    Instances doubled = Numeric.changed(data, row -> row.setClassValue(2 * row.classValue()));
    assertClose(
        Vectors.scaled(
            2, Numeric.predictions(Numeric.train(TangentSpaceSVR.class, "-N 2", data), data)),
        Numeric.predictions(Numeric.train(TangentSpaceSVR.class, "-N 2", doubled), data),
        1e-6);
  }

  @Test
  void unlabelledRowsCarryTheTargetAlongASpiral() throws Exception {
    Instances partly = spiral(241, 40);
    Instances labelled = new Instances(partly);
    labelled.deleteWithMissingClass();
    String options = "-neighbours 4 -dimension 1";
    KernelRegressor with = Numeric.train(TangentSpaceSVR.class, options, partly);
    assertThat(with.toString()).contains("Labelled rows: 7; unlabelled rows: 234", "Kernel: none");
    assertThat(error(with))
        .isLessThan(error(Numeric.train(TangentSpaceSVR.class, options, labelled)) / 4);
  }

  private static double error(KernelRegressor scheme) throws Exception {
    Instances unseen = spiral(100, 1);
    double[] errors = Numeric.predictions(scheme, unseen);
    Vectors.addScaled(errors, -1, unseen.attributeToDoubleArray(2));
    return Vectors.norm(errors);
  }

  /** Two turns, with the angle as the target of one row in every so many. */
  private static Instances spiral(int size, int every) {
    double[][] rows = new double[size][];
    for (int i = 0; i < size; i++) {
      double angle = Math.PI * (2 + 4.0 * i / (size - 1));
      double target = i % every == 0 ? angle : Utils.missingValue();
      rows[i] = new double[] {angle * Math.cos(angle), angle * Math.sin(angle), target};
    }
    return Numeric.of(rows);
  }
}
