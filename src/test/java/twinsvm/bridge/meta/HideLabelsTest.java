package twinsvm.bridge.meta;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import twinsvm.testing.Data;
import twinsvm.testing.Schemes;
import weka.classifiers.Classifier;
import weka.classifiers.Evaluation;
import weka.classifiers.functions.Logistic;
import weka.classifiers.meta.HideLabels;
import weka.classifiers.meta.SelfTraining;
import weka.classifiers.trees.J48;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SerializedObject;
import weka.core.Utils;

/** What HideLabels hides, and what it measures. */
class HideLabelsTest {
  private final Instances data = Data.imbalanced(100, 0.3, 1);

  private static HideLabels hiding(String options) {
    return Schemes.create(HideLabels.class, options);
  }

  private static List<Boolean> missing(Instances rows) {
    return rows.stream().map(Instance::classIsMissing).toList();
  }

  @Test
  void ratioZeroIsTheBaseWithItsWeights() throws Exception {
    data.get(3).setWeight(7);
    HideLabels scheme = hiding("-ratio 0 -W weka.classifiers.functions.Logistic");
    scheme.buildClassifier(data);
    Logistic base = new Logistic();
    base.buildClassifier(data);
    assertThat(scheme.distributionsForInstances(data))
        .isEqualTo(base.distributionsForInstances(data));
    assertThat(scheme.getMeasure("measureNumHidden")).isZero();
    assertThat(scheme.getMeasure("measureTransductiveAccuracy")).isNaN();
  }

  @Test
  void hidesTheShareOfEachClassAndKeepsTheOrder() throws Exception {
    Instances seen = Spy.on(hiding("-ratio 0.75"), data).get(0);
    assertThat(seen.attributeStats(3).nominalCounts).containsExactly(30 - 23, 70 - 53);
    assertThat(seen.attributeToDoubleArray(0)).isEqualTo(data.attributeToDoubleArray(0));
    assertThat(Spy.on(hiding("-ratio 0.999"), data).get(0).attributeStats(3).nominalCounts)
        .containsExactly(1, 1);
    assertThat(missing(Spy.on(hiding("-S 2"), data).get(0))).isNotEqualTo(missing(seen));
  }

  @Test
  void aCountOfLabelsIsSharedByClassSize() throws Exception {
    for (int[] kept : new int[][] {{10, 3, 7}, {2, 1, 1}, {11, 3, 8}, {500, 30, 70}}) {
      assertThat(Spy.on(hiding("-labels " + kept[0]), data).get(0).attributeStats(3).nominalCounts)
          .containsExactly(kept[1], kept[2]);
    }
    assertThatThrownBy(() -> hiding("-labels 1").buildClassifier(data))
        .hasMessageContainingAll("-labels", "2 classes");
  }

  @Test
  void theBaselineHasTheSameLabelsAndNoOtherRows() throws Exception {
    data.get(0).setClassMissing();
    Instances seen = Spy.on(hiding(""), data).get(0);
    seen.deleteWithMissingClass();
    assertThat(Spy.on(hiding("-discard"), data).get(0).toString()).isEqualTo(seen.toString());
  }

  @Test
  void twoBasesUnderOneSeedLoseTheSameLabels() throws Exception {
    HideLabels plain = hiding("-S 5 -W weka.classifiers.functions.Logistic -- -R 0.5");
    HideLabels wrapped = hiding("-S 5 -W weka.classifiers.meta.SelfTraining -- -iterations 0");
    plain.buildClassifier(data);
    wrapped.buildClassifier(data);
    assertThat(wrapped.toString()).endsWith(plain.toString().split("%\n\n", 2)[1] + "\n");
  }

  @Test
  void scoresOnlyTheRowsThatItHidAndSavesTheScores() throws Exception {
    data.setRelationName("blind");
    data.get(50).setClassMissing();
    HideLabels scheme = hiding("-ratio 0.5");
    assertThat(scheme.getMeasure("measureNumHidden")).isNaN();
    Instances seen = Spy.on(scheme, data).get(0);
    HideLabels saved = (HideLabels) new SerializedObject(scheme).getObject();
    Instances hidden = new Instances(data, 0);
    for (int i = 0; i < data.size(); i++) {
      if (seen.get(i).classIsMissing() && i != 50) {
        hidden.add(data.get(i));
      }
    }
    Evaluation expected = new Evaluation(data);
    expected.evaluateModel(Spy.retrained(seen), hidden);
    double[] measures = {49, 50, expected.pctCorrect(), expected.recall(0), expected.recall(1)};
    for (HideLabels model : List.of(scheme, saved)) {
      assertThat(Hidden.MEASURES.stream().mapToDouble(model::getMeasure).toArray())
          .containsExactly(measures, within(1e-9));
    }
  }

  @Test
  void passesOnTheMeasuresOfItsBase() throws Exception {
    HideLabels scheme = hiding("-W weka.classifiers.trees.J48");
    assertThat(Collections.list(scheme.enumerateMeasures())).contains("measureTreeSize");
    scheme.buildClassifier(data);
    assertThat(scheme.getMeasure("measureTreeSize")).isPositive();
    assertThat(scheme.getMeasure("measureNothing")).isNaN();
  }

  @Test
  void textReachesABaseThatTakesIt() throws Exception {
    data.insertAttributeAt(new Attribute("note", true), 0);
    data.forEach(row -> row.setValue(0, row.classValue() == 0 ? "rare bird" : "common bird"));
    HideLabels scheme = hiding("-W weka.classifiers.bayes.NaiveBayesMultinomialText -- -M 1");
    scheme.buildClassifier(data);
    assertThat(scheme.distributionForInstance(data.get(0))[0])
        .isGreaterThan(scheme.distributionForInstance(data.get(99))[0] + 0.5);
    assertThatThrownBy(() -> hiding("").buildClassifier(data)).hasMessageContaining("holds text");
  }

  @Test
  void theBaseTakesItsOptionsAfterTheDividerOrInQuotes() throws Exception {
    String tree = "weka.classifiers.trees.J48";
    HideLabels nested = hiding("-W weka.classifiers.meta.SelfTraining -- -W " + tree + " -- -M 7");
    Classifier inner = ((SelfTraining) nested.getClassifier()).getClassifier();
    assertThat(((J48) inner).getMinNumObj()).isEqualTo(7);
    assertThat(hiding(Utils.joinOptions(nested.getOptions())).getOptions())
        .isEqualTo(nested.getOptions());
    assertThat(hiding("-W \"" + tree + " -M 7\"").getOptions()).containsSequence("-M", "7");
    assertThat(hiding("-- -alpha 0.5").getOptions()).containsSequence("-alpha", "0.5");
    assertThatThrownBy(() -> hiding("-W " + tree + " -M 7")).hasMessageContaining("after --");
    assertThatThrownBy(() -> hiding("-W " + tree + " -- -oops")).hasMessageContaining("-oops");
  }
}
