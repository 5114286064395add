package twinsvm.method.twin;

import static org.assertj.core.api.Assertions.assertThat;
import static twinsvm.testing.Close.assertClose;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import twinsvm.bridge.KernelClassifier;
import twinsvm.math.Vectors;
import twinsvm.testing.Data;
import twinsvm.testing.Schemes;
import weka.classifiers.meta.AutoTune;
import weka.classifiers.twin.GeneralizedPinballTwinSVM;
import weka.classifiers.twin.PinballTwinSVM;
import weka.classifiers.twin.TwinSVM;
import weka.core.Instance;
import weka.core.Instances;

/** The option -distance changes the rule of a twin SVM, and nothing else. */
class DistanceTest {

  private final Instances data = Data.imbalanced(120, 0.25, 1);

  static Stream<Class<? extends KernelClassifier>> schemes() {
    return Schemes.ofType(KernelClassifier.class).stream()
        .filter(type -> List.of(Schemes.create(type, "").getOptions()).contains("-distance"));
  }

  @ParameterizedTest(allowZeroInvocations = true)
  @MethodSource("schemes")
  void rawComparesTheValuesOfTheSamePlanes(Class<? extends KernelClassifier> type)
      throws Exception {
    KernelClassifier raw = Schemes.train(type, "-distance raw", data);
    KernelClassifier perpendicular = Schemes.train(type, "-distance perpendicular", data);
    double[][] f = Schemes.values(raw, data);
    assertThat(Schemes.values(perpendicular, data)).isEqualTo(f);
    for (int i = 0; i < f.length; i++) {
      assertThat(raw.classifyInstance(data.get(i)))
          .isEqualTo(Math.abs(f[i][0]) <= Math.abs(f[i][1]) ? 0 : 1);
    }
    assertThat(raw.toString()).contains("|f1| <= |f2|");
  }

  @Test
  void perpendicularDividesByTheLengthOfTheWeights() throws Exception {
    KernelClassifier model = Schemes.train(TwinSVM.class, "-c1 0.01 -c2 0.01 -N 2", data);
    double[][] f =
        Schemes.values(
            model,
            Data.of(2, new double[][] {{0, 0, 0, 0}, {1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}}));
    double[] norms = new double[2];
    Arrays.setAll(
        norms,
        p -> Vectors.norm(new double[] {f[1][p] - f[0][p], f[2][p] - f[0][p], f[3][p] - f[0][p]}));
    int unlikeRaw = 0;
    for (Instance row : data) {
      double[] raw = Arrays.stream(model.decisionValues(row)).map(Math::abs).toArray();
      boolean first = raw[0] / norms[0] <= raw[1] / norms[1];
      assertThat(model.classifyInstance(row)).isEqualTo(first ? 0 : 1);
      unlikeRaw += first == (raw[0] <= raw[1]) ? 0 : 1;
    }
    assertThat(unlikeRaw).isPositive();
  }

  @Test
  void autoTuneTriesBothDistances() throws Exception {
    AutoTune tuner = Schemes.create(AutoTune.class, "-W .TwinSVM -budget 30");
    tuner.buildClassifier(data);
    assertThat(tuner.searchResult().axes())
        .anySatisfy(axis -> assertThat(axis.values()).containsExactly("perpendicular", "raw"));
  }

  /** max(u, -tau u) is tau times the generalized pinball loss with slopes 1 / tau and 1. */
  @Test
  void aTauAboveOneIsARescaledGeneralizedPinballLoss() throws Exception {
    String same = "-c1 0.1 -c2 0.1 -c3 0.01 -c4 0.01 -tau1 0.4 -tau2 1 -epsilon1 0 -epsilon2 0";
    assertClose(
        Schemes.values(Schemes.train(GeneralizedPinballTwinSVM.class, same, data), data),
        Schemes.values(
            Schemes.train(PinballTwinSVM.class, "-c1 0.04 -c2 0.04 -tau 2.5", data), data),
        1e-5);
  }
}
