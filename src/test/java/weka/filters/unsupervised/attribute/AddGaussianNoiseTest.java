package weka.filters.unsupervised.attribute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import twinsvm.testing.Data;
import twinsvm.testing.Fixtures;
import twinsvm.testing.Numeric;
import twinsvm.testing.Schemes;
import weka.core.Instances;
import weka.core.Utils;
import weka.filters.Filter;

/** The size of the noise, what it leaves alone, and that it can be repeated. */
class AddGaussianNoiseTest {

  private static Filter filter(String options, Instances format) throws Exception {
    Filter filter = Schemes.create(AddGaussianNoise.class, options);
    filter.setInputFormat(format);
    return filter;
  }

  private static Instances noisy(String options, Instances data) throws Exception {
    return Filter.useFilter(data, filter(options, data));
  }

  private static double[] noise(Instances before, Instances after, int attribute) {
    return IntStream.range(0, before.size())
        .mapToDouble(i -> after.get(i).value(attribute) - before.get(i).value(attribute))
        .toArray();
  }

  /** The second attribute has a standard deviation of 10. */
  @ParameterizedTest
  @CsvSource({"-level 0.25, 5", "-level 0.25 -scale deviation, 2.5", "-level 3 -scale absolute, 3"})
  void bothBatchesGetIndependentNoiseOfTheStatedSize(String options, double deviation)
      throws Exception {
    Instances data = Data.blobs(20000, 2, 1, 1);
    data.forEach(row -> row.setValue(1, 10 * row.value(1)));
    Filter filter = filter(options, data);
    for (int batch = 0; batch < 2; batch++) {
      Instances output = Filter.useFilter(data, filter);
      double[] noise = noise(data, output, 1);
      assertThat(Utils.mean(noise) / deviation).isCloseTo(0, within(0.05));
      assertThat(Math.sqrt(Utils.variance(noise)) / deviation).isCloseTo(1, within(0.05));
      assertThat(Utils.correlation(noise, noise(data, output, 0), noise.length))
          .isCloseTo(0, within(0.05));
    }
  }

  @Test
  void leavesAloneTheClassLabelsGapsWeightsAndAttributesOutOfRange() throws Exception {
    Instances data = Data.mixed(60, 1);
    data.get(0).setWeight(3);
    data.get(1).setMissing(0);
    String before = data.toString();
    Instances output = noisy("-R 1,3-last", data);
    for (int a : new int[] {1, 2, 3, data.classIndex()}) {
      assertThat(output.attributeToDoubleArray(a)).isEqualTo(data.attributeToDoubleArray(a));
    }
    assertThat(noise(data, output, 0)).doesNotContain(0);
    assertThat(output.get(1).isMissing(0)).isTrue();
    assertThat(output.get(0).weight()).isEqualTo(3);
    assertThat(data.toString()).isEqualTo(before);
    Instances numbers = Numeric.mixed(20, 1);
    assertThat(noise(numbers, noisy("", numbers), numbers.classIndex())).containsOnly(0);
  }

  @Test
  void theSeedAndTheRowSettleTheNoise() throws Exception {
    Instances data = Data.mixed(30, 1);
    Filter filter = filter("", data);
    double[] first = Filter.useFilter(data, filter).attributeToDoubleArray(5);
    assertThat(noisy("", Data.sparse(data)).attributeToDoubleArray(5)).isEqualTo(first);
    assertThat(noisy("-S 2", data).attributeToDoubleArray(5)).isNotEqualTo(first);
    assertThat(Filter.useFilter(new Instances(data, 7, 1), filter).get(0).toDoubleArray())
        .isEqualTo(Filter.useFilter(data, filter).get(7).toDoubleArray());
  }

  @Test
  void laterBatchesCanBeSpared() throws Exception {
    Instances data = Data.blobs(10, 2, 2, 1);
    Filter filter = filter("-first-batch-only", data);
    assertThat(noise(data, Filter.useFilter(data, filter), 0)).doesNotContain(0);
    assertThat(noise(data, Filter.useFilter(data, filter), 0)).containsOnly(0);
  }

  @Test
  void badInputIsRefusedByName() {
    Instances data = Data.blobs(10, 2, 2, 1);
    assertThatThrownBy(() -> noisy("-level -1", data)).hasMessageContaining("-level");
    assertThatThrownBy(() -> noisy("-R 9", data)).hasMessageContaining("-R");
    data.get(2).setValue(1, Double.POSITIVE_INFINITY);
    assertThatThrownBy(() -> noisy("", data)).hasMessageContaining("'x1'");
  }

  @Test
  void aFilterSavedByAnEarlierReleaseStillWorks() throws Exception {
    Object[] saved =
        Fixtures.saved(
            Path.of("src/test/resources/filters/AddGaussianNoise.model"),
            () -> {
              Instances rows = Data.blobs(4, 2, 2, 1);
              Filter filter = filter("", rows);
              Filter.useFilter(rows, filter);
              return new Object[] {filter, rows, Filter.useFilter(rows, filter)};
            });
    assertThat(Filter.useFilter((Instances) saved[1], (Filter) saved[0]))
        .hasToString(saved[2].toString());
  }
}
