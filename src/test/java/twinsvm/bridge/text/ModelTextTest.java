package twinsvm.bridge.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static twinsvm.testing.Schemes.RBF;
import static twinsvm.testing.Schemes.create;
import static twinsvm.testing.Schemes.train;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import twinsvm.bridge.ModelPlanes;
import twinsvm.bridge.Tuner;
import twinsvm.testing.Data;
import weka.classifiers.meta.AutoTune;
import weka.classifiers.twin.AutoTwinSVM;
import weka.classifiers.twin.LeastSquaresTwinSVM;
import weka.classifiers.twin.TwinSVM;
import weka.clusterers.SparsePinballTwinClusterer;
import weka.core.Instance;
import weka.core.Instances;

class ModelTextTest {
  /** The numbers that open the table's line with this label. */
  private static double[] numbers(Object model, String label) {
    String line =
        model.toString().lines().filter(l -> l.endsWith("  " + label)).findFirst().orElseThrow();
    return Arrays.stream(line.replace(label, "").strip().split(" +"))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  @Test
  void theTunersTextFitsTheWindowAndUsesWords() throws Exception {
    for (Class<? extends Tuner> type : List.of(AutoTwinSVM.class, AutoTune.class)) {
      Tuner tuner = create(type, "-budget 31");
      tuner.buildClassifier(Data.mixed(40, 1));
      String text = tuner.toString().replace(tuner.winnerCommandLine(), "");
      assertThat(text.lines()).allMatch(line -> line.length() <= TextLayout.WIDTH);
      assertThat(text)
          .startsWith(type.getSimpleName() + " chose ")
          .containsSubsequence("Attributes, by how much", "\n  winner ", "ridge", "Refitted")
          .containsOnlyOnce("  winner ")
          .doesNotContain("PolyKernel", "AutoRBFKernel", "c3=c4", "N 1");
      assertThat(tuner.outline())
          .startsWith(text.substring(0, text.indexOf("The best of")))
          .contains(tuner.winnerCommandLine())
          .doesNotContain("candidate", "Refitted");
    }
  }

  @Test
  void manyClassesAreSummarisedUnlessAllPairsAreAskedFor() throws Exception {
    Instances data = Data.blobs(50, 3, 5, 1);
    for (String kernel : List.of("", RBF)) {
      assertThat(train(TwinSVM.class, kernel, data).toString())
          .contains("10 two-class models")
          .doesNotContain("Predict ");
      assertThat(train(TwinSVM.class, kernel + " -output-debug-info", data).toString().lines())
          .filteredOn(line -> line.startsWith("Predict "))
          .hasSize(10);
    }
  }

  @Test
  void parallelPlanesPrintTheirWeightsOnceAndPerStandardDeviation() throws Exception {
    Instances data = Data.blobs(60, 2, 2, 1);
    Object plain = train(LeastSquaresTwinSVM.class, "-num-decimal-places 9", data);
    data.forEach(row -> row.setValue(0, 1000 * row.value(0)));
    Object stretched = train(LeastSquaresTwinSVM.class, "-num-decimal-places 9", data);
    assertThat(plain.toString()).contains("which are the same").containsOnlyOnce("x0");
    assertThat(numbers(stretched, "x0")[0]).isCloseTo(numbers(plain, "x0")[0], within(1e-6));
    assertThat(1000 * numbers(stretched, "x0")[1]).isCloseTo(numbers(plain, "x0")[1], within(1e-5));
  }

  @Test
  void theClustererGivesSizesAndMeansAndNumbersItsPlanesAsThePlotsDo() throws Exception {
    Instances data = Data.blobs(45, 2, 3, 1);
    data.setClassIndex(-1);
    data.deleteAttributeAt(2);
    SparsePinballTwinClusterer clusterer = new SparsePinballTwinClusterer();
    clusterer.setOptions(new String[] {"-clusters", "3"});
    clusterer.buildClusterer(data);
    double[] sizes = new double[3];
    double[] means = new double[3];
    for (Instance row : data) {
      int c = clusterer.clusterInstance(row);
      means[c] += (row.value(0) - means[c]) / ++sizes[c];
    }
    assertThat(numbers(clusterer, "(rows)")).containsExactly(sizes);
    assertThat(numbers(clusterer, "x0")).containsExactly(means, within(1e-4));
    for (ModelPlanes pair : ModelPlanes.of(clusterer)) {
      assertThat(clusterer.toString())
          .contains("plane " + pair.number(0) + " (cluster " + pair.first() + ")")
          .contains("plane " + pair.number(1) + " (cluster " + pair.second() + ")");
    }
  }
}
