package twinsvm.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static twinsvm.testing.Close.assertClose;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import twinsvm.testing.Data;
import twinsvm.testing.Fixtures;
import twinsvm.testing.ReferenceCase;
import twinsvm.testing.Schemes;
import weka.core.Instance;
import weka.core.Instances;
import weka.filters.Filter;

/** What every filter promises. Its reference cases give it options and data that suit it. */
@ParameterizedClass(allowZeroInvocations = true)
@MethodSource("cases")
class FilterContractTest {
  private final ReferenceCase expected;
  private final Instances train;
  private final Instances test;

  FilterContractTest(ReferenceCase expected) throws Exception {
    this.expected = expected;
    train = Data.reference(expected.train());
    test = Data.reference(expected.test());
  }

  static Stream<ReferenceCase> cases() throws IOException {
    return ReferenceCase.forSchemesOf(StrictFilter.class);
  }

  @Test
  void theSecondBatchMatchesTheCaseAndTheDataIsLeftAlone() throws Exception {
    String before = train.toString() + test;
    Instances output = Filter.useFilter(test, trained(train));
    assertClose(expected.values(), newValues(output), expected.tolerance());
    assertThat(output.numAttributes() - expected.values()[0].length).isIn(1, test.numAttributes());
    assertThat(output.attributeToDoubleArray(output.classIndex()))
        .isEqualTo(test.attributeToDoubleArray(test.classIndex()));
    assertThat(train.toString() + test).isEqualTo(before);
  }

  @Test
  void rowsKeepTheirWeightAndNeedNoClass() throws Exception {
    Instances blank = new Instances(test);
    blank.forEach(Instance::setClassMissing);
    blank.get(1).setWeight(3);
    Instances output = Filter.useFilter(blank, trained(train));
    assertThat(newValues(output)).isEqualTo(answers(trained(train), test));
    assertThat(output.get(1).weight()).isEqualTo(3);
  }

  @Test
  void sparseEqualsDenseAndSingleEqualsBatch() throws Exception {
    Filter filter = trained(train);
    double[][] batch = answers(filter, test);
    assertThat(answers(trained(Data.sparse(train)), Data.sparse(test))).isEqualTo(batch);
    for (int i = 0; i < batch.length; i++) {
      assertThat(answers(filter, new Instances(test, i, 1))[0]).isEqualTo(batch[i]);
    }
  }

  @Test
  void anInfiniteValueIsRefusedByNameAndSpoilsNothing() throws Exception {
    Filter filter = trained(train);
    double[][] before = answers(filter, test);
    Instances bad = new Instances(test);
    bad.get(0).setValue(0, Double.POSITIVE_INFINITY);
    assertThatThrownBy(() -> answers(filter, bad))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(test.attribute(0).name());
    assertThat(answers(filter, test)).isEqualTo(before);
  }

  /** Each file holds a filter, some rows and its output for them. Never rewrite or delete one. */
  @Test
  void aFilterSavedByAnEarlierReleaseStillWorks() throws Exception {
    Path file = Path.of("src/test/resources/filters", expected.scheme() + ".model");
    Object[] saved =
        Fixtures.saved(
            file,
            () -> {
              Filter filter = trained(train);
              Instances rows = new Instances(test, 0, 4);
              return new Object[] {filter, rows, answers(filter, rows)};
            });
    assertClose((double[][]) saved[2], answers((Filter) saved[0], (Instances) saved[1]), 1e-9);
  }

  private Filter trained(Instances data) throws Exception {
    StrictFilter filter = Schemes.create(expected.type(StrictFilter.class), expected.options());
    filter.setInputFormat(data);
    assertThat(Filter.useFilter(data, filter)).hasSameSizeAs(data);
    return filter;
  }

  private double[][] answers(Filter filter, Instances data) throws Exception {
    return newValues(Filter.useFilter(data, filter));
  }

  /** The new attributes are the last ones, the class aside. */
  private double[][] newValues(Instances output) {
    int[] added =
        IntStream.range(0, output.numAttributes())
            .filter(a -> a != output.classIndex())
            .skip(output.numAttributes() - 1 - expected.values()[0].length)
            .toArray();
    return output.stream()
        .map(row -> Arrays.stream(added).mapToDouble(row::value).toArray())
        .toArray(double[][]::new);
  }
}
