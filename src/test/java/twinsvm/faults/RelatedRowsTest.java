package twinsvm.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static twinsvm.faults.UntidyTables.accuracy;
import static twinsvm.faults.UntidyTables.noisy;
import static twinsvm.faults.UntidyTables.repeated;
import static twinsvm.faults.UntidyTables.text;
import static twinsvm.faults.UntidyTables.trained;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import twinsvm.bridge.StrictClassifier;
import twinsvm.bridge.Tuner;
import twinsvm.testing.Data;
import weka.classifiers.Classifier;
import weka.classifiers.Evaluation;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/** Copies of a row, and the rows of one group, are held out together. */
class RelatedRowsTest {
  private final Instances once = noisy(80, 1);
  private final Instances test = noisy(600, 2);

  @ParameterizedTest
  @ValueSource(strings = {"twin.AutoTwinSVM", "meta.AutoTune -budget 100"})
  void repeatedRowsDoNotRewardMemorising(String scheme) throws Exception {
    Tuner tuner = (Tuner) trained(scheme, repeated(once, 2));
    assertThat(tuner.getMeasure("measureSelectionScore")).isLessThan(0.9);
    assertThat(accuracy(tuner, test)).isGreaterThan(accuracy(trained(scheme, once), test) - 0.03);
  }

  @Test
  void anOversampledClassIsFoundInNewRows() throws Exception {
    Instances train = Data.imbalanced(200, 0.1, 1);
    Instances rare = new Instances(train);
    int label = Utils.minIndex(train.attributeStats(train.classIndex()).nominalCounts);
    rare.removeIf(row -> row.classValue() != label);
    train.addAll(repeated(rare, 8));
    Evaluation result = new Evaluation(train);
    result.evaluateModel(trained("twin.AutoTwinSVM", train), Data.imbalanced(1000, 0.1, 2));
    assertThat(result.recall(label)).isGreaterThan(0.5);
  }

  @Test
  void calibrationOnRepeatedRowsIsNotOverconfident() throws Exception {
    StrictClassifier model =
        trained(
            "twin.LeastSquaresTwinSVM -K \".AutoRBFKernel -M 8\" -calibration-folds 5",
            repeated(once, 3));
    double confidence =
        Arrays.stream(model.distributionsForInstances(test))
            .mapToDouble(shares -> shares[Utils.maxIndex(shares)])
            .average()
            .orElseThrow();
    assertThat(confidence).isCloseTo(accuracy(model, test), within(0.1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"twin.AutoTwinSVM", "meta.AutoTune -budget 100"})
  void aNamedGroupStaysInOneFoldAndIsNoInput(String scheme) throws Exception {
    Instances train = withPatients(nearCopies(), 4);
    Instances later = withPatients(test, 1);
    Tuner tuner = (Tuner) trained(scheme + " -group patient", train);
    assertThat(tuner.getMeasure("measureSelectionScore")).isLessThan(0.9);
    assertThat(accuracy(tuner, later)).isGreaterThan(0.72);
    assertThat(tuner.winnerCommandLine()).contains("-exclude 1");
    StrictClassifier pasted = trained(tuner.winnerCommandLine(), train);
    for (Instance row : later.subList(0, 10)) {
      assertThat(pasted.decisionValues(row))
          .isEqualTo(tuner.decisionValues(row))
          .isEqualTo(tuner.winner().decisionValues(row));
    }
  }

  @Test
  void aGroupThatCannotServeIsRefusedAndTwoGroupsSuffice() throws Exception {
    Instances train = withPatients(once, 80);
    assertThatThrownBy(() -> trained("twin.AutoTwinSVM -group first", train))
        .hasMessageContainingAll("'patient'", "one group");
    assertThatThrownBy(() -> trained("twin.AutoTwinSVM -group ward", train))
        .hasMessageContainingAll("-group", "'ward'", "no such attribute");
    assertThatThrownBy(() -> trained("twin.AutoTwinSVM -group last", train))
        .hasMessageContainingAll("-group", "is the class");
    assertThat(trained("meta.AutoTune -budget 20 -group 1", withPatients(once, 40)).toString())
        .contains("2-fold");
  }

  /** No cell of this table can be predicted from the others. */
  @Test
  void rowsThatAreEqualByChanceAreNotCopies() throws Exception {
    double[][] rows =
        IntStream.range(0, 160)
            .mapToObj(i -> new double[] {i % 4, i / 4 % 4, (i + i / 4) % 2})
            .toArray(double[][]::new);
    Instances board = Data.of(2, rows);
    assertThat(accuracy(trained("twin.AutoTwinSVM", board), board)).isEqualTo(1);
  }

  @Test
  void nearCopiesDrawAWarningUntilAGroupNamesThem() throws Exception {
    String scheme = "twin.AutoTwinSVM -budget 3";
    assertThat(text(trained(scheme, nearCopies()))).contains("near copies", "-group");
    assertThat(text(trained(scheme + " -group 1", withPatients(nearCopies(), 4))))
        .doesNotContain("near copies")
        .contains("320 rows form 80 groups");
    for (Instances sound : List.of(once, repeated(once, 2), Data.blobs(200, 4, 20, 1))) {
      assertThat(text(trained(scheme, sound))).doesNotContain("near copies");
    }
  }

  static Stream<Subject> classifiers() {
    return Subject.defaults().filter(each -> each.isA(Classifier.class) && !each.takesBags());
  }

  @ParameterizedTest
  @MethodSource("classifiers")
  void anExcludedAttributeChangesNoPrediction(Subject subject) throws Exception {
    Instances data = withPatients(subject.shape(Data.blobs(20, 3, 2, 1)), 2);
    Object model = new Subject(subject.type(), "-exclude 1").with("budget", "6").trained(data);
    double[][] before = Subject.answers(model, data);
    data.forEach(row -> row.setValue(0, "p0"));
    assertThat(Subject.answers(model, data)).isDeepEqualTo(before);
  }

  private Instances nearCopies() {
    Random random = new Random(3);
    Instances copies = repeated(once, 4);
    for (Instance row : copies) {
      for (int a = 0; a < copies.classIndex(); a++) {
        row.setValue(a, row.value(a) + 0.1 * random.nextGaussian());
      }
    }
    return copies;
  }

  private static Instances withPatients(Instances data, int rowsEach) {
    return UntidyTables.withText(data, new Attribute("patient", true), i -> "p" + i / rowsEach);
  }
}
