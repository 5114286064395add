package weka.classifiers.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import twinsvm.cli.Arguments;
import twinsvm.testing.Numeric;
import twinsvm.testing.Schemes;
import weka.classifiers.Evaluation;
import weka.classifiers.evaluation.MultiTargetEvaluation.Score;
import weka.classifiers.svm.MultiTargetSVR;
import weka.core.Instances;
import weka.core.Utils;

class MultiTargetEvaluationTest {
  private static final String FILES = "src/test/resources/reference/data/targets-";

  private final Instances data = Numeric.chained(40, 3, 1);
  private final MultiTargetSVR scheme = Schemes.create(MultiTargetSVR.class, "-targets 4-5");
  private final MultiTargetEvaluation evaluation = new MultiTargetEvaluation();

  @Test
  void theClassScoresAsInWekasCrossValidation() throws Exception {
    data.get(3).setClassMissing();
    data.get(5).setWeight(3);
    evaluation.crossValidateModel(scheme, data, 4, new Random(5));
    Evaluation weka = new Evaluation(data);
    weka.crossValidateModel(scheme, data, 4, new Random(5));
    Score last = evaluation.scores().get(2);
    assertThat(last.rmse()).isCloseTo(weka.rootMeanSquaredError(), within(1e-9));
    assertThat(last.correlation()).isCloseTo(weka.correlationCoefficient(), within(1e-9));
    assertThat(scheme.toString()).contains("no model");
  }

  @Test
  void theRelativeErrorUsesTheTestMeanAndSkipsConstantTargets() throws Exception {
    scheme.buildClassifier(data);
    Instances test = Numeric.changed(Numeric.chained(20, 3, 2), row -> row.setValue(3, 0.1));
    evaluation.evaluateModel(scheme, test);
    List<Score> scores = evaluation.scores();
    assertThat(scores.get(0).correlation()).isNaN();
    assertThat(scores.get(0).rrmse()).isNaN();
    assertThat(scores.get(1).rrmse())
        .isCloseTo(Math.sqrt(scores.get(1).mse() / (test.variance(4) * 19 / 20)), within(1e-12));
    assertThat(evaluation.mean().rrmse())
        .isCloseTo((scores.get(1).rrmse() + scores.get(2).rrmse()) / 2, within(1e-12));
    assertThat(evaluation.mean().mse())
        .isCloseTo(scores.stream().mapToDouble(Score::mse).sum() / 3, within(1e-12));
    assertThat(evaluation.toSummaryString()).containsPattern("x3 +\\? ").doesNotContain("NaN");
  }

  @Test
  void theCommandLineTrainsTestsAndHelps() throws Exception {
    assertThat(run("-t " + FILES + "train.arff -x 3 -s 2 -targets 4-5 -chain none"))
        .contains("3-fold", "\nx4 ", "\nclass ", "aRRMSE");
    assertThat(run("-t " + FILES + "train.arff -T " + FILES + "test.arff -c 4"))
        .contains("test data", "\nx4 ")
        .doesNotContain("\nclass ");
    assertThat(new MultiTargetCommand().help()).contains("-T <file>", "-targets <range>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-x 1|folds",
        "-x many|Option -x",
        "-c 9|Option -c",
        "-T absent.arff|absent.arff",
        "-chian none|-chian",
        "-T src/test/resources/reference/data/waves-test.arff|attributes of the training data"
      })
  void badCommandsAreWordedErrors(String options, String cause) {
    assertThatThrownBy(() -> run("-t " + FILES + "train.arff " + options))
        .hasMessageContaining(cause);
  }

  private static String run(String options) throws Exception {
    return MultiTargetCommand.evaluate(new Arguments(Utils.splitOptions(options)));
  }
}
