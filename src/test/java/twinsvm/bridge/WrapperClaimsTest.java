package twinsvm.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import twinsvm.testing.Data;
import twinsvm.testing.Numeric;
import twinsvm.testing.Schemes;
import weka.attributeSelection.ASEvaluation;
import weka.classifiers.Classifier;
import weka.classifiers.meta.AutoTune;
import weka.classifiers.meta.CostSensitiveClassifier;
import weka.core.CapabilitiesHandler;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.OptionHandler;

/** No wrapper's capabilities or marker interfaces claim more than its base can do. */
class WrapperClaimsTest {
  /** Each refuses something: weights, three classes, gaps and labels, or a nominal class. */
  private static final Map<String, String> BASES =
      Map.of(
          "svm.WorstViolatorSVM", "C: 1, 2",
          "functions.VotedPerceptron", "I: 1, 2",
          "bayes.NaiveBayesMultinomial", "batch-size: 1, 2",
          "functions.SimpleLinearRegression", "batch-size: 1, 2");

  static Stream<Arguments> wrappers() {
    return Schemes.ofType(OptionHandler.class).stream()
        .filter(type -> List.of(Schemes.create(type, "").getOptions()).contains("-W"))
        .flatMap(type -> BASES.keySet().stream().sorted().map(base -> Arguments.of(type, base)));
  }

  private static Map<String, Instances> dataSets() {
    Map<String, Instances> sets = new LinkedHashMap<>();
    for (String name : List.of("plain", "weights", "equal weights", "gaps", "unlabelled rows")) {
      sets.put(name, Data.blobs(18, 2, 2, 1));
    }
    sets.put("three classes", Data.blobs(18, 3, 3, 1));
    sets.put("labels", Data.mixed(18, 1));
    sets.put("numeric class", Numeric.chained(18, 1, 1));
    for (Instances data : sets.values()) {
      data.forEach(row -> List.of(0, 1).forEach(a -> row.setValue(a, Math.abs(row.value(a)))));
    }
    sets.get("three classes").forEach(row -> row.setValue(2, Math.abs(row.value(2))));
    sets.get("weights").forEach(row -> row.setWeight(1 + row.classValue()));
    sets.get("equal weights").forEach(row -> row.setWeight(2));
    sets.get("gaps").get(3).setMissing(0);
    sets.get("unlabelled rows").subList(12, 18).forEach(Instance::setClassMissing);
    return sets;
  }

  @ParameterizedTest
  @MethodSource("wrappers")
  void trainsOnWhatItsCapabilitiesAccept(Class<? extends OptionHandler> type, String base) {
    String search = type == AutoTune.class ? "-folds 2 -space \"" + BASES.get(base) + "\"" : "";
    OptionHandler wrapper = Schemes.create(type, search + " -W weka.classifiers." + base);
    dataSets()
        .forEach(
            (name, data) -> {
              if (((CapabilitiesHandler) wrapper).getCapabilities().test(data)) {
                assertThatCode(() -> build(wrapper, data)).as(name).doesNotThrowAnyException();
              } else {
                assertThatThrownBy(() -> build(wrapper, data), name).isNotNull();
              }
            });
  }

  private static void build(OptionHandler wrapper, Instances data) throws Exception {
    if (wrapper instanceof Classifier classifier) {
      classifier.buildClassifier(data);
    } else {
      ((ASEvaluation) wrapper).buildEvaluator(data);
    }
  }

  @Test
  void costsReachATunedSchemeThatTakesNoWeights() throws Exception {
    Instances data = Data.imbalanced(120, 0.3, 1);
    int[] predictedRare = new int[2];
    for (int k = 0; k < 2; k++) {
      Classifier model =
          Schemes.create(
              CostSensitiveClassifier.class,
              "-cost-matrix \"[0 %d; 1 0]\" -W %s -- -budget 11 -W weka.classifiers.svm.WorstViolatorSVM"
                  .formatted(k == 0 ? 1 : 8, AutoTune.class.getName()));
      model.buildClassifier(data);
      assertThat(model.toString().contains("takes no weights")).isEqualTo(k == 1);
      for (Instance row : data) {
        predictedRare[k] += model.classifyInstance(row) == 0 ? 1 : 0;
      }
    }
    assertThat(predictedRare[1]).isGreaterThan(predictedRare[0] + 10);
  }
}
