package twinsvm.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import twinsvm.bridge.options.BaseOption;
import twinsvm.selection.tuning.SearchResult.Axis;
import twinsvm.testing.Data;
import twinsvm.testing.Numeric;
import twinsvm.testing.Schemes;
import weka.classifiers.Classifier;
import weka.classifiers.meta.AutoTune;
import weka.core.Instance;
import weka.core.Instances;

/** AutoTune on classifiers from outside the package. */
class ForeignTuningTest {

  private static AutoTune created(String space, String base) {
    return Schemes.create(AutoTune.class, "-space \"" + space + "\" -W weka.classifiers." + base);
  }

  private static void assertPastedWinnerAgrees(AutoTune tuner, Instances data) throws Exception {
    Classifier pasted = BaseOption.parse("-W", tuner.winnerCommandLine());
    pasted.buildClassifier(data);
    for (Instance row : data) {
      assertThat(tuner.distributionForInstance(row)).isEqualTo(pasted.distributionForInstance(row));
    }
  }

  @Test
  void findsTheKernelAndTheCostThatSmoNeeds() throws Exception {
    Instances data = Data.blobs(80, 2, 2, 1);
    data.forEach(row -> row.setClassValue(Math.abs(row.value(0) - 1.2) < 1.2 ? 0 : 1));
    AutoTune tuner =
        created("K: .PolyKernel, .RBFKernel -G 10; C: 0.001, 10", "functions.SMO -- -L 0.01");
    tuner.buildClassifier(data);
    assertThat(tuner.searchResult().axes()).contains(new Axis("C", List.of("0.001", "10.0")));
    assertThat(tuner.searchResult().fits()).isEqualTo(4 * 5 + 1);
    assertThat(tuner.winnerCommandLine()).contains("SMO -C 10.0 -L 0.01", "RBFKernel");
    assertThat(tuner.toString()).startsWith("AutoTune chose SMO").doesNotContain("Foreign");
    assertThat(tuner.getClassifier().toString()).contains("No model");
    assertPastedWinnerAgrees(tuner, data);
  }

  @Test
  void tunesARegressorByAFlagThatItDoesNotList() throws Exception {
    Instances data = Numeric.mixed(60, 1);
    AutoTune tuner = created("depth: 1, 0", "trees.RandomForest -- -I 10");
    tuner.buildClassifier(data);
    assertThat(tuner.searchResult().winner().orElseThrow().values()).containsExactly("default");
    assertThat(tuner.toString()).contains("-depth 1");
    assertPastedWinnerAgrees(tuner, data);
  }

  @Test
  void reachesInsideAWrapperAndHidesTheGroup() throws Exception {
    Instances data = Data.mixed(40, 1);
    AutoTune tuner =
        created("K: 31, 3", "meta.MultiClassClassifier -- -W weka.classifiers.lazy.IBk");
    tuner.setGroup("colour");
    tuner.buildClassifier(data);
    assertThat(tuner.winnerCommandLine()).contains("Remove -R 3", "IBk -- -K 3 ");
    assertPastedWinnerAgrees(tuner, data);
  }

  @ParameterizedTest
  @CsvSource({
    "'', trees.J48, needs -space",
    "Z: 1, trees.J48, J48 refuses -Z 1",
    "C: high, trees.J48, -C takes a number",
    "U: 1, trees.J48 -- -U, -U takes no value",
    "K: .RBFKernel -G wide, functions.SMO, -G needs a number"
  })
  void aBadSpaceIsRefusedInWords(String space, String base, String cause) {
    assertThatThrownBy(() -> created(space, base)).hasMessageContainingAll("-space", cause);
  }
}
