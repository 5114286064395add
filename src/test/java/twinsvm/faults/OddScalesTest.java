package twinsvm.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static twinsvm.faults.UntidyTables.noisy;
import static twinsvm.faults.UntidyTables.text;
import static twinsvm.faults.UntidyTables.trained;
import static twinsvm.faults.UntidyTables.withNumbers;
import static twinsvm.testing.Close.assertClose;

import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import twinsvm.bridge.WrapperClassifier;
import twinsvm.testing.Data;
import weka.classifiers.Classifier;
import weka.clusterers.Clusterer;
import weka.core.Instances;

/** Outliers, rounding errors and instance weights that would spoil a model in silence. */
class OddScalesTest {
  private final Instances plain = noisy(40, 1);

  static Stream<Subject> models() {
    return Subject.defaults()
        .filter(subject -> subject.isA(Classifier.class) || subject.isA(Clusterer.class))
        .map(subject -> subject.with("budget", "6"));
  }

  /** A wrapper hands the rows to its base as they are. */
  static Stream<Subject> encodingModels() {
    return models().filter(subject -> !subject.isA(WrapperClassifier.class));
  }

  @ParameterizedTest
  @MethodSource("models")
  void everyModelNamesAnOutlyingCell(Subject subject) throws Exception {
    plain.get(12).setValue(1, 999999);
    assertThat(text(subject.trained(subject.shape(plain))))
        .contains("'x1' holds 999999 in row 13", "replace it by ?");
  }

  @Test
  void severalOutliersAreCountedButALongTailIsNone() throws Exception {
    Random random = new Random(1);
    Instances data = withNumbers(noisy(300, 1), "income", i -> Math.exp(2 * random.nextGaussian()));
    assertThat(text(trained("twin.TwinSVM", data))).doesNotContain("outlier");
    for (int row : new int[] {4, 90, 91}) {
      data.get(row).setValue(3, -999);
    }
    data.get(0).setClassMissing();
    assertThat(text(trained("twin.TwinSVM", data))).contains("'x2' holds -999 in row 5, one of 3");
  }

  @ParameterizedTest
  @MethodSource("encodingModels")
  void aColumnThatVariesByRoundingIsConstant(Subject subject) throws Exception {
    Instances rounded = subject.shape(withNumbers(plain, "k", i -> i % 3 == 0 ? 0.1 + 0.2 : 0.3));
    Instances constant = subject.shape(withNumbers(plain, "k", i -> 0.3));
    assertClose(
        Subject.answers(subject.trained(constant), constant),
        Subject.answers(subject.trained(rounded), rounded),
        1e-6);
  }

  @Test
  void aSmallRealSpreadIsKept() throws Exception {
    Instances data = withNumbers(plain, "time", i -> 1.7e12 + plain.get(i).classValue());
    assertThat(UntidyTables.accuracy(trained("twin.TwinSVM", data), Data.sparse(data)))
        .isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.005, 2000})
  void weightsFarFromOneDrawAWarningUnlessTheCostsAreTunedToThem(double weight) throws Exception {
    assertThat(text(trained("twin.LargeScalePinballTwinSVM", plain)))
        .doesNotContain("instance weights");
    plain.forEach(row -> row.setWeight(weight));
    assertThat(text(trained("twin.LargeScalePinballTwinSVM", plain)))
        .contains(weight < 1 ? "average 0.005 and sum to 0.2." : "average 2000 and sum to 80000.")
        .contains(weight < 1 ? "weights by 200," : "weights by 0.0005,");
    assertThat(text(trained("twin.AutoTwinSVM -budget 5", plain)))
        .doesNotContain("instance weights");
  }
}
