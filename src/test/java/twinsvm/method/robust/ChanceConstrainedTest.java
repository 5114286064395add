package twinsvm.method.robust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static twinsvm.testing.Close.assertClose;
import static twinsvm.testing.Schemes.RBF;
import static twinsvm.testing.Schemes.train;
import static twinsvm.testing.Schemes.values;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import twinsvm.testing.Data;
import twinsvm.testing.Schemes;
import weka.classifiers.svm.ChanceConstrainedSVM;
import weka.classifiers.svm.PinballSVM;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;

class ChanceConstrainedTest {
  private static final String GROUPED = "-group 1 -N 2 -C 3 ";

  @ParameterizedTest
  @ValueSource(strings = {"", RBF})
  void rowsWithoutAGroupGiveTheUsualSvm(String kernel) throws Exception {
    Instances plain = Data.blobs(120, 3, 2, 1);
    Instances data = new Instances(plain);
    data.insertAttributeAt(new Attribute("group"), 0);
    assertClose(
        values(train(PinballSVM.class, "-tau 0 -N 2 -C 3" + kernel, plain), plain),
        values(train(ChanceConstrainedSVM.class, GROUPED + "-epsilon 0.1" + kernel, data), data),
        1e-4);
  }

  @Test
  void epsilonOneIsTheSvmOnTheGroupsMeans() throws Exception {
    Instances data = batches();
    Instances means = new Instances(data, 0);
    for (List<Instance> group : groups(data)) {
      double[] mean = new double[data.numAttributes()];
      Arrays.setAll(
          mean, a -> group.stream().mapToDouble(row -> row.value(a)).average().orElseThrow());
      mean[0] = 0;
      means.add(new DenseInstance(1, mean));
    }
    assertClose(
        values(train(PinballSVM.class, "-tau 0 -N 2 -C 3", means), data),
        values(train(ChanceConstrainedSVM.class, GROUPED + "-epsilon 1", data), data),
        1e-4);
  }

  @Test
  void repeatingAGroupOrNamingItInTextChangesNothing() throws Exception {
    Instances data = batches();
    String options = GROUPED + "-epsilon 0.3 -K \".RBFKernel -G 0.6\"";
    Instances changed = new Instances(data);
    changed.addAll(groups(data).get(0));
    changed.insertAttributeAt(new Attribute("name", (List<String>) null), 0);
    changed.forEach(row -> row.setValue(0, "batch " + row.value(1)));
    changed.deleteAttributeAt(1);
    assertClose(
        values(train(ChanceConstrainedSVM.class, options, data), data),
        values(
            train(ChanceConstrainedSVM.class, options, changed),
            new Instances(changed, 0, data.size())),
        1e-4);
  }

  /** Cantelli's inequality. The cost is so high that no group has a loss. */
  @ParameterizedTest
  @ValueSource(doubles = {0.2, 0.5})
  void atMostEpsilonOfAGroupViolatesTheMargin(double epsilon) throws Exception {
    Instances data = batches();
    var scheme =
        train(
            ChanceConstrainedSVM.class,
            "-group 1 -C 1e4 -K \".RBFKernel -G 3\" -epsilon " + epsilon,
            data);
    for (List<Instance> group : groups(data)) {
      int violations = 0;
      for (Instance row : group) {
        violations += (1 - 2 * row.classValue()) * scheme.decisionValues(row)[0] < 1 - 1e-6 ? 1 : 0;
      }
      assertThat((double) violations).isLessThanOrEqualTo(epsilon * group.size());
    }
  }

  @Test
  void eachPairOfClassesSeesItsOwnGroups() throws Exception {
    Instances data = Data.blobs(90, 3, 3, 1);
    data.insertAttributeAt(new Attribute("group"), 0);
    IntStream.range(0, 90).forEach(i -> data.get(i).setValue(0, Math.floorDiv(i, 15)));
    Instances pair = new Instances(data);
    pair.removeIf(row -> row.classValue() == 0);
    String plane = train(ChanceConstrainedSVM.class, GROUPED, pair).toString();
    String all = train(ChanceConstrainedSVM.class, GROUPED, data).toString();
    assertThat(all).contains("and class: 18.");
    assertThat(Schemes.lastPrintedPlane(all)).hasSize(4).isEqualTo(Schemes.lastPrintedPlane(plane));
  }

  @Test
  @Timeout(60)
  void aCollapseWarnsAndPredictsTheMajority() throws Exception {
    Instances data = batches();
    var scheme = train(ChanceConstrainedSVM.class, GROUPED + "-epsilon 0.2", data);
    assertThat(scheme.toString()).contains("collapsed", "Raise -epsilon");
    for (Instance row : data) {
      assertThat(scheme.classifyInstance(row)).isEqualTo(data.meanOrMode(data.classIndex()));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "-group 12, has 11 attributes",
    "-group 11, is the class",
    "-epsilon 0, > 0",
    "-clusters 1, >= 2"
  })
  void badOptionsAreWorded(String options, String cause) {
    assertThatThrownBy(() -> train(ChanceConstrainedSVM.class, options, Data.mixed(20, 1)))
        .hasMessageContainingAll(options.split(" ", 2)[0], cause);
  }

  @Test
  void onlyTheGroupMayHoldText() {
    Instances data = Data.blobs(20, 2, 2, 1);
    data.insertAttributeAt(new Attribute("remark", (List<String>) null), 1);
    assertThatThrownBy(() -> train(ChanceConstrainedSVM.class, "-group 1", data))
        .hasMessageContaining("'remark' holds text");
  }

  private static Instances batches() throws Exception {
    return Data.reference("data/batches-train.arff");
  }

  private static List<List<Instance>> groups(Instances data) {
    return List.copyOf(
        data.stream()
            .collect(Collectors.groupingBy(row -> List.of(row.value(0), row.classValue())))
            .values());
  }
}
