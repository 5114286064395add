package twinsvm.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static twinsvm.bridge.CalibrationTest.predictions;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import twinsvm.bridge.options.BaseOption;
import twinsvm.testing.Data;
import twinsvm.testing.Numeric;
import twinsvm.testing.Schemes;
import weka.classifiers.meta.AutoTune;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SerializedObject;
import weka.core.Utils;
import weka.gui.Logger;

/** What both tuners promise. */
@ParameterizedClass
@MethodSource("tuners")
class TunerContractTest {
  private final Class<? extends Tuner> type;
  private final Instances data = Data.mixed(60, 1);

  TunerContractTest(Class<? extends Tuner> type) {
    this.type = type;
  }

  static List<Class<? extends Tuner>> tuners() {
    return Schemes.ofType(Tuner.class);
  }

  @Test
  void theCommandLineRebuildsTheWinnerAndTheTextWarnsOfItsScores() throws Exception {
    String before = data.toString();
    Tuner tuner = (Tuner) new SerializedObject(built("-budget 61", data)).getObject();
    assertThat(data.toString()).isEqualTo(before);
    assertThat(tuner.toString())
        .contains(tuner.winnerCommandLine(), "selection scores, not test estimates", "calibrated");
    KernelScheme pasted = (KernelScheme) BaseOption.parse("-W", tuner.winnerCommandLine());
    pasted.buildClassifier(data);
    for (Instance row : Data.mixed(20, 2)) {
      assertThat(pasted.decisionValues(row)).isEqualTo(tuner.decisionValues(row));
      assertThat(pasted.classifyInstance(row)).isEqualTo(tuner.classifyInstance(row));
    }
  }

  @Test
  void theBudgetBoundsTheFits() throws Exception {
    for (int budget : new int[] {1, 2, 6, 23, 61}) {
      assertThat(built("-budget " + budget, data).getMeasure("measureFits"))
          .isBetween(Math.max(1, budget - 5.0), (double) budget);
    }
  }

  @Test
  void threadsAndSparseRowsChangeNothing() throws Exception {
    Instances three = Data.blobs(420, 3, 3, 1);
    Tuner one = built("-budget 65 -num-slots 1", three);
    Tuner four = built("-budget 65 -num-slots 4", Data.sparse(three));
    assertThat(four.toString()).isEqualTo(one.toString());
    assertThat(four.distributionsForInstances(three))
        .isEqualTo(one.distributionsForInstances(three));
  }

  @Test
  void everyMetricSelectsAndOneThatDoesNotSuitIsRefused() throws Exception {
    for (String metric : List.of("accuracy", "balanced-accuracy", "g-mean", "auc", "rmse")) {
      double score =
          built("-budget 16 -metric " + metric, data).getMeasure("measureSelectionScore");
      assertThat(metric.equals("rmse") ? 1.15 - score : score).as(metric).isBetween(0.75, 1.0);
    }
    String base = type == AutoTune.class ? " -W weka.classifiers.twin.TwinSVR" : "";
    assertThatThrownBy(() -> built("-metric auc" + base, Numeric.mixed(20, 1)))
        .hasMessageContainingAll("-metric", "numeric");
  }

  @Test
  void twoRowsKeepTheirClasses() throws Exception {
    Instances two = Data.of(2, new double[] {-1, 0}, new double[] {1, 1});
    assertThat(predictions(built("", two), two)).containsExactly(0, 1);
  }

  @Test
  void awkwardDataGivesAUsableModelOrAWordedError() throws Exception {
    Instances lone = Data.blobs(21, 3, 3, 1);
    lone.removeIf(row -> row.classValue() == 1 && row.value(0) != lone.get(1).value(0));
    for (Instances awkward :
        List.of(
            lone,
            new Instances(data, 0, 1),
            changed(row -> row.setClassValue(1)),
            changed(row -> row.setWeight(row.classValue() / 1000)),
            changed(row -> row.setValue(0, row.value(0) * 1e150)))) {
      Tuner tuner = built("-budget 61", awkward);
      assertThat(Utils.sum(tuner.distributionForInstance(awkward.get(0))))
          .isCloseTo(1, within(1e-9));
      assertThat(tuner.toString()).doesNotContain("NaN");
    }
    assertThatThrownBy(() -> built("", changed(Instance::setClassMissing)))
        .hasMessageContaining("Not enough training instances");
    assertThatThrownBy(() -> built("", changed(row -> row.setValue(1, Double.POSITIVE_INFINITY))))
        .hasMessageContaining("'x1' holds Infinity");
  }

  /** The status line is first shown after a pause, and the listener then presses Stop. */
  @Test
  void progressCountsFitsAndStopEndsTheSearch() {
    Tuner tuner = Schemes.create(type, "-budget 100000");
    Thread caller = Thread.currentThread();
    List<String> shown = new CopyOnWriteArrayList<>();
    tuner.setLog(
        new Logger() {
          @Override
          public void logMessage(String message) {
            shown.add(message);
          }

          @Override
          public void statusMessage(String message) {
            if (shown.isEmpty()) {
              shown.add(message);
              caller.interrupt();
            }
          }
        });
    assertThatThrownBy(() -> tuner.buildClassifier(Data.imbalanced(2000, 0.5, 1)))
        .isInstanceOf(InterruptedException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(shown.get(0))
        .matches("Auto\\w+: (\\d+ of \\d+ fits done|learning the kernel, \\d+ %)");
    assertThat(tuner.toString()).contains("no model");
  }

  private Instances changed(Consumer<Instance> change) {
    Instances copy = new Instances(data, 0, 20);
    copy.forEach(change);
    return copy;
  }

  private Tuner built(String options, Instances rows) throws Exception {
    Tuner tuner = Schemes.create(type, options);
    tuner.buildClassifier(rows);
    return tuner;
  }
}
