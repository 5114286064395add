package twinsvm.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static twinsvm.testing.Close.assertClose;
import static twinsvm.testing.Learner.values;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import twinsvm.testing.Data;
import twinsvm.testing.Learner;
import weka.classifiers.UpdateableClassifier;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;
import weka.core.WeightedInstancesHandler;

/** Every classifier answers awkward data with a usable model or a worded error. */
@ParameterizedClass
@MethodSource("setups")
@Timeout(120)
class AwkwardDataTest {
  private final Learner setup;
  private final Instances plain = Data.blobs(30, 3, 2, 1);

  AwkwardDataTest(Learner setup) {
    this.setup = setup;
  }

  static Stream<Learner> setups() {
    return Learner.all();
  }

  @Test
  void nothingToLearnFromIsAWordedError() {
    assumeFalse(setup.create("") instanceof UpdateableClassifier, "A stream starts without rows");
    assertRefused("", new Instances(plain, 0), "Not enough training instances");
    assertRefused("", changed(Instance::setClassMissing), "Not enough training instances");
    assertRefused(anyWeights(), changed(row -> row.setWeight(0)), "weight of 0");
  }

  @Test
  void oneClassIsAlwaysPredicted() throws Exception {
    Instances weightless = changed(row -> row.setWeight(row.classValue()));
    for (Instances data :
        new Instances[] {
          new Instances(plain, 1, 1), changed(row -> row.setClassValue(1)), weightless
        }) {
      StrictClassifier scheme = usable(anyWeights(), data);
      assertThat(scheme.distributionForInstance(plain.get(0))).containsExactly(0, 1);
      assertThat(scheme.toString()).contains("one class");
    }
  }

  @Test
  void aDeclaredClassWithoutRowsIsNeverPredicted() throws Exception {
    Instances data = Data.blobs(45, 3, 3, 1);
    data.removeIf(row -> row.classValue() == 1);
    for (double[] distribution : usable("", data).distributionsForInstances(data)) {
      assertThat(distribution[1]).isZero();
    }
  }

  @Test
  void degenerateRowsAndColumnsGiveAUsableModel() throws Exception {
    Instances twice = new Instances(plain);
    twice.addAll(Data.swapped(plain));
    for (String scaling : new String[] {"-N 0", "-N 1", "-N 2"}) {
      usable(scaling, new Instances(plain, 0, 2));
      usable(scaling, twice);
      usable(scaling, changed(row -> row.setValue(0, 7)));
      usable(scaling, changed(row -> row.setMissing(1)));
      usable(scaling, changed(row -> Stream.of(0, 1, 2).forEach(a -> row.setValue(a, 0))));
    }
  }

  @Test
  void hugeValuesAreScaledOrRefused() throws Exception {
    Instances huge = changed(row -> row.setValue(0, row.value(0) * 1e150));
    assertClose(values(usable("", plain), plain), values(usable("", huge), huge), 1e-4);
    if (setup.takes("-N")) {
      assertRefused("-N 2", huge, "'x0'");
    }
    assertRefused(
        "", changed(row -> row.setValue(2, Double.POSITIVE_INFINITY)), "'x2' holds Infinity");
  }

  @Test
  void anInfiniteTestValueIsAWordedError() throws Exception {
    StrictClassifier scheme = usable("", plain);
    Instance row = changed(r -> r.setValue(1, Double.NEGATIVE_INFINITY)).get(0);
    assertThatThrownBy(() -> scheme.distributionForInstance(row)).hasMessageContaining("'x1'");
  }

  /** Weka's check refuses any weight but 1 to a scheme that does not declare them. */
  private String anyWeights() {
    return setup.create("") instanceof WeightedInstancesHandler ? "" : "-do-not-check-capabilities";
  }

  private Instances changed(Consumer<Instance> change) {
    Instances copy = new Instances(plain);
    copy.forEach(change);
    return copy;
  }

  private StrictClassifier usable(String options, Instances data) throws Exception {
    StrictClassifier scheme = setup.train(options, data);
    for (Instance row : data) {
      assertThat(Utils.sum(scheme.distributionForInstance(row))).isCloseTo(1, within(1e-9));
      assertThat(Utils.sum(values(scheme, row))).isFinite();
    }
    assertThat(scheme.toString()).doesNotContain("NaN");
    return scheme;
  }

  private void assertRefused(String options, Instances data, String cause) {
    assertThatThrownBy(() -> setup.train(options, data)).hasMessageContaining(cause);
  }
}
