package weka.classifiers.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import twinsvm.testing.Data;
import twinsvm.testing.Fixtures;
import twinsvm.testing.Numeric;
import weka.classifiers.rules.ZeroR;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.experiment.ClassifierSplitEvaluator;

/** G-mean and balanced accuracy, as Weka's evaluations and experiments see them. */
class RecallMetricTest {

  @BeforeAll
  static void register() throws Exception {
    Fixtures.registerPlugins();
  }

  /** Each cell of the confusion matrix is one row of that weight. */
  private static Evaluation evaluated(double[]... confusion) throws Exception {
    Instances header = Data.header(0, confusion.length);
    Evaluation evaluation = new Evaluation(header);
    for (int actual = 0; actual < confusion.length; actual++) {
      for (int predicted = 0; predicted < confusion.length; predicted++) {
        Instance row = new DenseInstance(confusion[actual][predicted], new double[] {actual});
        row.setDataset(header);
        evaluation.evaluateModelOnce(predicted, row);
      }
    }
    return evaluation;
  }

  private static double value(Evaluation evaluation, String metric) {
    return evaluation.getPluginMetric(metric).getStatistic(metric);
  }

  @Test
  void combineTheWeightedRecallsOfTheClassesThatOccur() throws Exception {
    Evaluation evaluation =
        evaluated(new double[] {9, 0, 1}, new double[] {0, 0, 0}, new double[] {2, 1, 2});
    assertThat(value(evaluation, "G-mean")).isCloseTo(0.6, within(1e-12));
    assertThat(value(evaluation, "Balanced accuracy")).isCloseTo(0.65, within(1e-12));
    assertThat(evaluation.toSummaryString())
        .containsPattern("G-mean +0.6 *\n")
        .containsPattern("Balanced accuracy +0.65 *\n");
  }

  @Test
  void aClassNeverFoundGivesZeroAndOneClassGivesNothing() throws Exception {
    assertThat(value(evaluated(new double[] {5, 0}, new double[] {1, 0}), "G-mean")).isZero();
    assertThat(value(evaluated(new double[] {5, 1}, new double[] {0, 0}), "G-mean")).isNaN();
  }

  @Test
  void aRegressionDoesNotShowThem() throws Exception {
    Instances data = Numeric.mixed(10, 1);
    Evaluation evaluation = new Evaluation(data);
    evaluation.evaluateModelOnce(1, data.get(0));
    assertThat(evaluation.toSummaryString()).doesNotContain("G-mean", "Balanced");
  }

  @Test
  void aSavedExperimentKeepsTheirColumns() throws Exception {
    Path file = Path.of("src/test/resources/experiments/split-evaluator.model");
    ClassifierSplitEvaluator evaluator =
        (ClassifierSplitEvaluator)
            Fixtures.saved(file, () -> new Object[] {new ClassifierSplitEvaluator()})[0];
    evaluator.setClassifier(new ZeroR());
    Instances data = Data.imbalanced(20, 0.3, 1);
    Object[] results = evaluator.getResult(data, data);
    assertThat(results[Arrays.asList(evaluator.getResultNames()).indexOf("Balanced_accuracy")])
        .isEqualTo(0.5);
  }
}
