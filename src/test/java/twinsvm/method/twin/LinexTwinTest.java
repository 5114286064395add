package twinsvm.method.twin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static twinsvm.testing.Close.assertClose;
import static twinsvm.testing.Planes.coordinates;
import static twinsvm.testing.Planes.mean;
import static twinsvm.testing.Planes.scores;
import static twinsvm.testing.Schemes.RBF;
import static twinsvm.testing.Schemes.create;
import static twinsvm.testing.Schemes.train;
import static twinsvm.testing.Schemes.values;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import twinsvm.bridge.KernelClassifier;
import twinsvm.math.Vectors;
import twinsvm.testing.Data;
import weka.classifiers.twin.LeastSquaresTwinSVM;
import weka.classifiers.twin.LinexTwinSVM;
import weka.core.Instances;

/** Properties of the LINEX twin SVM. */
class LinexTwinTest {

  private final Instances data = Data.imbalanced(80, 0.25, 1);

  @Test
  void aVanishingAsymmetryGivesLeastSquaresOnClassMeans() throws Exception {
    Instances means = new Instances(data);
    means.forEach(row -> row.setWeight(row.classValue() == 0 ? 1.0 / 20 : 1.0 / 60));
    assertClose(
        values(
            train(LeastSquaresTwinSVM.class, "-N 2 -c1 0.5 -c2 0.5 -c3 0.01 -c4 0.01", means),
            data),
        values(train(LinexTwinSVM.class, "-N 2 -a 1e-4 -c1 1e8 -c2 1e8", data), data),
        1e-3);
  }

  @Test
  void repeatingOneClassChangesNothing() throws Exception {
    Instances more = new Instances(data);
    more.addAll(data.subList(0, 20));
    assertClose(
        values(train(LinexTwinSVM.class, "-N 2", data), data),
        values(train(LinexTwinSVM.class, "-N 2", more), data),
        1e-6);
  }

  @Test
  void adamEndsNearTheOptimum() throws Exception {
    double best = objective(train(LinexTwinSVM.class, "-N 2", data));
    assertThat(objective(train(LinexTwinSVM.class, "-N 2 -solver adam", data)))
        .isStrictlyBetween(best, 1.03 * best);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", RBF})
  void swappingTheClassesSwapsAndNegatesThePlanes(String kernel) throws Exception {
    double[][] mirrored =
        values(train(LinexTwinSVM.class, "-c2 3 -c4 0.2" + kernel, Data.swapped(data)), data);
    Arrays.setAll(mirrored, i -> new double[] {-mirrored[i][1], -mirrored[i][0]});
    assertClose(
        values(train(LinexTwinSVM.class, "-c1 3 -c3 0.2" + kernel, data), data), mirrored, 1e-6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", RBF})
  void everyAllowedAsymmetryIsSolved(String kernel) throws Exception {
    for (int a : new int[] {-20, 20}) {
      assertThat(train(LinexTwinSVM.class, "-a " + a + kernel, data).getMeasure("measureGap"))
          .isLessThan(1e-8);
    }
    assertThatThrownBy(() -> create(LinexTwinSVM.class, "-a 0"))
        .hasMessageContaining("-a must not be 0");
  }

  private double objective(KernelClassifier scheme) throws Exception {
    double[] z = coordinates(scheme, 0, data);
    return (0.01 * Vectors.dot(z, z)
            + mean(scores(scheme, 0, data, 0), f -> f * f)
            + mean(scores(scheme, 0, data, 1), f -> Math.exp(1 + f) - f - 2))
        / 2;
  }
}
