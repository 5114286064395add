package twinsvm.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static twinsvm.faults.Learner.answers;
import static twinsvm.testing.Close.assertClose;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import twinsvm.testing.Data;
import weka.classifiers.Classifier;
import weka.core.AdditionalMeasureProducer;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SparseInstance;
import weka.core.Utils;
import weka.filters.Filter;
import weka.filters.unsupervised.attribute.Reorder;

/** Shapes of data on which other SVM libraries have failed, put to every scheme. */
@Timeout(120)
class ShapesOfDataTest {
  private final Instances table = Data.blobs(24, 3, 2, 1);

  static Stream<Learner> learners() {
    return Learner.all();
  }

  static Stream<Learner> quadratic() {
    return Learner.withKernel(".PolyKernel -E 2").map(learner -> learner.with("N", "2"));
  }

  @ParameterizedTest
  @MethodSource("learners")
  void theClassMayComeFirst(Learner learner) throws Exception {
    assumeFalse(learner.takesBags(), "Weka fixes the order of multi-instance data");
    Reorder reorder = new Reorder();
    reorder.setAttributeIndices("last,1-3");
    Instances unset = new Instances(table);
    unset.setClassIndex(-1);
    reorder.setInputFormat(unset);
    Instances first = Filter.useFilter(unset, reorder);
    first.setClassIndex(0);
    assertThat(fitted(learner, first)).isEqualTo(fitted(learner, table));
  }

  @ParameterizedTest
  @MethodSource("learners")
  void anEmptySparseRowIsARowOfZeros(Learner learner) throws Exception {
    Instances sparse = Data.sparse(table);
    sparse.set(0, new SparseInstance(1, new double[0], new int[0], 4));
    for (int a = 0; a < 4; a++) {
      table.get(0).setValue(a, 0);
    }
    assertThat(fitted(learner, sparse)).isEqualTo(fitted(learner, table));
  }

  @ParameterizedTest
  @MethodSource("learners")
  void aDateIsItsMilliseconds(Learner learner) throws Exception {
    table.forEach(row -> row.setValue(0, Math.rint(row.value(0) * 64)));
    Instances dated = Learner.replaced(table, 0, new Attribute("x0", "yyyy-MM-dd"));
    dated.forEach(row -> row.setValue(0, 1.7e12 + row.value(0) * 86_400_000));
    Instances millis = Learner.replaced(dated, 0, new Attribute("x0"));
    double[][] answers = fitted(learner, dated);
    assertThat(answers).isEqualTo(fitted(learner, millis));
    if (learner.takes("N")) {
      Learner scaled = learner.with("N", "1");
      assertClose(fitted(scaled, table), fitted(scaled, dated), 1e-3);
    }
  }

  @ParameterizedTest
  @MethodSource("learners")
  void aTestRowThatIsAllMissingGetsAnAnswer(Learner learner) throws Exception {
    Object scheme = learner.trained(learner.shape(table));
    Instances blank = new Instances(table, 0, 1);
    Stream.of(0, 1, 2).forEach(blank.get(0)::setMissing);
    Instances test = learner.shape(blank);
    if (test.classIndex() >= 0) {
      test.forEach(Instance::setClassMissing);
    }
    double[] answer = answers(scheme, test)[0];
    assertThat(Utils.sum(answer)).isFinite();
    if (scheme instanceof Classifier && learner.classifies()) {
      assertThat(Utils.sum(answer)).isBetween(1 - 1e-9, 1 + 1e-9);
    }
  }

  @ParameterizedTest
  @MethodSource("quadratic")
  void anIllScaledPolynomialEndsAndWarnsIfItDidNotConverge(Learner learner) throws Exception {
    Instances data =
        learner.shape(Data.of(2, new double[] {1, 99999, 0}, new double[] {2, 99999, 1}));
    Object scheme;
    try {
      scheme = learner.trained(data);
    } catch (IllegalArgumentException e) {
      assertThat(e).as("A refusal names the scaling").hasMessageContaining("(-N 1)");
      return;
    }
    assertThat(Arrays.stream(answers(scheme, data)).mapToDouble(Utils::sum).sum()).isFinite();
    if (scheme instanceof AdditionalMeasureProducer measures
        && measures.getMeasure("measureGap") > 1e-3) {
      assertThat(scheme.toString()).contains("WARNING");
    }
  }

  private static double[][] fitted(Learner learner, Instances table) throws Exception {
    Instances data = learner.shape(table);
    return answers(learner.trained(data), data);
  }
}
