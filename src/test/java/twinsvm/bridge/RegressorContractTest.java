package twinsvm.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static twinsvm.testing.Close.assertClose;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import twinsvm.testing.Data;
import twinsvm.testing.Learner;
import twinsvm.testing.Numeric;
import twinsvm.testing.Schemes;
import weka.classifiers.Evaluation;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SerializedObject;
import weka.core.Utils;
import weka.core.WeightedInstancesHandler;

/** What every regressor promises, with the linear and the RBF kernel if it takes one. */
@ParameterizedClass(allowZeroInvocations = true)
@MethodSource("setups")
class RegressorContractTest {
  /** In place of a kernel: these rows lie on no sheet of the default two dimensions. */
  private static final String TANGENTS = " -dimension 5";

  private final Class<? extends KernelRegressor> type;
  private final String kernel;
  private final Instances train = Numeric.mixed(90, 1);
  private final Instances test = Numeric.mixed(70, 2);
  private final Instances plain = Numeric.chained(30, 1, 1);

  RegressorContractTest(Class<? extends KernelRegressor> type, String kernel) {
    this.type = type;
    this.kernel = kernel;
  }

  static Stream<Object[]> setups() {
    return Schemes.ofType(KernelRegressor.class).stream()
        .flatMap(
            type ->
                (new Learner(type, "").takes("-K")
                        ? Stream.of(" -K .PolyKernel", Schemes.RBF)
                        : Stream.of(TANGENTS))
                    .map(k -> new Object[] {type, k}));
  }

  @Test
  void learnsSavesAndLeavesTheDataAlone() throws Exception {
    String before = train.toString() + test;
    KernelRegressor scheme = train("", train);
    Evaluation evaluation = new Evaluation(train);
    evaluation.evaluateModel(scheme, test);
    assertThat(evaluation.rootRelativeSquaredError()).isLessThan(60);
    assertThat(train.toString() + test).isEqualTo(before);
    KernelRegressor copy = (KernelRegressor) new SerializedObject(scheme).getObject();
    assertThat(copy.decisionValuesForInstances(test))
        .isEqualTo(scheme.decisionValuesForInstances(test));
    assertThat(copy.toString()).isEqualTo(scheme.toString()).contains("Kernel:");
    assertThat(scheme.getMeasure("measureRowsKept")).isBetween(0.0, 90.0);
    assertThat(scheme.getMeasure("measureGap")).isLessThan(1e-8);
  }

  @Test
  void threadsDoNotChangeTheModel() throws Exception {
    Instances large = Numeric.chained(4500, 1, 3);
    String basis = kernel.equals(TANGENTS) ? "" : " -landmarks 60";
    assertThat(values("-num-slots 4" + basis, large, large))
        .isEqualTo(values("-num-slots 1" + basis, large, large));
  }

  @Test
  void sparseEqualsDenseAndBatchEqualsSingle() throws Exception {
    for (String scaling : List.of("-N 0", "-N 1", "-N 2")) {
      KernelRegressor scheme = train(scaling, train);
      double[][] batch = scheme.decisionValuesForInstances(test);
      assertThat(values(scaling, Data.sparse(train), Data.sparse(test))).isEqualTo(batch);
      double[] predictions = Numeric.predictions(scheme, test);
      for (int i = 0; i < batch.length; i++) {
        assertThat(scheme.decisionValues(test.get(i))).isEqualTo(batch[i]);
        assertThat(scheme.classifyInstance(test.get(i)))
            .isEqualTo(predictions[i])
            .isCloseTo(Utils.mean(batch[i]), within(1e-9));
      }
    }
  }

  @Test
  void theClassIsNeverReadAndRowsWithoutOneAreLeftOut() throws Exception {
    double[][] expected = values("", train, test);
    Instances more = new Instances(train);
    if (!Schemes.create(type, "").usesUnlabelledRows()) {
      more.addAll(Numeric.changed(test, Instance::setClassMissing));
    }
    assertThat(values("", more, Numeric.changed(test, row -> row.setClassValue(1 / 0.0))))
        .isEqualTo(expected);
  }

  @Test
  void theUnitsOfTheTargetDoNotMatter() throws Exception {
    Instances other =
        Numeric.changed(train, row -> row.setClassValue(1e6 * row.classValue() - 7e9));
    for (String scaling : List.of("-N 0", "-N 1")) {
      double[] back =
          Arrays.stream(Numeric.predictions(train(scaling, other), test))
              .map(y -> (y + 7e9) / 1e6)
              .toArray();
      assertClose(Numeric.predictions(train(scaling, train), test), back, 1e-6);
    }
  }

  @Test
  void weightTwoIsTheRowTwiceOrIsRefused() throws Exception {
    Instances weighted = new Instances(plain);
    Instances repeated = new Instances(plain);
    for (int i = 0; i < plain.size(); i += 4) {
      repeated.add(plain.get(i));
      weighted.get(i).setWeight(2);
    }
    if (WeightedInstancesHandler.class.isAssignableFrom(type)) {
      assertClose(values("", repeated, plain), values("", weighted, plain), 1e-4);
    } else {
      assertRefused("", weighted, "Resample");
    }
  }

  @Test
  void degenerateDataGivesAUsableModel() throws Exception {
    Instances constant = Numeric.changed(plain, row -> row.setClassValue(0.1));
    assertThat(Numeric.predictions(train("", constant), plain)).containsOnly(0.1);
    Instances noInput = Numeric.of(new double[] {1}, new double[] {2}, new double[] {3});
    assertClose(new double[] {2, 2, 2}, Numeric.predictions(train("", noInput), noInput), 1e-6);
    for (String scaling : List.of("-N 0", "-N 1", "-N 2")) {
      for (Instances data :
          List.of(
              constant,
              new Instances(plain, 0, 1),
              new Instances(plain, 0, 2),
              new Instances(plain, 0, 3),
              Numeric.changed(plain, row -> row.setMissing(1)),
              Numeric.changed(plain, row -> Stream.of(0, 1, 2).forEach(a -> row.setValue(a, 7))),
              Numeric.changed(
                  constant, row -> Stream.of(0, 1, 2).forEach(a -> row.setValue(a, 0))))) {
        KernelRegressor scheme = train(scaling, data);
        assertThat(Utils.sum(Numeric.predictions(scheme, plain))).isFinite();
        assertThat(scheme.toString()).doesNotContain("NaN", "WARNING");
      }
    }
  }

  @Test
  void badDataIsAWordedError() {
    assertRefused("", new Instances(plain, 0), "Not enough training instances");
    assertRefused(
        "", Numeric.changed(plain, Instance::setClassMissing), "Not enough training instances");
    assertRefused("", Data.blobs(10, 2, 2, 1), "'class' is the class, and is nominal");
    assertRefused(
        "", Numeric.changed(plain, row -> row.setClassValue(-1 / 0.0)), "'x3' holds -Infinity");
    assertRefused(
        "-N 2", Numeric.changed(plain, row -> row.setClassValue(1e200 * row.classValue())), "'x3'");
  }

  @Test
  void anInterruptStopsTrainingAndLeavesNoModel() {
    KernelRegressor scheme = Schemes.create(type, "-do-not-check-capabilities" + kernel);
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> scheme.buildClassifier(train))
        .isInstanceOf(InterruptedException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(scheme.toString()).contains("no model");
    assertThatThrownBy(() -> scheme.decisionValues(test.get(0))).hasMessageContaining("no model");
  }

  private KernelRegressor train(String options, Instances data) throws Exception {
    return Numeric.train(type, options + kernel, data);
  }

  private double[][] values(String options, Instances data, Instances rows) throws Exception {
    return train(options, data).decisionValuesForInstances(rows);
  }

  private void assertRefused(String options, Instances data, String cause) {
    assertThatThrownBy(() -> train(options, data)).hasMessageContaining(cause);
  }
}
