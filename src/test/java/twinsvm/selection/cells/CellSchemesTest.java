package twinsvm.selection.cells;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static twinsvm.testing.Clustered.scheme;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import twinsvm.bridge.KernelClassifier;
import twinsvm.bridge.KernelRegressor;
import twinsvm.bridge.KernelScheme;
import twinsvm.bridge.options.Options;
import twinsvm.math.Vectors;
import twinsvm.testing.Clustered;
import twinsvm.testing.Data;
import twinsvm.testing.Numeric;
import twinsvm.testing.Schemes;
import weka.classifiers.Classifier;
import weka.classifiers.Evaluation;
import weka.classifiers.semisupervised.LaplacianSVM;
import weka.classifiers.svm.ChanceConstrainedSVM;
import weka.classifiers.svm.MultiTargetSVR;
import weka.classifiers.twin.AutoTwinSVM;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/** Schemes that are fitted in cells, as their users see them. */
class CellSchemesTest {
  private static final String RBF = " -K .AutoRBFKernel -tolerance 1e-3";
  private static final String PINBALL = "LargeScalePinballTwinSVM" + RBF;

  static Stream<Class<?>> schemesWithCells() {
    return Schemes.ofType(KernelScheme.class).stream()
        .<Class<?>>map(type -> type)
        .filter(CellSchemesTest::hasCells);
  }

  private static boolean hasCells(Class<?> type) {
    try {
      return Options.specs(type.getConstructor().newInstance()).stream()
          .anyMatch(spec -> spec.flag().equals("-cell-size"));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  @ParameterizedTest
  @MethodSource("schemesWithCells")
  void everySchemeLearnsInCells(Class<?> type) throws Exception {
    KernelScheme scheme = (KernelScheme) type.getConstructor().newInstance();
    scheme.setCellSize(60);
    scheme.setTolerance(1e-3);
    Instances data = scheme instanceof KernelRegressor ? waves(90, 1) : sides(90, 2, 1);
    scheme.buildClassifier(data);
    assertThat(scheme.toString()).contains("Cells: ");
    Evaluation result = tested(scheme, data);
    if (scheme instanceof KernelRegressor) {
      assertThat(result.correlationCoefficient()).isGreaterThan(0.7);
    } else {
      assertThat(result.pctCorrect()).isGreaterThan(75);
    }
  }

  @Test
  void cellsAreAsAccurateAndAsCalibratedAsOneModel() throws Exception {
    Instances test = noisyRings(4000, 2);
    Evaluation one = tested(fitted(PINBALL, noisyRings(2400, 1)), test);
    KernelScheme model = fitted(PINBALL + " -cell-size 800", noisyRings(2400, 1));
    Evaluation cells = tested(model, test);
    assertThat(cells.pctCorrect()).isGreaterThan(one.pctCorrect() - 0.5);
    assertThat(cells.rootMeanSquaredError()).isLessThan(one.rootMeanSquaredError() + 0.005);
    double confidence =
        Arrays.stream(model.distributionsForInstances(test))
            .mapToDouble(shares -> 100 * shares[Utils.maxIndex(shares)])
            .average()
            .orElseThrow();
    assertThat(confidence).isCloseTo(cells.pctCorrect(), within(2.0));
  }

  @Test
  void threadsBatchesAndSparseRowsChangeNothing() throws Exception {
    Instances data = Clustered.table(300, 3, 1);
    String setup = "LargeScalePinballTwinSVM -K .AutoRBFKernel -cell-size 100 -num-slots ";
    KernelScheme model = fitted(setup + 1, data);
    double[][] expected = model.distributionsForInstances(data);
    assertThat(fitted(setup + 3, data).distributionsForInstances(data)).isDeepEqualTo(expected);
    Instances sparse = Data.sparse(data);
    double[][] ofSparse = fitted(setup + 1, sparse).distributionsForInstances(sparse);
    for (int i = 0; i < expected.length; i++) {
      assertThat(model.distributionForInstance(data.get(i))).containsExactly(expected[i]);
      assertThat(ofSparse[i]).containsExactly(expected[i], within(1e-6));
    }
  }

  @Test
  void aRegionOfOneClassStillHasTwoPlanes() throws Exception {
    Instances data = sides(400, 2, 2);
    KernelClassifier model = (KernelClassifier) fitted(PINBALL + " -cell-size 60", data);
    assertThat(model.toString()).doesNotContain("one class");
    assertThat(tested(model, data).pctCorrect()).isGreaterThan(97);
    for (Instance row : data.stream().filter(row -> Math.abs(row.value(0) - 5) > 3).toList()) {
      double[] planes = model.decisionValues(row);
      int own = (int) row.classValue();
      assertThat(Math.abs(planes[own])).isLessThan(Math.abs(planes[1 - own]));
    }
  }

  @Test
  void aClassThatACellLacksKeepsAChanceAndARareOneIsFound() throws Exception {
    Instances data = sides(400, 3, 3);
    data.removeIf(row -> row.classValue() == 2);
    for (int k = 0; k < 3; k++) {
      data.add(new DenseInstance(1, new double[] {12, 0.5 + 0.01 * k, 2}));
    }
    KernelScheme model = fitted(PINBALL + " -cell-size 60", data);
    assertThat(model.toString()).doesNotContain("one class");
    assertThat(tested(model, data).recall(2)).isEqualTo(1);
    for (double[] shares : model.distributionsForInstances(data)) {
      assertThat(Arrays.stream(shares).min().orElseThrow()).isPositive();
      assertThat(Vectors.sum(shares)).isCloseTo(1, within(1e-12));
    }
  }

  @Test
  void rowsThatAreAllAlikeMakeOneSmallModel() throws Exception {
    Instances data = Data.header(2, 2);
    for (int i = 0; i < 2000; i++) {
      data.add(new DenseInstance(1, new double[] {1, 2, i % 4 == 0 ? 0 : 1}));
    }
    KernelScheme model = fitted(PINBALL + " -cell-size 50", data);
    assertThat(model.getMeasure("measureRowsKept")).isLessThanOrEqualTo(50);
    assertThat(model.distributionForInstance(data.get(0))).hasSize(2).doesNotContain(Double.NaN);
  }

  @Test
  void aTargetThatACellNeverSawIsStillPredicted() throws Exception {
    Instances data = Numeric.chained(200, 2, 1);
    int second = data.numAttributes() - 2;
    data.stream().skip(2).forEach(row -> row.setMissing(second));
    MultiTargetSVR model = new MultiTargetSVR();
    model.setOptions(Utils.splitOptions("-cell-size 30 -targets " + (second + 1) + "-last"));
    model.buildClassifier(data);
    assertThat(model.decisionValuesForInstances(data))
        .matches(all -> Stream.of(all).allMatch(row -> Double.isFinite(row[0] + row[1])));
  }

  @Test
  void groupsThatAnAttributeNamesFollowTheirRowsIntoTheCells() throws Exception {
    Instances data = sides(120, 2, 4);
    data.forEach(row -> row.setValue(1, Math.floor(row.value(0))));
    ChanceConstrainedSVM model = new ChanceConstrainedSVM();
    model.setOptions(Utils.splitOptions("-cell-size 80 -group 2 -tolerance 1e-3"));
    model.buildClassifier(data);
    assertThat(tested(model, data).pctCorrect()).isGreaterThan(90);
  }

  @Test
  void autoTwinSvmHandsTheSizeToItsWinner() throws Exception {
    AutoTwinSVM model = new AutoTwinSVM();
    model.setOptions(Utils.splitOptions("-cell-size 100 -budget 4"));
    model.buildClassifier(sides(200, 2, 5));
    assertThat(model.winnerCommandLine()).contains("-cell-size 100");
    assertThat(model.toString()).contains("Cells: ");
  }

  @Test
  void schemesThatUseUnlabelledRowsHaveNoCells() {
    assertThatThrownBy(() -> new LaplacianSVM().setOptions(new String[] {"-cell-size", "100"}))
        .hasMessageContaining("has no option -cell-size");
  }

  private static KernelScheme fitted(String setup, Instances data) throws Exception {
    KernelScheme model = scheme(setup);
    model.buildClassifier(data);
    return model;
  }

  private static Evaluation tested(Classifier model, Instances data) throws Exception {
    Evaluation evaluation = new Evaluation(data);
    evaluation.evaluateModel(model, data);
    return evaluation;
  }

  /** The classes lie side by side along the first attribute, which runs from 0 to 10. */
  private static Instances sides(int rows, int classes, long seed) {
    Instances data = Data.header(2, classes);
    Random random = new Random(seed);
    for (int i = 0; i < rows; i++) {
      double x = 10 * random.nextDouble();
      double[] row = {x, random.nextDouble(), Math.floor(x * classes / 10)};
      data.add(new DenseInstance(1, row));
    }
    return data;
  }

  /** The chance of the first class rises and falls with the distance from the origin. */
  private static Instances noisyRings(int rows, long seed) {
    Instances data = Data.header(2, 2);
    Random random = new Random(seed);
    for (int i = 0; i < rows; i++) {
      double[] row = {random.nextGaussian(), random.nextGaussian(), 0};
      double chance = 1 / (1 + Math.exp(-4 * Math.cos(2 * Vectors.norm(row))));
      row[2] = random.nextDouble() < chance ? 0 : 1;
      data.add(new DenseInstance(1, row));
    }
    return data;
  }

  private static Instances waves(int rows, long seed) {
    Instances data = sides(rows, 2, seed);
    data.setClassIndex(1);
    data.deleteAttributeAt(2);
    data.forEach(row -> row.setClassValue(row.value(0) + Math.sin(row.value(0))));
    return data;
  }
}
