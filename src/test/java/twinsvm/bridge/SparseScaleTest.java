package twinsvm.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static twinsvm.testing.Close.assertClose;
import static twinsvm.testing.Schemes.train;
import static twinsvm.testing.Schemes.values;

import java.util.Random;
import org.junit.jupiter.api.Test;
import twinsvm.data.Scaling;
import twinsvm.testing.Data;
import twinsvm.testing.Numeric;
import twinsvm.testing.Schemes;
import weka.classifiers.Evaluation;
import weka.classifiers.twin.LeastSquaresTwinSVM;
import weka.core.DenseInstance;
import weka.core.Instances;

class SparseScaleTest {
  private static final int WORDS = 150;

  private final Instances train = counts(160, 1, 1);
  private final Instances test = counts(400, 1, 2);

  /** Rows with eight of the words, most of which are even in one class and odd in the other. */
  static Instances counts(int size, double unit, long seed) {
    Random random = new Random(seed);
    double[][] rows = new double[size][WORDS + 1];
    for (int i = 0; i < size; i++) {
      double[] row = rows[i];
      row[WORDS] = i % 2;
      for (int k = 0; k < 8; k++) {
        row[2 * random.nextInt(WORDS / 2) + (k < 6 ? i % 2 : random.nextInt(2))] = unit;
      }
    }
    return Data.of(2, rows);
  }

  private static KernelClassifier fit(String options, Instances data) throws Exception {
    return train(LeastSquaresTwinSVM.class, options, data);
  }

  private static double accuracy(KernelClassifier model, Instances data) throws Exception {
    Evaluation result = new Evaluation(data);
    result.evaluateModel(model, data);
    return result.pctCorrect();
  }

  @Test
  void sparseValuesKeepTheirSizeInEitherFormOfTheFile() throws Exception {
    double[][] unscaled = values(fit("-N 2", train), test);
    for (Instances form : new Instances[] {train, Data.sparse(train)}) {
      KernelClassifier model = fit("", form);
      assertThat(values(model, test)).isEqualTo(unscaled);
      assertThat(model.toString()).contains("the data is sparse", "keep their size", "-N 1");
    }
  }

  @Test
  void anExplicitScalingKeepsItsMeaningAndStandardisingOverfits() throws Exception {
    KernelClassifier standardised = fit("-N 1", train);
    assertThat(standardised.toString()).doesNotContain("sparse");
    assertThat(accuracy(fit("", train), test)).isGreaterThan(accuracy(standardised, test) + 5);
  }

  @Test
  void extremeUnitsDoNotMatter() throws Exception {
    for (double unit : new double[] {1e-3, 1e3}) {
      assertClose(
          values(fit("", counts(160, unit, 1)), counts(20, unit, 2)),
          values(fit("", counts(160, unit * unit, 1)), counts(20, unit * unit, 2)),
          1e-6);
    }
  }

  @Test
  void aMeasurementOrALargeAmountBesideTheCountsDoesNotDrownThem() throws Exception {
    Random random = new Random(3);
    for (Instances data : new Instances[] {train, test}) {
      data.forEach(row -> row.setValue(0, 2000 + 50 * random.nextGaussian()));
      data.forEach(row -> row.setValue(1, random.nextInt(12) == 0 ? 1e5 : 0));
    }
    assertThat(accuracy(fit(Schemes.RBF, train), test)).isGreaterThan(90);
    assertThat(accuracy(fit("-N 2" + Schemes.RBF, train), test)).isLessThan(60);
  }

  @Test
  void aTableWithSomeMostlyZeroAttributesIsStandardised() throws Exception {
    Random random = new Random(4);
    Instances table =
        Numeric.changed(
            train,
            row -> random.ints(0, WORDS / 2 + 1).limit(40).forEach(a -> row.setValue(a, a + 1)));
    KernelClassifier model = fit("", table);
    assertThat(values(model, table)).isEqualTo(values(fit("-N 1", table), table));
    assertThat(model.toString()).doesNotContain("sparse");
  }

  @Test
  void wideRowsAreSummarisedAlikeByAnyNumberOfThreads() throws Exception {
    Instances wide = Data.header(900, 2);
    Random random = new Random(5);
    for (int i = 0; i < 30; i++) {
      double[] row = new double[901];
      random.ints(200, 0, 900).forEach(a -> row[a] = random.nextDouble());
      row[900] = i % 2;
      wide.add(new DenseInstance(1, row));
    }
    double[][] expected = values(fit("-N 1 -num-slots 1", wide), wide);
    assertThat(values(fit("-N 1 -num-slots 3", wide), wide)).isEqualTo(expected);
    assertThat(values(fit("-N 1 -num-slots 3", Data.sparse(wide)), wide)).isEqualTo(expected);
  }

  @Test
  void theOptionAndThePropertyRoundTrip() throws Exception {
    LeastSquaresTwinSVM scheme = new LeastSquaresTwinSVM();
    assertThat(scheme.getOptions()).containsSequence("-N", "auto");
    for (Scaling scaling : Scaling.values()) {
      scheme.setScaling(scaling);
      LeastSquaresTwinSVM copy = new LeastSquaresTwinSVM();
      copy.setOptions(scheme.getOptions());
      assertThat(copy.getScaling()).isEqualTo(scaling);
    }
  }
}
