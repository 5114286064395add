package twinsvm.method.twin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static twinsvm.testing.Close.assertClose;
import static twinsvm.testing.Planes.coordinates;
import static twinsvm.testing.Planes.mean;
import static twinsvm.testing.Planes.scores;
import static twinsvm.testing.Schemes.RBF;
import static twinsvm.testing.Schemes.train;
import static twinsvm.testing.Schemes.values;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import twinsvm.bridge.KernelClassifier;
import twinsvm.math.Vectors;
import twinsvm.testing.Data;
import weka.classifiers.twin.ProjectionTwinSVM;
import weka.classifiers.twin.SmoothProjectionTwinSVM;
import weka.core.Instances;

/** Properties of the two projection twin SVMs. */
class ProjectionTwinTest {

  private static final List<Class<? extends KernelClassifier>> BOTH =
      List.of(ProjectionTwinSVM.class, SmoothProjectionTwinSVM.class);
  private final Instances data = Data.imbalanced(70, 0.4, 1);

  @ParameterizedTest
  @ValueSource(strings = {"", RBF})
  void eachAxisAveragesZeroOverItsOwnClass(String kernel) throws Exception {
    for (Class<? extends KernelClassifier> type : BOTH) {
      KernelClassifier scheme = train(type, kernel, data);
      assertThat(mean(scores(scheme, 0, data, 0), g -> g)).isCloseTo(0, within(1e-9));
      assertThat(mean(scores(scheme, 1, data, 1), g -> g)).isCloseTo(0, within(1e-9));
    }
  }

  @Test
  void movingEveryRowChangesNothing() throws Exception {
    Instances moved = new Instances(data);
    moved.forEach(row -> row.setValue(0, row.value(0) + 1e5));
    for (Class<? extends KernelClassifier> type : BOTH) {
      assertClose(
          values(train(type, "-N 2", data), data), values(train(type, "-N 2", moved), moved), 1e-6);
    }
  }

  @Test
  void sharperSmoothingNearsItsLimit() throws Exception {
    double[][] limit = values(smooth("-zeta 0"), data);
    assertClose(limit, values(smooth("-zeta 5"), data), 0.1);
    assertClose(limit, values(smooth("-zeta 500"), data), 1e-3);
    assertClose(limit, values(smooth("-zeta 1e9"), data), 1e-7);
  }

  @Test
  void everyNewtonStepDescendsAndFewAreNeeded() throws Exception {
    double before = Double.POSITIVE_INFINITY;
    for (int steps = 1; steps <= 3; steps++) {
      KernelClassifier scheme = smooth("-N 2 -iterations " + steps);
      double[] w = coordinates(scheme, 0, data);
      double objective =
          Vectors.dot(w, w, 3)
              + 28 * mean(scores(scheme, 0, data, 0), g -> g * g)
              + 42
                  * mean(
                      scores(scheme, 0, data, 1),
                      g -> Math.pow(Math.log1p(Math.exp(5 - 5 * g)) / 5, 2));
      assertThat(objective).isLessThan(before);
      assertThat(scheme.toString()).contains("Raise -iterations");
      before = objective;
    }
    assertThat(smooth("").getMeasure("measurePasses")).isLessThan(12);
  }

  @Test
  void wideAndUnscaledRowsAreSolvedToo() throws Exception {
    Instances large = new Instances(data);
    large.forEach(
        row ->
            Arrays.stream(Vectors.range(0, 3)).forEach(a -> row.setValue(a, 1e7 * row.value(a))));
    assertClose(
        values(smooth("-N 2 -c3 1e-14 -c4 1e-14"), data),
        values(train(SmoothProjectionTwinSVM.class, "-N 2", large), large),
        1e-4);
    assertThat(
            train(SmoothProjectionTwinSVM.class, "", Data.blobs(40, 1100, 2, 1))
                .getMeasure("measureGap"))
        .isLessThan(1e-6);
  }

  private KernelClassifier smooth(String options) throws Exception {
    return train(SmoothProjectionTwinSVM.class, options, data);
  }
}
