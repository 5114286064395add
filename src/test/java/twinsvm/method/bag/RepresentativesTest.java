package twinsvm.method.bag;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static twinsvm.testing.Close.assertClose;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import twinsvm.math.Vectors;
import twinsvm.testing.Data;
import twinsvm.testing.Numeric;
import twinsvm.testing.ReferenceCase;
import twinsvm.testing.Schemes;
import weka.classifiers.Evaluation;
import weka.classifiers.mi.RepresentativeMultiInstanceSVM;
import weka.classifiers.svm.PinballSVM;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/** The cases, properties and contract of RepresentativeMultiInstanceSVM. */
class RepresentativesTest {
  private final Instances train = Data.reference("data/bags-train.arff");
  private final Instances test = Data.reference("data/bags-test.arff");

  RepresentativesTest() throws Exception {}

  @ParameterizedTest
  @ValueSource(strings = {"linear", "rbf"})
  void matchesTheReferenceCase(String name) throws Exception {
    ReferenceCase expected = ReferenceCase.read("RepresentativeMultiInstanceSVM-" + name);
    String before = train.toString() + test;
    RepresentativeMultiInstanceSVM scheme = train(expected.options(), train);
    assertClose(expected.values(), values(scheme, test), expected.tolerance());
    double[][] batch = scheme.distributionsForInstances(test);
    for (int i = 0; i < test.size(); i++) {
      assertThat(scheme.classifyInstance(test.get(i))).isEqualTo(expected.predictions()[i]);
      assertThat(scheme.distributionForInstance(test.get(i))).isEqualTo(batch[i]);
      assertThat(Utils.sum(batch[i])).isCloseTo(1, within(1e-12));
    }
    assertThat(Numeric.column(batch, 0)).doesNotHaveDuplicates();
    assertThat(scheme.getMeasure("measureRowsKept")).isLessThanOrEqualTo(train.size());
    assertThat(train.toString() + test).isEqualTo(before);
  }

  @Test
  void bagsOfOneRowGiveThePlainSvmInOneRound() throws Exception {
    Instances flat = Data.mixed(40, 1);
    RepresentativeMultiInstanceSVM scheme = train("", bags(flat, 1));
    assertClose(
        Schemes.values(Schemes.train(PinballSVM.class, "-tau 0" + Schemes.RBF, flat), flat),
        values(scheme, bags(flat, 1)),
        1e-5);
    assertThat(scheme.toString()).contains("round 1 of 1 ");
  }

  @Test
  void aBagScoresAsItsRepresentativeInAnyOrderAndMoreRowsNeverLowerIt() throws Exception {
    RepresentativeMultiInstanceSVM scheme = train("-positive first", train);
    for (Instance bag : test) {
      List<Instance> rows = new ArrayList<>(bag.relationalValue(1));
      double g = scheme.decisionValues(bag)[0];
      assertThat(
              scheme.decisionValues(withRows(bag, List.of(rows.get(scheme.representative(bag))))))
          .containsExactly(g);
      Collections.reverse(rows);
      assertThat(scheme.decisionValues(withRows(bag, rows))).containsExactly(g);
      rows.add(train.get(0).relationalValue(1).get(0));
      assertThat(scheme.decisionValues(withRows(bag, rows))[0]).isGreaterThanOrEqualTo(g);
    }
  }

  @Test
  void theObjectiveNeverRisesWithMoreRounds() throws Exception {
    String options = ReferenceCase.read("RepresentativeMultiInstanceSVM-rbf").options();
    List<Double> objectives = new ArrayList<>();
    for (int rounds : new int[] {50, 5, 4, 3, 2, 1}) {
      String text =
          train(options.replace("-iterations 50", "-iterations " + rounds), train).toString();
      objectives.add(Double.valueOf(text.replaceAll("(?s).*objective ([0-9.]+).*", "$1")));
    }
    assertThat(objectives).isSorted().startsWith(14.4281);
    assertThat(objectives.get(5)).isGreaterThan(objectives.get(0));
  }

  @Test
  void swappingTheClassesAndThePositiveOneGivesTheSameScores() throws Exception {
    double[] last = Numeric.column(values(train("", train), test), 0);
    assertThat(Numeric.column(values(train("-positive first", Data.swapped(train)), test), 0))
        .isEqualTo(Vectors.scaled(-1, last));
  }

  @Test
  void weightsThreadsAndEmptyOrUnlabelledBagsChangeNothing() throws Exception {
    double[][] expected = values(train("-num-slots 1", train), test);
    Instances other = Numeric.changed(train, bag -> bag.setWeight(bag.relationalValue(1).size()));
    other.add(0, withRows(other.get(0), List.of()));
    other.add(1, other.get(7));
    other.get(1).setMissing(1);
    other.add(2, other.get(8));
    other.get(2).setClassMissing();
    RepresentativeMultiInstanceSVM scheme = train("-num-slots 3", other);
    assertThat(values(scheme, test)).isEqualTo(expected);
    for (Instance empty : other.subList(0, 2)) {
      assertThat(scheme.decisionValues(empty)).containsExactly(1);
      assertThat(scheme.classifyInstance(empty)).isZero();
      assertThat(scheme.representative(empty)).isEqualTo(-1);
    }
  }

  @Test
  void oneClassIsAlwaysPredicted() throws Exception {
    RepresentativeMultiInstanceSVM scheme =
        train("", Numeric.changed(train, bag -> bag.setClassValue(1)));
    assertThat(scheme.distributionForInstance(test.get(0))).containsExactly(0, 1);
    assertThat(scheme.decisionValues(test.get(0))[0]).isNegative();
    assertThat(scheme.toString()).contains("one class");
  }

  @Test
  void withMoreClassesEachMeetsTheRestAndTheLargestScoreWins() throws Exception {
    Instances flat = Data.blobs(120, 4, 4, 1);
    flat.removeIf(row -> row.classValue() == 2);
    flat.sort(flat.classIndex());
    Instances bags = bags(flat, 3);
    RepresentativeMultiInstanceSVM scheme = train("", bags);
    Instances two = Data.header(4, 2);
    two.addAll(Numeric.changed(flat, row -> row.setClassValue(row.classValue() == 3 ? 0 : 1)));
    double[][] values = values(scheme, bags);
    assertClose(
        Numeric.column(values(train("-positive first", bags(two, 3)), bags), 0),
        Numeric.column(values, 3),
        1e-9);
    for (int i = 0; i < values.length; i++) {
      assertThat(scheme.classifyInstance(bags.get(i))).isEqualTo(Utils.maxIndex(values[i]));
      assertThat(scheme.distributionForInstance(bags.get(i))[2]).isZero();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"-landmarks 10", "-K .PolyKernel -N 0", "-K .Puk"})
  void otherFeatureMapsLearnToo(String options) throws Exception {
    Evaluation evaluation = new Evaluation(train);
    evaluation.evaluateModel(train(options + " -iterations 6", train), train);
    assertThat(evaluation.pctCorrect()).isGreaterThan(65);
  }

  @Test
  void badDataIsAWordedError() throws Exception {
    assertThatThrownBy(() -> train("", Data.blobs(10, 2, 2, 1)))
        .hasMessageContaining("needs multi-instance data");
    assertThatThrownBy(() -> train("", Numeric.changed(train, bag -> bag.setMissing(1))))
        .hasMessageContaining("Not enough training instances");
    RepresentativeMultiInstanceSVM scheme = train("-do-not-check-capabilities", train);
    assertThatThrownBy(() -> scheme.classifyInstance(Data.blobs(1, 2, 2, 1).get(0)))
        .hasMessageContaining("not a bag");
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> scheme.buildClassifier(train))
        .isInstanceOf(InterruptedException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  /** Consecutive rows in bags of one size, each with the class of its first row. */
  private static Instances bags(Instances flat, int size) {
    Instances rows = new Instances(flat);
    rows.setClassIndex(-1);
    rows.deleteAttributeAt(flat.classIndex());
    Attribute bag = new Attribute("bag", new Instances(rows, 0));
    Instances bags =
        new Instances(
            "bags",
            new ArrayList<>(
                List.of(
                    new Attribute("id", List.of("any")), bag, flat.classAttribute().copy("class"))),
            0);
    bags.setClassIndex(2);
    for (int i = 0; i < flat.size(); i += size) {
      bags.add(
          new DenseInstance(
              1,
              new double[] {
                0, bag.addRelation(new Instances(rows, i, size)), flat.get(i).classValue()
              }));
    }
    return bags;
  }

  private static Instance withRows(Instance bag, List<Instance> rows) {
    Instances relation = new Instances(bag.attribute(1).relation(), 0);
    relation.addAll(rows);
    Instance other = (Instance) bag.copy();
    other.setValue(1, bag.attribute(1).addRelation(relation));
    return other;
  }

  private static RepresentativeMultiInstanceSVM train(String options, Instances data)
      throws Exception {
    RepresentativeMultiInstanceSVM scheme =
        Schemes.create(RepresentativeMultiInstanceSVM.class, options);
    scheme.buildClassifier(data);
    return scheme;
  }

  private static double[][] values(RepresentativeMultiInstanceSVM scheme, Instances bags)
      throws Exception {
    double[][] values = new double[bags.size()][];
    for (int i = 0; i < values.length; i++) {
      values[i] = scheme.decisionValues(bags.get(i));
    }
    return values;
  }
}
