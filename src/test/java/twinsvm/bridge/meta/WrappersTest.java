package twinsvm.bridge.meta;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static twinsvm.testing.Close.assertClose;
import static twinsvm.testing.Schemes.create;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import twinsvm.bridge.WrapperClassifier;
import twinsvm.testing.Data;
import weka.classifiers.Classifier;
import weka.classifiers.Evaluation;
import weka.classifiers.meta.Assemble;
import weka.classifiers.meta.CoTraining;
import weka.classifiers.meta.SelfTraining;
import weka.classifiers.meta.SemiBoost;
import weka.classifiers.meta.TriTraining;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/** What each semi-supervised loop teaches its base. */
class WrappersTest {
  private static final int LABELS = 20;

  private final Instances whole = Data.blobs(120, 4, 2, 1);
  private final Instances partly = partly(whole, LABELS);

  private static Instances partly(Instances data, int labels) {
    Instances copy = new Instances(data);
    copy.stream().skip(labels).forEach(Instance::setClassMissing);
    return copy;
  }

  /** The rows of a lesson that had no label. */
  private List<Instance> guessed(Instances lesson) {
    return lesson.stream()
        .filter(row -> partly.stream().skip(LABELS).anyMatch(u -> u.value(0) == row.value(0)))
        .toList();
  }

  private static double squaredDistance(Instance a, Instance b) {
    return IntStream.range(0, 4).mapToDouble(k -> Math.pow(a.value(k) - b.value(k), 2)).sum();
  }

  private Instance nearestLabelled(Instance row) {
    return Collections.min(
        partly.subList(0, LABELS), Comparator.comparingDouble(l -> squaredDistance(row, l)));
  }

  /** By row, +1 or -1 from the member that learnt this lesson. */
  private double[] signs(Instances lesson) throws Exception {
    Classifier member = Spy.retrained(lesson);
    double[] signs = new double[partly.size()];
    for (int i = 0; i < signs.length; i++) {
      signs[i] = 1 - 2 * member.classifyInstance(partly.get(i));
    }
    return signs;
  }

  private void assertVoteShares(double[] sum, double totalWeight, WrapperClassifier scheme)
      throws Exception {
    assertClose(
        Arrays.stream(sum).map(f -> (1 + f / totalWeight) / 2).toArray(),
        Arrays.stream(scheme.distributionsForInstances(partly)).mapToDouble(p -> p[0]).toArray(),
        1e-9);
  }

  @Test
  void assembleWeighsItsMembersByTheirErrorOnBothKindsOfRow() throws Exception {
    partly.get(0).setClassValue(1);
    partly.get(1).setClassValue(0);
    Assemble scheme = create(Assemble.class, "-iterations 3 -N 2");
    double[] y =
        partly.stream().mapToDouble(r -> 1 - 2 * nearestLabelled(r).classValue()).toArray();
    double[] d =
        IntStream.range(0, 120).mapToDouble(i -> i < LABELS ? 0.9 / LABELS : 0.1 / 100).toArray();
    double[] sum = new double[120];
    double total = 0;
    for (Instances lesson : Spy.on(scheme, partly)) {
      double[] f = signs(lesson);
      double error =
          IntStream.range(0, 120).mapToDouble(i -> f[i] == y[i] ? 0 : d[i]).sum() / Utils.sum(d);
      double weight = Math.max(0, Math.log((1 - error) / error) / 2);
      total += weight;
      Arrays.setAll(sum, i -> sum[i] + weight * f[i]);
      Arrays.setAll(y, i -> i < LABELS ? y[i] : Math.signum(sum[i]));
      Arrays.setAll(d, i -> Math.exp(-y[i] * sum[i]));
    }
    assertVoteShares(sum, total, scheme);
  }

  @Test
  void semiBoostWeighsItsMembersByThePullThatTheyFollow() throws Exception {
    SemiBoost scheme = create(SemiBoost.class, "-iterations 3 -neighbours 0 -sigma 1 -N 2");
    double[] sum = new double[120];
    double total = 0;
    for (Instances lesson : Spy.on(scheme, partly)) {
      double[] f = signs(lesson);
      double weight = Math.log(pull(f, sum, 1) / pull(f, sum, -1)) / 4;
      total += weight;
      Arrays.setAll(sum, i -> sum[i] + weight * f[i]);
    }
    assertVoteShares(sum, total, scheme);
  }

  /** The sum of p or q over the unlabelled rows, on the side of f or on the other. */
  private double pull(double[] f, double[] sum, int along) {
    double pull = 0;
    for (int i = LABELS; i < 120; i++) {
      double side = along * f[i];
      for (int j = 0; j < 120; j++) {
        double w = i == j ? 0 : Math.exp(-squaredDistance(partly.get(i), partly.get(j)) / 2);
        if (j >= LABELS) {
          pull += w * LABELS / 100 / 2 * Math.exp(side * (sum[j] - sum[i]));
        } else if (1 - 2 * partly.get(j).classValue() == side) {
          pull += w * Math.exp(-2 * side * sum[i]);
        }
      }
    }
    return pull;
  }

  @ParameterizedTest
  @ValueSource(classes = {SelfTraining.class, SemiBoost.class})
  void withNoUnlabelledRowsItIsItsBase(Class<? extends WrapperClassifier> type) throws Exception {
    WrapperClassifier scheme = create(type, "");
    assertThat(Spy.on(scheme, whole)).hasSize(1);
    Classifier base = Spy.retrained(whole);
    for (Instance row : whole) {
      assertClose(base.distributionForInstance(row), scheme.distributionForInstance(row), 1e-12);
    }
  }

  @Test
  void selfTrainingChoosesItsSureRowsAfreshUpToTheCap() throws Exception {
    List<Instances> lessons = Spy.on(create(SelfTraining.class, "-tau 0.9 -iterations 2"), partly);
    assertThat(lessons).hasSize(3);
    Classifier second = Spy.retrained(lessons.get(1));
    Instances expected = new Instances(partly, 0, LABELS);
    for (Instance row : partly.subList(LABELS, partly.size())) {
      double[] p = second.distributionForInstance(row);
      if (p[Utils.maxIndex(p)] >= 0.9) {
        expected.add(row);
        expected.lastInstance().setClassValue(Utils.maxIndex(p));
      }
    }
    assertThat(lessons.get(2).toString()).isEqualTo(expected.toString());
  }

  @Test
  void assembleDrawsAsManyRowsAsLabelsAndStartsFromTheNearest() throws Exception {
    List<Instances> lessons = Spy.on(create(Assemble.class, "-beta 0.01 -N 2"), partly);
    assertThat(lessons).hasSizeGreaterThan(1).allMatch(lesson -> lesson.size() == LABELS);
    assertThat(guessed(lessons.get(0))).hasSizeGreaterThan(LABELS - 3);
    for (Instance row : guessed(lessons.get(0))) {
      assertThat(row.classValue()).isEqualTo(nearestLabelled(row).classValue());
    }
    assertThat(guessed(Spy.on(create(Assemble.class, "-beta 1"), partly).get(0))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(classes = {Assemble.class, SemiBoost.class})
  void boostedStumpsLearnASlantThatOneCannot(Class<? extends WrapperClassifier> type)
      throws Exception {
    double meanGain = 0;
    for (int seed = 1; seed <= 5; seed++) {
      Random random = new Random(seed);
      Instances slant =
          Data.of(
              2,
              IntStream.range(0, 500)
                  .mapToObj(i -> random.doubles(2).toArray())
                  .filter(x -> Math.abs(x[0] - x[1]) > 0.1)
                  .map(x -> new double[] {x[0], x[1], x[0] > x[1] ? 0 : 1})
                  .toArray(double[][]::new));
      for (int rounds : new int[] {1, 40}) {
        WrapperClassifier scheme =
            create(type, "-iterations " + rounds + " -W weka.classifiers.trees.DecisionStump");
        scheme.buildClassifier(partly(slant, 150));
        Evaluation evaluation = new Evaluation(slant);
        evaluation.evaluateModel(scheme, slant);
        meanGain += (rounds == 1 ? -1 : 1) * evaluation.pctCorrect() / 5;
      }
    }
    assertThat(meanGain).isGreaterThan(5);
  }

  @Test
  void semiBoostAddsItsShareUnderTheClassOfTheNeighbours() throws Exception {
    whole.forEach(row -> row.setValue(1, row.value(1) + 50 * row.classValue()));
    List<Instances> lessons =
        Spy.on(create(SemiBoost.class, "-share 0.2 -N 2"), partly(whole, LABELS));
    assertThat(lessons).hasSizeGreaterThan(1);
    for (Instances lesson : lessons) {
      assertThat(lesson)
          .hasSize(LABELS + 20)
          .allMatch(r -> r.classValue() == (r.value(1) > 25 ? 1 : 0));
    }
  }

  @Test
  void triTrainingTeachesWhatTheOtherTwoAgreeOnAndTheMajorityDecides() throws Exception {
    List<Instances> lessons = Spy.on(new TriTraining(), partly);
    assertThat(lessons.subList(0, 3)).allMatch(l -> l.size() == LABELS && guessed(l).isEmpty());
    Classifier second = Spy.retrained(lessons.get(1));
    Classifier third = Spy.retrained(lessons.get(2));
    assertThat(guessed(lessons.get(3))).isNotEmpty();
    for (Instance row : guessed(lessons.get(3))) {
      assertThat(row.classValue())
          .isEqualTo(second.classifyInstance(row))
          .isEqualTo(third.classifyInstance(row));
    }
    TriTraining untaught = new TriTraining();
    List<Instances> samples = Spy.on(untaught, new Instances(whole, 0, 6));
    List<Classifier> members = new ArrayList<>();
    for (Instances sample : samples) {
      members.add(Spy.retrained(sample));
    }
    for (Instance row : whole) {
      double votes = 0;
      for (Classifier member : members) {
        votes += member.classifyInstance(row);
      }
      assertThat(untaught.classifyInstance(row)).isEqualTo(votes >= 2 ? 1 : 0);
    }
  }

  @Test
  void coTrainingGrowsBothViewsAndMultipliesThem() throws Exception {
    CoTraining scheme = create(CoTraining.class, "-view 1,3 -iterations 2");
    List<Instances> lessons = Spy.on(scheme, partly);
    assertThat(lessons.stream().map(Instances::size)).containsExactly(20, 20, 28, 28, 36, 36);
    assertThat(lessons.stream().limit(2).map(l -> l.attribute(0).name() + l.attribute(1).name()))
        .containsExactly("x0x2", "x1x3");
    double[] x = whole.get(50).toDoubleArray();
    double[] product = {1, 1};
    for (int view = 0; view < 2; view++) {
      Instance part = Data.of(2, new double[] {x[view], x[view + 2], 0}).get(0);
      double[] p = Spy.retrained(lessons.get(4 + view)).distributionForInstance(part);
      product = new double[] {product[0] * p[0], product[1] * p[1]};
    }
    Utils.normalize(product);
    assertClose(product, scheme.distributionForInstance(whole.get(50)), 1e-12);
    assertThatThrownBy(() -> create(CoTraining.class, "-view 1-4").buildClassifier(partly))
        .hasMessageContaining("leaves a view empty");
  }

  @Test
  void aFailingBaseIsNamed() {
    SelfTraining scheme = create(SelfTraining.class, "-W weka.classifiers.functions.SMOreg");
    assertThatThrownBy(() -> scheme.buildClassifier(partly))
        .hasMessageContainingAll("(-W)", "SMOreg");
  }
}
