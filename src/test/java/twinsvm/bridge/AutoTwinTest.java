package twinsvm.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static twinsvm.bridge.CalibrationTest.predictions;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import twinsvm.bridge.options.BaseOption;
import twinsvm.selection.tuning.SearchResult.Candidate;
import twinsvm.testing.Data;
import twinsvm.testing.Numeric;
import twinsvm.testing.Schemes;
import weka.classifiers.Evaluation;
import weka.classifiers.twin.AutoTwinSVM;
import weka.core.Instances;

/** What AutoTwinSVM finds. */
class AutoTwinTest {

  /** Without scaling or a self-scaling width in play, Weka's leave-one-out is the search's. */
  @ParameterizedTest
  @ValueSource(ints = {0, 2, 3})
  void theSelectionScoreIsTheSchemesOwnLeaveOneOutScore(int classes) throws Exception {
    Instances data = classes == 0 ? Numeric.mixed(40, 1) : Data.blobs(45, 3, classes, 1);
    AutoTwinSVM tuner = built("-budget 7", data);
    for (Candidate candidate : tuner.searchResult().candidates()) {
      if (candidate.values().get(classes == 0 ? 0 : 2).matches("2|.PolyKernel")) {
        assertThat(candidate.score())
            .isCloseTo(
                leaveOneOut(candidate, data),
                within(classes == 0 ? 0.03 * candidate.score() : 1e-9));
        return;
      }
    }
    throw new AssertionError("No such candidate was tried");
  }

  private static double leaveOneOut(Candidate candidate, Instances data) throws Exception {
    boolean numbers = data.classAttribute().isNumeric();
    double variance = 0;
    for (int a = 0; !numbers && a < data.classIndex(); a++) {
      variance += data.variance(a);
    }
    String options =
        numbers
            ? ".TwinSVR -c1 0 -c2 0"
            : ".LargeScaleFuzzyTwinSVM -memberships equal -N 2 -K \".RBFKernel -G %s\""
                .formatted(1 / variance);
    String ridge = candidate.values().get(1);
    Evaluation result = new Evaluation(data);
    result.crossValidateModel(
        BaseOption.parse(
            "-W", "weka.classifiers.twin%s -c3 %s -c4 %s".formatted(options, ridge, ridge)),
        data,
        data.size(),
        new Random(1));
    return numbers ? result.rootMeanSquaredError() : result.pctCorrect() / 100;
  }

  @Test
  void findsANarrowKernelForACheckerboardThroughHalving() throws Exception {
    AutoTwinSVM tuner = built("", checkerboard(800, 1));
    assertThat(evaluation(tuner, checkerboard(500, 2)).pctCorrect()).isGreaterThan(90);
    assertThat(tuner.searchResult().candidates().stream().map(Candidate::rows).distinct())
        .containsExactly(800, 400, 200);
  }

  @Test
  void triesTheOtherLossesUnlessTheLearnedKernelIsFarAhead() throws Exception {
    assertThat(built("", Data.blobs(300, 2, 2, 1)).searchResult().candidates())
        .extracting(Candidate::scheme)
        .contains("LargeScaleFuzzyTwinSVM", "LargeScalePinballTwinSVM");
  }

  @Test
  void rowsBeyondWhatCanBeFactoredDecideAmongTheFinalists() throws Exception {
    AutoTwinSVM tuner = built("-budget 9", Data.blobs(7600, 12, 12, 1));
    assertThat(tuner.searchResult().fits()).isEqualTo(9);
    Candidate winner = tuner.searchResult().winner().orElseThrow();
    assertThat(winner.rows()).isEqualTo(7600);
    assertThat(evaluation(tuner, Data.blobs(1500, 12, 12, 2)).pctCorrect() / 100)
        .isGreaterThan(0.75)
        .isCloseTo(winner.score(), within(0.04));
  }

  @Test
  void leavesAttributesUnscaledWhereSmallOnesAreNoise() throws Exception {
    Instances data = Data.blobs(150, 40, 2, 1);
    for (int a = 2; a < 40; a++) {
      int column = a;
      data.forEach(row -> row.setValue(column, row.value(column) / 100));
    }
    assertThat(built("", data).winnerCommandLine()).contains("-N 2");
  }

  @Test
  void theGMeanRescuesARareClass() throws Exception {
    Instances train = Data.imbalanced(600, 0.06, 1);
    Instances test = Data.imbalanced(2000, 0.06, 2);
    Evaluation aimed = evaluation(built("-metric g-mean", train), test);
    Evaluation plain = evaluation(built("", train), test);
    assertThat(Math.sqrt(aimed.recall(0) * aimed.recall(1)))
        .isGreaterThan(0.7)
        .isGreaterThan(Math.sqrt(plain.recall(0) * plain.recall(1)) + 0.15);
    assertThat(plain.pctCorrect()).isGreaterThan(aimed.pctCorrect());
  }

  @Test
  void fitsACurveInAnyUnits() throws Exception {
    Instances data = checkerboard(200, 1);
    data.setClassIndex(1);
    data.deleteAttributeAt(2);
    data.forEach(row -> row.setClassValue(1e6 + 1e3 * Math.sin(3 * row.value(0))));
    assertThat(evaluation(built("", data), data).rootMeanSquaredError()).isLessThan(10);
  }

  @Test
  void eighteenSeparableRowsKeepTheirClassesForEverySeed() throws Exception {
    for (int seed = 0; seed < 100; seed++) {
      Instances data = CalibrationTest.separable(seed);
      assertThat(predictions(built("-budget 15 -S " + seed, data), data))
          .isEqualTo(data.stream().mapToInt(row -> (int) row.classValue()).toArray());
    }
  }

  private static Instances checkerboard(int rows, long seed) {
    Random random = new Random(seed);
    double[][] values = new double[rows][];
    for (int i = 0; i < rows; i++) {
      double x = 4 * random.nextDouble();
      double y = 4 * random.nextDouble();
      values[i] = new double[] {x, y, ((int) x + (int) y) % 2};
    }
    return Data.of(2, values);
  }

  private static Evaluation evaluation(Tuner tuner, Instances test) throws Exception {
    Evaluation result = new Evaluation(test);
    result.evaluateModel(tuner, test);
    return result;
  }

  private static AutoTwinSVM built(String options, Instances data) throws Exception {
    AutoTwinSVM tuner = Schemes.create(AutoTwinSVM.class, options);
    tuner.buildClassifier(data);
    return tuner;
  }
}
