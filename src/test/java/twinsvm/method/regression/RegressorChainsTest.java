package twinsvm.method.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static twinsvm.testing.Close.assertClose;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import twinsvm.math.Vectors;
import twinsvm.testing.Data;
import twinsvm.testing.Numeric;
import twinsvm.testing.Schemes;
import weka.classifiers.functions.SMOreg;
import weka.classifiers.svm.MultiTargetSVR;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.OptionHandler;
import weka.core.Utils;
import weka.filters.Filter;
import weka.filters.supervised.attribute.AddTargetPredictions;

/** The properties of MultiTargetSVR. */
class RegressorChainsTest {
  private static final String RBF = " -N 2 -K \".RBFKernel -G 0.3\"";

  private final Instances train = Numeric.chained(50, 3, 1);
  private final Instances test = Numeric.chained(40, 3, 2);

  @Test
  void withOneTargetEveryModeIsWekasEpsilonSvr() throws Exception {
    SMOreg peer = new SMOreg();
    peer.setOptions(
        Utils.splitOptions(
            "-C 2 -N 2 -K \"weka.classifiers.functions.supportVector.RBFKernel -G 0.3\" -I"
                + " \"weka.classifiers.functions.supportVector.RegSMOImproved -L 0.2 -T 1e-7\""));
    peer.buildClassifier(train);
    double[] expected = Numeric.column(peer.distributionsForInstances(test), 0);
    for (String chain : List.of("none", "random", "correlation")) {
      assertClose(
          expected,
          Numeric.predictions(train("-C 2 -epsilon 0.2 -chain " + chain + RBF, train), test),
          1e-4);
    }
  }

  @Test
  void theFirstTargetOfAChainIsPredictedAsWithoutOne() throws Exception {
    MultiTargetSVR chained = train("-targets 4-5", train);
    assertThat(chained.toString()).contains("Chain: x5 -> x");
    assertClose(
        Numeric.column(values("-targets 4-5 -chain none", train), 2),
        Numeric.column(chained.decisionValuesForInstances(test), 2),
        1e-6);
  }

  @Test
  void theScoresAreSignedAndTiesKeepTheOrderOfTheAttributes() throws Exception {
    Instances negated = Numeric.changed(train, row -> row.setValue(4, -row.value(4)));
    assertThat(train("-targets 4-5", negated).toString()).contains(" -> x4\n");
    assertThat(train("-targets 5", train).toString()).contains("Chain: x4 -> x5\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "random", "correlation"})
  void theTargetsOfATestRowAreNeverRead(String chain) throws Exception {
    MultiTargetSVR scheme = train("-targets 4,5 -chain " + chain, train);
    for (double value : new double[] {Utils.missingValue(), 1 / 0.0, 0}) {
      Instances other =
          Numeric.changed(test, row -> Stream.of(3, 4, 5).forEach(a -> row.setValue(a, value)));
      assertThat(scheme.decisionValuesForInstances(Data.sparse(other)))
          .isEqualTo(scheme.decisionValuesForInstances(test));
    }
  }

  @Test
  void theSeedMattersOnlyWhenOrdersAreDrawn() throws Exception {
    String all = "-chain random -targets 4-5 -chains 6";
    assertThat(values(all + " -S 1 -num-slots 1", train))
        .isEqualTo(values(all + " -S 2 -num-slots 3", train));
    String some = "-chain random -targets 3-5 -chains 5";
    assertThat(values(some + " -S 1", train)).isNotEqualTo(values(some + " -S 2", train));
    assertThat(
            train(some, train)
                .toString()
                .lines()
                .filter(line -> line.startsWith("Chain: "))
                .distinct())
        .hasSize(5);
  }

  @Test
  void anyTargetMayBeTheClass() throws Exception {
    double[][] expected = values("-targets 4-last", train);
    train.setClassIndex(3);
    test.setClassIndex(3);
    MultiTargetSVR scheme = train("-targets last,5", train);
    assertThat(scheme.decisionValuesForInstances(test)).isEqualTo(expected);
    assertThat(Numeric.predictions(scheme, test)).isEqualTo(Numeric.column(expected, 0));
  }

  @Test
  void aMissingEarlierTargetIsFilledByItsLink() throws Exception {
    Instances gaps = Numeric.chained(50, 2, 1);
    IntStream.range(0, 10).forEach(i -> gaps.get(i).setMissing(3));
    IntStream.range(10, 20).forEach(i -> gaps.get(i).setClassMissing());
    MultiTargetSVR chain = train("-targets 4" + RBF, gaps);

    Instances first = new Instances(gaps);
    first.setClassIndex(3);
    first.deleteAttributeAt(4);
    MultiTargetSVR firstLink = train(RBF, first);
    Instances filled = new Instances(gaps);
    Instances predicted = new Instances(gaps);
    for (int i = 0; i < gaps.size(); i++) {
      predicted.get(i).setValue(3, firstLink.classifyInstance(first.get(i)));
      filled.get(i).setValue(3, (i < 10 ? predicted : gaps).get(i).value(3));
    }
    double[][] values = chain.decisionValuesForInstances(gaps);
    assertClose(predicted.attributeToDoubleArray(3), Numeric.column(values, 0), 1e-5);
    assertClose(
        Numeric.predictions(train(RBF, filled), predicted), Numeric.column(values, 1), 1e-5);
  }

  @Test
  void randomChainsWithGapsAverageTheSingleChains() throws Exception {
    Instances gaps = Numeric.chained(40, 2, 1);
    IntStream.range(0, 12).forEach(i -> gaps.get(i).setMissing(3 + i % 2));
    Instances swapped =
        Numeric.changed(
            gaps,
            row -> {
              double third = row.value(3);
              row.setValue(3, row.value(4));
              row.setValue(4, third);
            });
    double[][] forward = train("-targets 4", gaps).decisionValuesForInstances(gaps);
    double[][] backward = train("-targets 4", swapped).decisionValuesForInstances(gaps);
    double[][] both = train("-targets 4 -chain random", gaps).decisionValuesForInstances(gaps);
    for (int i = 0; i < both.length; i++) {
      assertClose(
          new double[] {(forward[i][0] + backward[i][1]) / 2, (forward[i][1] + backward[i][0]) / 2},
          both[i],
          1e-5);
    }
  }

  @Test
  void aConstantTargetPredictsItsConstant() throws Exception {
    Instances constant = Numeric.changed(train, row -> row.setValue(3, 4.2));
    for (String scaling : List.of("0", "1", "2")) {
      assertClose(
          Vectors.filled(test.size(), 4.2),
          Numeric.column(values("-targets 4-5 -N " + scaling, constant), 0),
          1e-9);
    }
  }

  @Test
  void linearChainsArePrintedAsOnePlaneOverTheInputs() throws Exception {
    MultiTargetSVR scheme =
        train("-targets 4-5 -chain random -K .PolyKernel -num-decimal-places 9", train);
    String text = scheme.toString();
    assertThat(text).containsSubsequence("Weights of x4", "Weights of x5");
    double[] terms = Schemes.lastPrintedPlane(text);
    assertThat(terms).hasSize(4);
    Instance row = test.get(0);
    assertThat(Vectors.dot(terms, row.toDoubleArray(), 3) + terms[3])
        .isCloseTo(scheme.classifyInstance(row), within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "first-last|no input",
        "7|names attribute 7, but the data has only 6",
        "0|-targets takes a range",
        "2-|-targets takes a range",
        "x4|-targets takes a range"
      })
  void aBadRangeIsAWordedError(String range, String cause) {
    assertThatThrownBy(() -> train("-targets " + range, train)).hasMessageContaining(cause);
  }

  @Test
  void aNominalOrUnknownTargetIsRefusedByName() {
    assertThatThrownBy(() -> train("-targets 3", Numeric.mixed(10, 1)))
        .hasMessageContaining("'colour' is not numeric");
    assertThatThrownBy(() -> train("-targets 4", Numeric.changed(train, row -> row.setMissing(3))))
        .hasMessageContaining("'x3' is missing in every row");
  }

  @Test
  void theFilterHasTheSameOptionsAndRefusesToRunTwice() throws Exception {
    AddTargetPredictions filter = Schemes.create(AddTargetPredictions.class, "-targets 5 -C 3");
    assertThat(filter.getOptions())
        .isEqualTo(Schemes.create(MultiTargetSVR.class, "-targets 5 -C 3").getOptions());
    assertThat(help(new MultiTargetSVR())).containsAll(help(filter));
    filter.setInputFormat(train);
    Instances output = Filter.useFilter(train, filter);
    assertThat(List.of(output.attribute(6).name(), output.attribute(7).name()))
        .containsExactly("predicted_x4", "predicted_x5");
    filter.setInputFormat(output);
    assertThatThrownBy(() -> Filter.useFilter(output, filter))
        .hasMessageContaining("'predicted_x4'");
  }

  private static List<String> help(OptionHandler scheme) {
    return Collections.list(scheme.listOptions()).stream()
        .map(option -> option.description())
        .toList();
  }

  private static MultiTargetSVR train(String options, Instances data) throws Exception {
    return Numeric.train(MultiTargetSVR.class, options, data);
  }

  private double[][] values(String options, Instances data) throws Exception {
    return train(options, data).decisionValuesForInstances(test);
  }
}
