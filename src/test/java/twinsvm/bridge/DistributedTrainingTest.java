package twinsvm.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static twinsvm.testing.Clustered.assertAlike;
import static twinsvm.testing.Clustered.scheme;
import static twinsvm.testing.Clustered.table;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import twinsvm.testing.Clustered;
import twinsvm.testing.Data;
import twinsvm.testing.ListShards;
import weka.classifiers.functions.SMO;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SparseInstance;

/** Training on shards gives the model of a single machine. Spark's own tests are in src/spark. */
class DistributedTrainingTest {

  static Stream<String> setups() {
    return Clustered.SCHEMES.stream()
        .flatMap(
            name ->
                Stream.of(name, name + " -K .AutoRBFKernel -landmarks 30 -tolerance 1e-3 -N 0"));
  }

  @ParameterizedTest
  @MethodSource("setups")
  void mixedWeightedRowsGiveTheSameModel(String setup) throws Exception {
    check(setup, table(200, setup.startsWith("TwinSVR") ? 0 : 2, 1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "LargeScalePinballTwinSVM -tolerance 1e-3",
        "LeastSquaresTwinSVM -multiclass one-vs-rest -K .AutoRBFKernel -landmarks 20",
        "LargeScaleFuzzyTwinSVM -memberships balanced -tolerance 1e-3",
        "LargeScaleFuzzyTwinSVM -K .Puk -landmarks 10 -tolerance 1e-3"
      })
  void blocksMayLackSomeOfManyClasses(String setup) throws Exception {
    Instances data = table(150, 3, 2);
    data.stableSort(data.classIndex());
    check(setup, data);
  }

  @ParameterizedTest
  @CsvSource({
    "2, LargeScalePinballTwinSVM -K .AutoRBFKernel -cell-size 80 -tolerance 1e-6",
    "3, LeastSquaresTwinSVM -K .AutoRBFKernel -cell-size 80 -landmarks 30",
    "0, TwinSVR -kernel-trick -K .AutoRBFKernel -cell-size 80 -tolerance 1e-6"
  })
  void cellsAreThoseOfOneMachine(int classes, String setup) throws Exception {
    assertThat(check(setup, table(200, classes, 7)).toString()).contains("Cells: ");
  }

  @Test
  void aKernelThatOneMachineTakesWholeIsExactOnShardsToo() throws Exception {
    KernelScheme model = check("LargeScaleFuzzyTwinSVM -K .AutoRBFKernel", table(2100, 2, 8));
    assertThat(model.toString()).doesNotContain("approximate", "Cells");
  }

  @Test
  void aModelTooLargeToCollectIsRefusedBeforehand() {
    assertThatThrownBy(
            () -> onShards("TwinSVM -K .AutoRBFKernel -cell-size 500", table(6000, 2, 9)))
        .hasMessageContainingAll("6,000 rows", "about 2 MB", "may collect 1 MB", "-landmarks");
  }

  @Test
  void aCompactSurfaceIsCompactOnShardsToo() throws Exception {
    Instances data = table(500, 0, 3);
    String setup = "TwinSVR -K \".AutoRBFKernel -M 0.01\" -landmarks 300 -tolerance 1e-3";
    assertThat(check(setup, data).getMeasure("measureRowsKept")).isLessThan(150);
  }

  @Test
  void wideSparseRowsNeedNoHessian() throws Exception {
    Instances data = Data.header(3100, 2);
    Random random = new Random(4);
    for (int i = 0; i < 40; i++) {
      double[] row = new double[3101];
      random.ints(8, 0, 3100).forEach(j -> row[j] = random.nextDouble());
      row[i % 2] = 1;
      row[3100] = i % 2;
      data.add(new SparseInstance(1, row));
    }
    String setup = "LargeScalePinballTwinSVM -N 2 -tolerance 1e-14";
    assertThat(check(setup, data).toString()).contains("conjugate gradients");
  }

  @Test
  void shardsChooseTheSameScalingForSparseData() throws Exception {
    Instances data = SparseScaleTest.counts(80, 100, 1);
    assertThat(check("LeastSquaresTwinSVM", data).toString()).contains("are all multiplied by");
  }

  @Test
  void aColumnMayBeMissingOrConstantInWholeShards() throws Exception {
    Instances data = Data.blobs(120, 3, 2, 5);
    for (int i = 0; i < data.size(); i++) {
      data.get(i).setValue(1, i < 60 ? Double.NaN : 5 + data.get(i).value(1));
      data.get(i).setValue(2, i < 7 ? 1e6 : 1e6 + 1);
    }
    check("LeastSquaresTwinSVM", data);
  }

  @Test
  void aCollapsedPlaneIsReported() throws Exception {
    KernelScheme model = onShards("TwinSVM -c1 1000 -tolerance 1e-6", Data.imbalanced(200, 0.1, 6));
    assertThat(model.toString()).contains("Plane 1 has collapsed");
  }

  @Test
  void otherSchemesAreRefusedInWords() throws Exception {
    assertThatThrownBy(() -> new DistributedTraining(new SMO()))
        .hasMessageContainingAll("'SMO' is not a scheme that can train on a cluster", "TwinSVR");
    assertThatThrownBy(() -> new DistributedTraining(scheme("LinexTwinSVM")))
        .hasMessageContaining("'LinexTwinSVM' is not");
    assertThatThrownBy(() -> new DistributedTraining(scheme("LargeScaleFuzzyTwinSVM -solver smo")))
        .hasMessageContaining("-solver smo");
    assertThatThrownBy(() -> new DistributedTraining(scheme("TwinSVM -calibration-folds 3")))
        .hasMessageContaining("-calibration-folds");
  }

  private static KernelScheme check(String setup, Instances data) throws Exception {
    KernelScheme model = onShards(setup, data);
    assertAlike(model, setup, data);
    return model;
  }

  private static KernelScheme onShards(String setup, Instances data) throws Exception {
    int half = data.size() / 2;
    List<List<Instance>> shards =
        List.of(data.subList(0, 7), data.subList(7, half), data.subList(half, data.size()));
    KernelScheme scheme = scheme(setup);
    new DistributedTraining(scheme)
        .train(new Instances(data, 0), new ListShards<>(shards), () -> {});
    return scheme;
  }
}
