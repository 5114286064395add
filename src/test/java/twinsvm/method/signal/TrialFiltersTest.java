package twinsvm.method.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static twinsvm.testing.Close.assertClose;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import twinsvm.testing.Data;
import twinsvm.testing.Schemes;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.filters.Filter;
import weka.filters.supervised.attribute.CommonSpatialPatterns;
import weka.filters.unsupervised.attribute.ButterworthBandPass;

class TrialFiltersTest {
  private static final String PAIR = "-channels 4 -pairs 1";
  private final Instances trials = Data.reference("data/trials-train.arff");

  TrialFiltersTest() throws Exception {}

  @Test
  void theImpulseResponseIsTheKnownOne() {
    assertClose(
        new double[] {0.031948, 0.085337, -0.046342, -0.314782, -0.152631, 0.350789},
        new Butterworth(5, 0.08, 0.3).apply(new double[] {1, 0, 0, 0, 0, 0}),
        1e-6);
  }

  @ParameterizedTest
  @CsvSource({"1, 0.08, 0.3", "4, 0.01, 0.49", "5, 0.08, 0.3", "12, 0.1, 0.12", "30, 0.032, 0.12"})
  void theGainIsButterworthsAtEveryFrequency(int order, double low, double high) {
    double[] impulse = new double[8000];
    impulse[0] = 1;
    double[] response = new Butterworth(order, low, high).apply(impulse);
    for (double frequency : new double[] {0.04, low, 0.11, 0.16, high, 0.4}) {
      double re = 0;
      double im = 0;
      for (int t = 0; t < response.length; t++) {
        re += response[t] * Math.cos(2 * Math.PI * frequency * t);
        im += response[t] * Math.sin(2 * Math.PI * frequency * t);
      }
      double w = Math.tan(Math.PI * frequency);
      double a = Math.tan(Math.PI * low);
      double b = Math.tan(Math.PI * high);
      double gain = 1 / Math.hypot(1, Math.pow((w * w - a * b) / (w * (b - a)), order));
      assertThat(Math.hypot(re, im)).isCloseTo(gain, within(1e-6));
    }
  }

  @Test
  void swappingTheClassesReversesThePatternsAndScalingShiftsThem() throws Exception {
    Filter filter = Schemes.create(CommonSpatialPatterns.class, "-channels 4 -pairs 2");
    Instance plain = run(filter, trials).get(0);
    Instances louder = new Instances(trials, 0, 1);
    IntStream.range(0, trials.classIndex())
        .forEach(a -> louder.get(0).setValue(a, -3 * trials.get(0).value(a)));
    Instance scaled = Filter.useFilter(louder, filter).get(0);
    Instance swapped = run(filter, Data.swapped(trials)).get(0);
    for (int k = 0; k < 4; k++) {
      assertThat(scaled.value(k)).isCloseTo(plain.value(k) + 2 * Math.log(3), within(1e-10));
      assertThat(swapped.value(3 - k)).isCloseTo(plain.value(k), within(1e-9));
    }
  }

  @Test
  void otherAttributesPassThroughInPlace() throws Exception {
    trials.insertAttributeAt(new Attribute("subject", List.of("a", "b")), 0);
    trials.insertAttributeAt(new Attribute("session", List.of("a", "b")), 9);
    trials.get(0).setValue(0, 1);
    trials.get(0).setValue(9, 0);
    Instances output = run(Schemes.create(CommonSpatialPatterns.class, PAIR), trials);
    assertThat(IntStream.range(0, 4).mapToObj(a -> output.attribute(a).name()))
        .containsExactly("subject", "csp1", "csp2", "session");
    assertThat(output.classIndex()).isEqualTo(4);
    assertThat(output.get(0).toString()).matches("b,.*,a,[^,]*");
    trials.setClassIndex(-1);
    assertThat(
            run(Schemes.create(ButterworthBandPass.class, "-channels 4 -end 0.02"), trials)
                .numAttributes())
        .isEqualTo(11);
  }

  @Test
  void aDeadChannelNeedsShrinkageAndAFlatTrialIsSkipped() throws Exception {
    int samples = trials.classIndex() / 4;
    trials.forEach(row -> IntStream.range(0, samples).forEach(a -> row.setValue(a, 0.1)));
    Instances before = run(Schemes.create(CommonSpatialPatterns.class, PAIR), trials);
    trials.add(new DenseInstance(1, new double[trials.numAttributes()]));
    Instances after = run(Schemes.create(CommonSpatialPatterns.class, PAIR), trials);
    assertThat(after.get(0).toDoubleArray()).isEqualTo(before.get(0).toDoubleArray());
    assertThat(after.lastInstance().value(0)).isEqualTo(Math.log(1e-300));
    assertRefused(CommonSpatialPatterns.class, PAIR + " -shrinkage 0", "Raise -shrinkage");
  }

  @Test
  void whatDoesNotFitIsRefusedInWords() {
    assertRefused(ButterworthBandPass.class, "", "-channels is not set");
    assertRefused(ButterworthBandPass.class, "-channels 7", "does not divide");
    assertRefused(ButterworthBandPass.class, "-channels 4 -high 50", "half of -rate");
    assertRefused(ButterworthBandPass.class, "-channels 4 -start 0.2 -end 0.1", "-start < -end");
    assertRefused(ButterworthBandPass.class, "-channels 4 -end 9", "ends after the trial");
    assertRefused(ButterworthBandPass.class, "-channels 4 -start 9", "is empty");
    assertRefused(CommonSpatialPatterns.class, "-channels 4", "Lower -pairs");
    assertRefused(CommonSpatialPatterns.class, "-channels " + trials.classIndex(), "one sample");
    trials.removeIf(row -> row.classValue() == 1);
    assertRefused(CommonSpatialPatterns.class, PAIR, "Label some trials of each class");
    trials.get(1).setMissing(2);
    assertRefused(ButterworthBandPass.class, "-channels 4", "'x3' is missing");
  }

  private void assertRefused(Class<? extends Filter> type, String options, String cause) {
    assertThatThrownBy(() -> run(Schemes.create(type, options), trials))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(cause);
  }

  private static Instances run(Filter filter, Instances data) throws Exception {
    filter.setInputFormat(data);
    return Filter.useFilter(data, filter);
  }
}
