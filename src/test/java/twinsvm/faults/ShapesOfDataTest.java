package twinsvm.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static twinsvm.faults.Subject.answers;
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

  static Stream<Subject> subjects() {
    return Subject.all();
  }

  static Stream<Subject> quadratic() {
    return Subject.withKernel(".PolyKernel -E 2").map(subject -> subject.with("N", "2"));
  }

  @ParameterizedTest
  @MethodSource("subjects")
  void theClassMayComeFirst(Subject subject) throws Exception {
    assumeFalse(subject.takesBags(), "Weka fixes the order of multi-instance data");
    Reorder reorder = new Reorder();
    reorder.setAttributeIndices("last,1-3");
    Instances unset = new Instances(table);
    unset.setClassIndex(-1);
    reorder.setInputFormat(unset);
    Instances first = Filter.useFilter(unset, reorder);
    first.setClassIndex(0);
    assertThat(fitted(subject, first)).isEqualTo(fitted(subject, table));
  }

  @ParameterizedTest
  @MethodSource("subjects")
  void anEmptySparseRowIsARowOfZeros(Subject subject) throws Exception {
    Instances sparse = Data.sparse(table);
    sparse.set(0, new SparseInstance(1, new double[0], new int[0], 4));
    for (int a = 0; a < 4; a++) {
      table.get(0).setValue(a, 0);
    }
    assertThat(fitted(subject, sparse)).isEqualTo(fitted(subject, table));
  }

  @ParameterizedTest
  @MethodSource("subjects")
  void aDateIsItsMilliseconds(Subject subject) throws Exception {
    table.forEach(row -> row.setValue(0, Math.rint(row.value(0) * 64)));
    Instances dated = Subject.replaced(table, 0, new Attribute("x0", "yyyy-MM-dd"));
    dated.forEach(row -> row.setValue(0, 1.7e12 + row.value(0) * 86_400_000));
    Instances millis = Subject.replaced(dated, 0, new Attribute("x0"));
    double[][] answers = fitted(subject, dated);
    assertThat(answers).isEqualTo(fitted(subject, millis));
    if (subject.takes("N")) {
      Subject scaled = subject.with("N", "1");
      assertClose(fitted(scaled, table), fitted(scaled, dated), 1e-3);
    }
  }

  @ParameterizedTest
  @MethodSource("subjects")
  void aTestRowThatIsAllMissingGetsAnAnswer(Subject subject) throws Exception {
    Object scheme = subject.trained(subject.shape(table));
    Instances blank = new Instances(table, 0, 1);
    Stream.of(0, 1, 2).forEach(blank.get(0)::setMissing);
    Instances test = subject.shape(blank);
    if (test.classIndex() >= 0) {
      test.forEach(Instance::setClassMissing);
    }
    double[] answer = answers(scheme, test)[0];
    assertThat(Utils.sum(answer)).isFinite();
    if (scheme instanceof Classifier && subject.classifies()) {
      assertThat(Utils.sum(answer)).isBetween(1 - 1e-9, 1 + 1e-9);
    }
  }

  @ParameterizedTest
  @MethodSource("quadratic")
  void anIllScaledPolynomialEndsAndWarnsIfItDidNotConverge(Subject subject) throws Exception {
    Instances data =
        subject.shape(Data.of(2, new double[] {1, 99999, 0}, new double[] {2, 99999, 1}));
    Object scheme;
    try {
      scheme = subject.trained(data);
    } catch (IllegalArgumentException e) {
      assertThat(e).as("A refusal names the scaling").hasMessageContaining("(-N auto)");
      return;
    }
    assertThat(Arrays.stream(answers(scheme, data)).mapToDouble(Utils::sum).sum()).isFinite();
    if (scheme instanceof AdditionalMeasureProducer measures
        && measures.getMeasure("measureGap") > 1e-3) {
      assertThat(scheme.toString()).contains("WARNING");
    }
  }

  private static double[][] fitted(Subject subject, Instances table) throws Exception {
    Instances data = subject.shape(table);
    return answers(subject.trained(data), data);
  }
}
