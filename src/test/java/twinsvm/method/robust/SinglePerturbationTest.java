package twinsvm.method.robust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static twinsvm.testing.Close.assertClose;
import static twinsvm.testing.Schemes.RBF;
import static twinsvm.testing.Schemes.train;
import static twinsvm.testing.Schemes.values;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import twinsvm.testing.Data;
import weka.classifiers.svm.PinballSVM;
import weka.classifiers.svm.SinglePerturbationSVM;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Statistics;

class SinglePerturbationTest {
  @ParameterizedTest
  @ValueSource(strings = {"", RBF})
  void withoutNoiseItIsTheUsualSvm(String kernel) throws Exception {
    Instances data = Data.mixed(50, 1);
    double[][] usual = values(train(PinballSVM.class, "-tau 0" + kernel, data), data);
    assertClose(
        usual, values(train(SinglePerturbationSVM.class, "-alpha 0.5" + kernel, data), data), 1e-9);
    assertClose(
        usual,
        values(train(SinglePerturbationSVM.class, "-alpha 0.5000001" + kernel, data), data),
        1e-3);
  }

  @ParameterizedTest
  @CsvSource({"0.5, 2.37", "0.6, 2.22", "0.7, 0.99", "0.8, 0", "0.9999, 0"})
  void theNoisyWeightShrinksToZero(double alpha, double weight) throws Exception {
    Instances data = Data.reference("data/binary-train.arff");
    var scheme = train(SinglePerturbationSVM.class, "-C 2 -feature 2 -N 2 -alpha " + alpha, data);
    Instance moved = (Instance) data.get(0).copy();
    moved.setValue(1, moved.value(1) + 1);
    double slope = scheme.decisionValues(moved)[0] - scheme.decisionValues(data.get(0))[0];
    assertThat(Math.abs(slope)).isCloseTo(weight, within(weight == 0 ? 0 : 0.005));
    assertThat(scheme.toString().contains("leaves it out. Lower -alpha")).isEqualTo(weight == 0);
  }

  /** Under a free bias the kernel x.y + 1 is the linear one, but it takes the solver for copies. */
  @ParameterizedTest
  @ValueSource(
      strings = {"-feature 1 -alpha 0.7", "-feature 6 -alpha 0.52", "-feature 7 -alpha 0.9"})
  void theShiftedFitsAgreeWithTheCopiesOnSparseRows(String options) throws Exception {
    Instances data = Data.mixed(60, 3);
    assertClose(
        values(train(SinglePerturbationSVM.class, options + " -K \".PolyKernel -L\"", data), data),
        values(train(SinglePerturbationSVM.class, options, data), data),
        1e-3);
  }

  /** With one degree of freedom, the quantile at 0.6 is tan(pi / 10). */
  @Test
  void heavyTailsUseTheTQuantile() throws Exception {
    Instances data = Data.blobs(40, 2, 2, 1);
    double same = Statistics.normalProbability(Math.tan(Math.PI / 10));
    assertClose(
        values(train(SinglePerturbationSVM.class, "-alpha " + same, data), data),
        values(train(SinglePerturbationSVM.class, "-alpha 0.6 -df 1", data), data),
        1e-5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-N 0", "-N 1", "-N 2"})
  void theAutomaticAttributeIsNumericAndIgnoresUnits(String scaling) throws Exception {
    Instances data = Data.mixed(60, 1);
    data.forEach(row -> row.setValue(0, 1000 * row.value(0)));
    data.forEach(row -> row.setValue(8, row.value(1) > 1 ? 0.01 : 0));
    assertThat(train(SinglePerturbationSVM.class, scaling, data).toString())
        .contains("Noisy attribute: 'x6'");
  }

  @ParameterizedTest
  @CsvSource({
    "-feature 12, has 11 attributes",
    "-feature 11, is the class",
    "-feature 3, is not numeric",
    "-alpha 0.4, >= 0.5",
    "-alpha 1, < 1"
  })
  void badOptionsAreWorded(String options, String cause) {
    assertThatThrownBy(() -> train(SinglePerturbationSVM.class, options, Data.mixed(20, 1)))
        .hasMessageContainingAll(options.split(" ", 2)[0], cause);
  }

  @Test
  void losingTheOnlyAttributeIsACollapse() throws Exception {
    assertThat(
            train(SinglePerturbationSVM.class, "-alpha 0.99", Data.blobs(41, 1, 2, 1)).toString())
        .contains("collapsed", "Lower -alpha");
  }
}
