package twinsvm.method.svm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static twinsvm.testing.Close.assertClose;
import static twinsvm.testing.Schemes.train;
import static twinsvm.testing.Schemes.values;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import twinsvm.math.Vectors;
import twinsvm.testing.Data;
import twinsvm.testing.ReferenceCase;
import twinsvm.testing.Schemes;
import weka.attributeSelection.AttributeSelection;
import weka.attributeSelection.Ranker;
import weka.attributeSelection.SVMFeatureWeightEval;
import weka.classifiers.meta.AttributeSelectedClassifier;
import weka.classifiers.svm.FeatureWeightingSVM;
import weka.classifiers.svm.PinballSVM;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

class FeatureWeightingTest {
  private final Instances data = Data.blobs(80, 8, 2, 1);

  @Test
  void theEvaluatorMatchesItsReferenceCase() throws Exception {
    ReferenceCase expected = ReferenceCase.read("SVMFeatureWeightEval-linear");
    assertClose(
        expected.values()[0],
        merits(expected.options(), Data.reference(expected.train())),
        expected.tolerance());
  }

  @Test
  void unitsChangeNeitherThePlaneNorTheShares() throws Exception {
    Instances rescaled = new Instances(data);
    for (Instance row : rescaled) {
      row.setValue(0, 100 * row.value(0) + 7);
      row.setValue(1, -0.01 * row.value(1));
    }
    assertClose(merits("-N 2", data), merits("-N 2", rescaled), 1e-6);
    assertClose(
        values(train(FeatureWeightingSVM.class, "-N 0", data), data),
        values(train(FeatureWeightingSVM.class, "-N 2", rescaled), rescaled),
        1e-6);
  }

  @Test
  void itIsThePlainSvmOnTheWeightedFeatures() throws Exception {
    double[] shares = merits("-C 0.3", data);
    Instances weighted = new Instances(data);
    for (int a = 0; a < shares.length; a++) {
      // The classes have 40 rows each.
      double within = 0;
      for (int label = 0; label < 2; label++) {
        Instances side = new Instances(data);
        double other = label;
        side.removeIf(row -> row.classValue() == other);
        within += side.variance(a) * 39 / 40 / 2;
      }
      for (Instance row : weighted) {
        row.setValue(a, row.value(a) * Math.sqrt(shares[a] / within));
      }
    }
    assertClose(
        values(train(PinballSVM.class, "-C 0.3 -tau 0 -N 2", weighted), weighted),
        values(train(FeatureWeightingSVM.class, "-C 0.3", data), data),
        1e-5);
  }

  @Test
  void aCopyOfTheLabelTakesEverythingAndAConstantNothing() throws Exception {
    data.forEach(row -> row.setValue(2, row.classValue()));
    data.forEach(row -> row.setValue(3, 0.1));
    assertThat(merits("", data)).containsExactly(0, 0, 1, 0, 0, 0, 0, 0);
    assertThat(train(FeatureWeightingSVM.class, "", data).toString())
        .containsPattern("Attributes kept, 1 of 8, with their shares:\\s+1.0000 +x2")
        .doesNotContain("WARNING");
  }

  @Test
  void rankerAtZeroFindsTheUsefulAttributesAmongThousands() throws Exception {
    Ranker ranker = new Ranker();
    ranker.setThreshold(0);
    AttributeSelection selection = new AttributeSelection();
    selection.setEvaluator(Schemes.create(SVMFeatureWeightEval.class, "-C 0.02"));
    selection.setSearch(ranker);
    selection.SelectAttributes(Data.blobs(150, 2000, 2, 1));
    assertThat(selection.selectedAttributes()).containsExactlyInAnyOrder(0, 1, 2000);
  }

  @Test
  void itSelectsForAnotherClassifierAmongThreeClasses() throws Exception {
    Instances three = Data.blobs(120, 9, 3, 1);
    Ranker ranker = new Ranker();
    ranker.setThreshold(0);
    AttributeSelectedClassifier wrapper = new AttributeSelectedClassifier();
    wrapper.setEvaluator(Schemes.create(SVMFeatureWeightEval.class, "-C 0.03"));
    wrapper.setSearch(ranker);
    wrapper.buildClassifier(three);
    assertThat(wrapper.measureNumAttributesSelected()).isEqualTo(3);
    assertThat(Vectors.sum(merits("", three))).isCloseTo(1, within(1e-12));
  }

  @Test
  void aNominalAttributeGetsTheSumOfItsIndicators() throws Exception {
    data.insertAttributeAt(new Attribute("kind", List.of("a", "b", "c", "d")), 0);
    IntStream.range(0, data.size()).forEach(i -> data.get(i).setValue(0, i % 4));
    data.forEach(row -> IntStream.of(1, 2).forEach(row::setMissing));
    assertThat(merits("-C 10", data)[0]).isCloseTo(1, within(1e-9));
  }

  @Test
  void keepingNothingIsACollapse() throws Exception {
    Instances skewed = Data.imbalanced(60, 0.1, 1);
    skewed.forEach(row -> row.setValue(0, 0));
    assertThat(train(FeatureWeightingSVM.class, "", skewed).toString())
        .contains("collapsed", "No feature is kept");
    assertThat(merits("", skewed)).containsOnly(0);
  }

  private static double[] merits(String options, Instances data) throws Exception {
    SVMFeatureWeightEval evaluator = Schemes.create(SVMFeatureWeightEval.class, options);
    evaluator.buildEvaluator(data);
    assertThat(evaluator.evaluateAttribute(data.classIndex())).isZero();
    double[] merits = new double[data.classIndex()];
    for (int a = 0; a < merits.length; a++) {
      merits[a] = evaluator.evaluateAttribute(a);
    }
    return merits;
  }
}
