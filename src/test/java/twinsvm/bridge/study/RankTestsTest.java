package twinsvm.bridge.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static twinsvm.testing.Close.assertClose;
import static twinsvm.testing.Results.SCORE;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import twinsvm.math.Vectors;
import twinsvm.testing.Results;
import weka.classifiers.evaluation.RankTester;
import weka.experiment.ResultMatrixLatex;

/** The rank tests against SciPy's figures, and their properties. */
class RankTestsTest {
  private final double[][] table = Results.reference();

  private static RankTester tester(double[][] byScheme) {
    return Results.tester(Results.of("Percent_correct", byScheme));
  }

  private static Ranking ranking(double[][] byScheme) throws Exception {
    return new Ranking(tester(byScheme).scores(SCORE), 0.05);
  }

  @Test
  void theOverallTestsMatch() throws Exception {
    Ranking ranking = ranking(table);
    Friedman test = ranking.friedman();
    assertClose(new double[] {1.35, 2.25, 2.90, 3.50}, test.meanRanks(), 1e-12);
    assertThat(test.chiSquared()).isCloseTo(16.073684, within(1e-6));
    assertThat(test.p()).isCloseTo(0.00109521, within(1e-8));
    assertThat(test.imanDavenport()).isCloseTo(10.387755, within(1e-6));
    assertThat(test.imanDavenportP()).isCloseTo(0.000101626, within(1e-9));
    assertThat(ranking.criticalDifference()).isCloseTo(1.483231, within(1e-6));
    assertThat(new Nemenyi(4, 10).criticalDifference(0.1)).isCloseTo(1.322907, within(1e-6));
    assertThat(ranking.cliques()).containsExactly(new int[] {0, 1}, new int[] {1, 3});
  }

  @ParameterizedTest
  @CsvSource({
    "0, 1, 9, 40.5, 4.5, 0.03125, 0.093750, 0.032816, 0.402376",
    "0, 2, 10, 54, 1, 0.00390625, 0.019531, 0.006838, 0.036506",
    "0, 3, 10, 55, 0, 0.001953125, 0.011719, 0.005062, 0.001124",
    "1, 2, 9, 33.5, 11.5, 0.2109375, 0.304688, 0.191736, 0.673542",
    "1, 3, 9, 45, 0, 0.00390625, 0.019531, 0.007421, 0.133068",
    "2, 3, 9, 35, 10, 0.15234375, 0.304688, 0.138294, 0.726349"
  })
  void everyPairMatches(ArgumentsAccessor row) throws Exception {
    int a = row.getInteger(0);
    int b = row.getInteger(1);
    Ranking.Pair pair = ranking(table).pair(a, b);
    Wilcoxon test = pair.wilcoxon();
    double[] sizes =
        IntStream.range(0, 10)
            .mapToDouble(d -> Math.abs(table[a][d] - table[b][d]))
            .filter(d -> d > 0)
            .toArray();
    double normal = 2 * Wilcoxon.normalTail(MidRanks.of(sizes), test.minus());
    assertClose(
        IntStream.range(2, 9).mapToDouble(row::getDouble).toArray(),
        new double[] {
          test.count(), test.plus(), test.minus(), test.p(), pair.holm(), normal, pair.nemenyi()
        },
        1e-6);
  }

  @Test
  void criticalValuesMatchTheStudentisedRange() {
    double[] expected = {1.9600, 2.3437, 2.5690, 2.7278, 2.8497, 2.9483, 3.0309, 3.1017, 3.1637};
    for (int k = 2; k <= 10; k++) {
      assertThat(new Nemenyi(k, 7).criticalDifference(0.05) / Math.sqrt(k * (k + 1) / 42.0))
          .isCloseTo(expected[k - 2], within(6e-5));
    }
  }

  @Test
  void theReportsGiveTheFiguresAndTheVerdicts() throws Exception {
    RankTester tester = tester(table);
    String ranks = tester.multiResultsetRanking(SCORE);
    assertThat(ranks)
        .contains("higher is better", "chi-squared(3) = 16.0737", "F(3, 27) = 10.3878", "1.4832")
        .contains("test:\n  (1) A > (3) C\n  (1) A > (4) D\n\n");
    assertThat(tester.multiResultsetSummary(SCORE))
        .contains(":\n  (1) A > (3) C\n  (1) A > (4) D\n  (2) B > (4) D\n\n")
        .doesNotContain("WARNING");
    assertThat(tester.multiResultsetFull(0, SCORE))
        .contains("85.00", "16.0737", "0.019531", "40.5");
    tester.setResultMatrix(new ResultMatrixLatex());
    assertThat(tester.multiResultsetFull(0, SCORE))
        .contains("t-tests", "\\begin{table}", "16.0737");
  }

  @Test
  void theExactTestCountsEverySignPatternAndMeetsTheNormalOne() {
    Random random = new Random(1);
    for (int trial = 0; trial < 20; trial++) {
      double[] d = random.ints(11, -3, 5).filter(x -> x != 0).asDoubleStream().toArray();
      double[] ranks = MidRanks.of(Arrays.stream(d).map(Math::abs).toArray()).ranks();
      Wilcoxon test = Wilcoxon.of(d);
      long extreme =
          IntStream.range(0, 1 << d.length)
              .mapToDouble(
                  signs ->
                      IntStream.range(0, d.length)
                          .mapToDouble(i -> (signs >> i & 1) * ranks[i])
                          .sum())
              .filter(sum -> sum <= Math.min(test.plus(), test.minus()))
              .count();
      assertThat(test.p()).isEqualTo(Math.min(1, 2.0 * extreme / (1 << d.length)));
    }
    double[] many = random.doubles(201, -1, 1.2).toArray();
    many[200] = 1e-9;
    assertThat(Wilcoxon.of(many).p())
        .isCloseTo(Wilcoxon.of(Arrays.copyOf(many, 200)).p(), within(0.01));
  }

  @Test
  void ranksAddUpAndNegatingChangesNoPValue() throws Exception {
    Random random = new Random(2);
    double[][] scores = new double[6][];
    Arrays.setAll(scores, j -> random.ints(13, 0, 5 + j).asDoubleStream().toArray());
    Ranking up = ranking(scores);
    Ranking down =
        ranking(Arrays.stream(scores).map(s -> Vectors.scaled(-1, s)).toArray(double[][]::new));
    assertThat(Vectors.sum(up.friedman().meanRanks())).isCloseTo(21, within(1e-12));
    assertThat(down.friedman().p()).isEqualTo(up.friedman().p());
    for (Ranking.Pair pair : up.pairs()) {
      Ranking.Pair other = down.pair(pair.first(), pair.second());
      assertThat(other.holm()).isEqualTo(pair.holm());
      assertThat(other.nemenyi()).isCloseTo(pair.nemenyi(), within(1e-12));
    }
  }

  @Test
  void fullAgreementAndFullTiesHaveTheirLimits() throws Exception {
    Ranking tied = ranking(new double[][] {{1, 2, 3}, {1, 2, 3}});
    assertThat(
            List.of(tied.friedman().p(), tied.friedman().imanDavenportP(), tied.pair(0, 1).holm()))
        .containsOnly(1.0);
    double[][] ordered = {{9, 9, 9}, {5, 5, 5}, {1, 1, 1}};
    assertThat(ranking(ordered).friedman().imanDavenportP()).isZero();
    assertThat(tester(ordered).multiResultsetFull(0, SCORE))
        .contains("WARNING: with 3 data sets", "at least 7")
        .doesNotContain("NaN");
  }

  @Test
  void aFailedRunLeavesTheRanksButStaysInTheOtherPairs() throws Exception {
    table[3][0] = Double.NaN;
    Ranking ranking = ranking(table);
    assertThat(ranking.friedman().dataSets()).isEqualTo(9);
    assertThat(ranking.pair(0, 2).wilcoxon().count()).isEqualTo(10);
    assertThat(ranking.pair(0, 3).wilcoxon().count()).isEqualTo(9);
    assertThat(tester(table).multiResultsetRanking(SCORE)).contains("lacking a result: d0\n");
    Arrays.fill(table[3], Double.NaN);
    assertThat(tester(table).multiResultsetRanking(SCORE)).contains("no such value: D", "over 10");
  }

  @Test
  void onlyDisplayedSchemesAreRankedAndErrorsRankLowFirst() throws Exception {
    RankTester tester = Results.tester(Results.of("Mean_absolute_error", table));
    tester.setDisplayedResultsets(new int[] {0, 3});
    assertThat(new Ranking(tester.scores(SCORE), 0.05).friedman().meanRanks())
        .containsExactly(2, 1);
    assertThat(tester.multiResultsetSummary(SCORE)).contains("lower is better", "(4) D > (1) A");
    tester.setDisplayedResultsets(new int[] {2});
    assertThatThrownBy(() -> tester.multiResultsetRanking(SCORE))
        .hasMessageContaining("two schemes");
    assertThatThrownBy(() -> tester.multiResultsetFull(0, 0)).hasMessageContaining("not numeric");
  }

  @Test
  void labelsKeepWhatTellsTheSchemesApart() {
    String hide = "weka.meta.HideLabels -ratio 0.5 -W weka.functions.";
    assertThat(
            SchemeLabels.of(
                List.of(
                    hide + "SMO -- -C 1 -M -1",
                    hide + "SMO -- -C 2 -M -1",
                    hide + "SMO -discard",
                    hide + "IBk")))
        .containsExactly("SMO -C 1 -M -1", "SMO -C 2 -M -1", "HideLabels -discard / SMO", "IBk");
    assertThat(
            SchemeLabels.of(
                List.of(
                    "a.S -N 1 -K \"a.Poly -E 1\"",
                    "a.S -N 1 -K \"a.Rbf -C 5 -G 1\"",
                    "a.S -N 1 -K \"a.Rbf -C 5 -G 2\"",
                    "a.T",
                    "b.T")))
        .containsExactly("S -K Poly", "S -K \"Rbf -G 1\"", "S -K \"Rbf -G 2\"", "T #4", "T #5");
  }
}
