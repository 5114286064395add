package twinsvm.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import twinsvm.testing.Data;
import twinsvm.testing.Schemes;
import weka.classifiers.twin.LargeScaleFuzzyTwinSVM;
import weka.classifiers.twin.LargeScalePinballTwinSVM;
import weka.core.DenseInstance;
import weka.core.Instances;
import weka.core.Utils;

/** Many rows in few columns, on which the exact kernel has low rank. */
class LowRankSchemesTest {
  private static final int ROWS = 7000;

  @ParameterizedTest
  @CsvSource({"'', reduced to pivots", "-c1 100 -c2 100, Newton on pivots"})
  void theModelKeepsFewRowsAndDoesNotDependOnTheThreads(String costs, String solver)
      throws Exception {
    Instances data = rings(ROWS, 1.2);
    KernelClassifier model = pinball(costs + " -num-slots 3", data);
    assertThat(model.toString().replaceAll("\\s+", " "))
        .contains(solver)
        .doesNotContain("stopped before");
    assertThat(model.getMeasure("measureRowsKept")).isLessThan(ROWS / 10.0);
    Instances some = new Instances(data, 0, 50);
    assertThat(Schemes.values(pinball(costs + " -num-slots 1", data), some))
        .isEqualTo(Schemes.values(model, some));
  }

  @Test
  void allLandmarksKeepTheRowsAndGiveTheSamePredictions() throws Exception {
    Instances data = rings(ROWS, 1.2);
    KernelClassifier whole = pinball("-landmarks 0", data);
    assertThat(whole.getMeasure("measureRowsKept")).isGreaterThan(0.9 * ROWS);
    assertThat(agreement(whole, pinball("", data), data)).isGreaterThan(0.995);
  }

  @ParameterizedTest
  @CsvSource({"''", "-landmarks 0"})
  void pairsOfADominantClassAreSolvedTogetherAsTheyWouldBeAlone(String basis) throws Exception {
    Instances data = rings(ROWS, 2, 2.4);
    Instances pair = new Instances(data);
    pair.removeIf(row -> row.classValue() == 2);
    String options = "-N 2 -K \".RBFKernel -G 0.5\" " + basis;
    KernelClassifier together = Schemes.train(LargeScalePinballTwinSVM.class, options, data);
    KernelClassifier alone = Schemes.train(LargeScalePinballTwinSVM.class, options, pair);
    double[][] first = ModelPlanes.of(together).get(0).values(pair);
    double[][] second = ModelPlanes.of(alone).get(0).values(pair);
    for (int plane : new int[] {0, 1}) {
      assertThat(
              IntStream.range(0, pair.size())
                  .mapToDouble(i -> Math.abs(first[i][plane] - second[i][plane]))
                  .average()
                  .orElseThrow())
          .isLessThan(0.01);
    }
    assertThat(together.getMeasure("measureGap")).isLessThanOrEqualTo(5e-3);
  }

  @Test
  void pastTheExactKernelOneModelOnPivotsTakesThePlaceOfCells() throws Exception {
    Instances data = rings(100_001, 1.2);
    String options = "-memberships equal" + Schemes.RBF;
    KernelClassifier model = Schemes.train(LargeScaleFuzzyTwinSVM.class, options, data);
    KernelClassifier drawn =
        Schemes.train(LargeScaleFuzzyTwinSVM.class, "-landmarks 300 " + options, data);
    assertThat(model.toString()).contains("low rank").doesNotContain("Cells");
    assertThat(agreement(model, drawn, new Instances(data, 0, 2000))).isGreaterThan(0.995);
  }

  @Test
  void onPivotsTheRidgeKeepsItsHoldOnPerpendicularDistances() throws Exception {
    Instances data = rings(125_000, 1.2);
    KernelClassifier model = pinball("", data);
    KernelClassifier ridged = pinball("-c3 1.25 -c4 1.25 -landmarks 300", data);
    assertThat(model.toString()).contains("multiplied by 0.800");
    assertThat(agreement(model, ridged, new Instances(data, 0, 2000))).isGreaterThan(0.99);
  }

  private static KernelClassifier pinball(String options, Instances data) throws Exception {
    return Schemes.train(LargeScalePinballTwinSVM.class, options + Schemes.RBF, data);
  }

  private static double agreement(KernelClassifier one, KernelClassifier other, Instances data)
      throws Exception {
    double[][] first = one.distributionsForInstances(data);
    double[][] second = other.distributionsForInstances(data);
    return IntStream.range(0, data.size())
            .filter(i -> Utils.maxIndex(first[i]) == Utils.maxIndex(second[i]))
            .count()
        / (double) data.size();
  }

  /** Gaussian rows in a plane, whose class is the number of radii that they lie beyond. */
  private static Instances rings(int rows, double... radii) {
    Random random = new Random(1);
    Instances data = Data.header(2, radii.length + 1);
    for (int i = 0; i < rows; i++) {
      double[] row = {random.nextGaussian(), random.nextGaussian(), 0};
      for (double radius : radii) {
        row[2] += Math.hypot(row[0], row[1]) > radius ? 1 : 0;
      }
      data.add(new DenseInstance(1, row));
    }
    return data;
  }
}
