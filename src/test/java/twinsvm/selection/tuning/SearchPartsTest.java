package twinsvm.selection.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import twinsvm.data.Scaling;
import twinsvm.math.Vectors;
import twinsvm.method.twin.Distance;
import twinsvm.selection.Temperature;
import twinsvm.selection.tuning.Halving.Round;
import twinsvm.testing.Data;
import weka.classifiers.Evaluation;
import weka.classifiers.bayes.NaiveBayes;
import weka.core.Instances;

/** Folds, metrics, halving and the choice among near ties. */
class SearchPartsTest {
  private final Grid grid = new Grid(List.of(12, 12), 2, point -> true, point -> point.on(0));

  @Test
  void samplesAreNestedAndKeepARareClassAndFoldsAreStratified() {
    double[] labels = IntStream.range(0, 1000).mapToDouble(i -> i < 6 ? 2 : i % 4 / 3).toArray();
    Targets answers = new Targets(labels, Vectors.filled(1000, 1), 3);
    Folds folds = new Folds(answers, 1);
    assertThat(folds.sample(400)).contains(folds.sample(200));
    Targets sample = answers.select(folds.sample(200));
    assertThat(sample.classWeights()).containsExactly(new double[] {145.5, 48.5, 6}, within(0.5));
    FoldSplit split = FoldSplit.of(sample, 5);
    for (int fold = 0; fold < 5; fold++) {
      assertThat(sample.select(split.heldOut(fold)).classWeights())
          .containsExactly(Vectors.scaled(0.2, sample.classWeights()), within(0.99));
      assertThat(split.kept(fold)).hasSize(160).doesNotContain(split.heldOut(fold));
    }
  }

  @Test
  void foldsKeepGroupsWholeAndStayStratified() {
    double[] labels = IntStream.range(0, 300).mapToDouble(i -> i < 240 ? 0 : 1).toArray();
    int[] groups = IntStream.range(0, 300).map(i -> i < 240 ? i / 2 : 1000 + i / 6).toArray();
    Targets sample = new Targets(labels, Vectors.filled(300, 1), 2, groups);
    FoldSplit split = FoldSplit.of(sample, 5);
    for (int fold = 0; fold < 5; fold++) {
      Targets held = sample.select(split.heldOut(fold));
      assertThat(held.classWeights()).containsExactly(48, 12);
      assertThat(sample.select(split.kept(fold)).groups()).doesNotContain(held.groups());
    }
    assertThat(FoldSplit.of(sample.select(Vectors.range(0, 6)), 5).count()).isEqualTo(3);
    assertThat(FoldSplit.of(sample.select(Vectors.range(240, 246)), 5).count()).isEqualTo(5);
  }

  @Test
  void metricsAgreeWithWekas() throws Exception {
    Instances data = Data.imbalanced(300, 0.2, 1);
    // Whole numbers give tied probabilities.
    data.forEach(
        row -> IntStream.range(0, 3).forEach(a -> row.setValue(a, Math.rint(row.value(a)))));
    NaiveBayes model = new NaiveBayes();
    model.buildClassifier(data);
    Evaluation weka = new Evaluation(data);
    weka.evaluateModel(model, data);
    double[][] shares = model.distributionsForInstances(data);
    Targets answers = new Targets(data.attributeToDoubleArray(3), Vectors.filled(300, 1), 2);
    double[] scores =
        List.of(Metric.ACCURACY, Metric.BALANCED_ACCURACY, Metric.G_MEAN, Metric.AUC).stream()
            .mapToDouble(metric -> Outcome.of(shares, answers, metric, false).score())
            .toArray();
    double[] expected = {
      weka.pctCorrect() / 100,
      (weka.recall(0) + weka.recall(1)) / 2,
      Math.sqrt(weka.recall(0) * weka.recall(1)),
      weka.areaUnderROC(0)
    };
    assertThat(scores).containsExactly(expected, within(1e-9));
    Targets numbers = new Targets(new double[] {1, 2}, new double[] {3, 1}, 0);
    assertThat(Outcome.of(new double[][] {{1}, {6}}, numbers, Metric.RMSE, false).score())
        .isEqualTo(2);
  }

  @Test
  void halvingKeepsToAnyBudgetAndFindsTheBottomOfABowl() {
    List<Round> rounds = List.of(new Round(100, 5), new Round(200, 5), new Round(400, 2));
    for (int budget = 0; budget <= 400; budget += 7) {
      List<String> shown = new ArrayList<>(List.of("0 of 1 fits done"));
      FitCount count = new FitCount(message -> shown.add(message.get()));
      List<Entry> entries =
          new Halving(grid, rounds, budget)
              .run(List.of(Point.of(2, 2)), round -> points -> bowl(points, round, count), count);
      assertThat(count.done()).isLessThanOrEqualTo(budget);
      assertThat(shown).endsWith(count.done() + " of " + (count.done() + 1) + " fits done");
      if (budget >= 250) {
        Entry winner = Entry.ranked(entries, grid, Metric.RMSE).get(0);
        assertThat(winner.point()).isEqualTo(Point.of(6, 4));
        assertThat(winner.rows()).isEqualTo(400);
        assertThat(entries.stream().filter(entry -> entry.rows() == 400).count())
            .isLessThan(entries.stream().filter(entry -> entry.rows() == 100).count());
      }
    }
  }

  private static List<Outcome> bowl(List<Point> points, Round round, FitCount count) {
    IntStream.range(0, points.size() * round.fitsEach()).forEach(fit -> count.addOne());
    return points.stream()
        .map(point -> 1 + Math.hypot(point.on(0) - 6, point.on(1) - 4))
        .map(loss -> new Outcome(loss, 0, loss, false, Temperature.NEUTRAL))
        .toList();
  }

  @Test
  void theSmootherWinsANearTieButNotAClearLossAndACollapseLoses() {
    Entry rough = entry(9, 0.90, 0.300, false);
    assertThat(winner(rough, entry(3, 0.895, 0.301, false))).isEqualTo(3);
    assertThat(winner(rough, entry(3, 0.895, 0.330, false))).isEqualTo(9);
    assertThat(winner(rough, entry(3, 0.85, 0.300, false))).isEqualTo(9);
    assertThat(winner(rough, entry(3, 0.99, 0.100, true))).isEqualTo(9);
    assertThat(winner(new Entry(Point.of(0, 0), 100, Outcome.FAILED), entry(3, 0.5, 1, true)))
        .isEqualTo(3);
  }

  @Test
  void onlyASmoothWinnerWithALowRidgeOnManyRowsGetsLandmarks() {
    Targets many = new Targets(new double[20_000], Vectors.filled(20_000, 1), 0);
    TwinSetting low = new TwinSetting(1, 0.001, Scaling.STANDARDISE, false, 0, 0, Distance.RAW);
    TwinSetting high = new TwinSetting(1, 1, Scaling.STANDARDISE, false, 0, 0, Distance.RAW);
    assertThat(Refit.of(low, many, 3000, 50).landmarks()).isEqualTo(1000);
    assertThat(Refit.of(low, many, 3000, 900)).isEqualTo(Refit.USUAL);
    assertThat(Refit.of(high, many, 3000, 50)).isEqualTo(Refit.USUAL);
    assertThat(Refit.of(low, many.select(Vectors.range(0, 5000)), 2500, 50).landmarks())
        .isEqualTo(Refit.USUAL.landmarks());
  }

  private int winner(Entry... entries) {
    return Entry.ranked(Arrays.asList(entries), grid, Metric.ACCURACY).get(0).point().on(0);
  }

  private static Entry entry(int index, double score, double loss, boolean collapsed) {
    return new Entry(
        Point.of(index, 0), 100, new Outcome(score, 0.01, loss, collapsed, Temperature.NEUTRAL));
  }
}
