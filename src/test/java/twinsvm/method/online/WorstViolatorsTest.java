package twinsvm.method.online;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static twinsvm.testing.Close.assertClose;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import twinsvm.data.LabelledRows;
import twinsvm.data.Rows;
import twinsvm.data.TwoClasses;
import twinsvm.kernel.Gaussian;
import twinsvm.kernel.KernelPlane;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.method.BinaryFit;
import twinsvm.solver.Progress;
import twinsvm.solver.dispatch.Workspace;
import twinsvm.testing.Data;
import twinsvm.testing.Numeric;
import twinsvm.testing.Schemes;
import weka.classifiers.svm.WorstViolatorSVM;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/** The properties of WorstViolatorSVM. */
class WorstViolatorsTest {
  private static final String RBF = " -N 2 -K \".RBFKernel -G 0.5\"";

  private final Instances data = Data.blobs(120, 3, 2, 1);

  @Test
  void doublingCDoublesTheScoresAndChangesNoPrediction() throws Exception {
    double[][] doubled =
        Arrays.stream(Schemes.values(train("", data), data))
            .map(f -> Vectors.scaled(2, f))
            .toArray(double[][]::new);
    assertThat(Schemes.values(train("-C 2", data), data)).isEqualTo(doubled);
  }

  /** Enough rows for several tiles and threads, each twice over so that the ties are real. */
  @Test
  void everyStepTakesTheFirstWorstUnusedRow() throws Exception {
    Instances large = Data.blobs(13_000, 3, 2, 1);
    large.addAll(new Instances(large));
    int size = large.size();
    double[] f = new double[size];
    boolean[] used = new boolean[size];
    int row = 0;
    for (int t = 1; t <= 40; t++) {
      used[row] = true;
      Instance chosen = large.get(row);
      row = -1;
      for (int j = 0; j < size; j++) {
        f[j] += 2 * label(chosen) / Math.sqrt(t) * (kernel(chosen, large.get(j)) + 1.0 / size);
        row =
            !used[j] && (row < 0 || label(large.get(j)) * f[j] < label(large.get(row)) * f[row])
                ? j
                : row;
      }
    }
    Instances some = new Instances(large, 0, 50);
    double[][] values = Schemes.values(train("-max-vectors 40 -num-slots 3" + RBF, large), some);
    assertClose(Arrays.copyOf(f, 50), Numeric.column(values, 0), 1e-9);
    assertThat(Schemes.values(train("-max-vectors 40 -num-slots 1" + RBF, large), some))
        .isEqualTo(values);
  }

  @Test
  void theCoefficientsFollowTheirScheduleAndUnusedRowsKeepTheMargin() {
    Rows rows = Data.rows(80, 3, 1, 1);
    int[] labels = IntStream.range(0, 80).map(i -> rows.values(i)[0] > 0 ? 0 : 1).toArray();
    TwoClasses two = new LabelledRows(rows, Vectors.filled(80, 1), labels, 2).againstRest(0);
    Workspace work =
        new Workspace(
            new Workspace.Settings(new Gaussian(0.5), 0, 0, 1),
            80,
            new Workers(1),
            Progress.SILENT);
    BinaryFit fit = new WorstViolators(3, 0.4, 0, true).fit(two, work);
    KernelPlane plane = (KernelPlane) fit.planes().get(0);
    double[] sizes = Arrays.stream(plane.coefficients()).map(a -> -Math.abs(a)).sorted().toArray();
    assertThat(sizes.length).isBetween(2, 79);
    assertClose(
        IntStream.rangeClosed(1, sizes.length).mapToDouble(t -> -6 / Math.sqrt(t)).toArray(),
        sizes,
        1e-15);
    assertThat(plane.offset()).isCloseTo(Vectors.sum(plane.coefficients()) / 80, within(1e-14));
    List<double[]> kept = IntStream.range(0, sizes.length).mapToObj(plane.basis()::values).toList();
    IntStream.range(0, 80)
        .filter(i -> !kept.contains(rows.values(i)))
        .forEach(
            i ->
                assertThat((1 - 2 * labels[i]) * fit.trainingScores()[i])
                    .isGreaterThanOrEqualTo(1.2));
  }

  @Test
  void aSmallerMarginGivesAPrefixOfTheSameSteps() throws Exception {
    WorstViolatorSVM small = train("-margin 0", data);
    int steps = (int) small.getMeasure("measureRowsKept");
    assertThat(train("-margin 0.8", data).getMeasure("measureRowsKept")).isGreaterThan(steps);
    assertThat(Schemes.values(train("-margin 0.8 -max-vectors " + steps, data), data))
        .isEqualTo(Schemes.values(small, data));
    assertThat(train("-margin 1e9", data).getMeasure("measureRowsKept")).isEqualTo(120);
    assertThat(train("-solver cyclic -max-vectors 7", data).getMeasure("measureRowsKept"))
        .isEqualTo(7);
  }

  @Test
  void moreClassesVoteAndTiesGoToTheLargerSum() throws Exception {
    Instances four = Data.blobs(120, 2, 4, 2);
    Instances test = Data.blobs(600, 2, 4, 3);
    double[][] votes = new double[test.size()][4];
    double[][] sums = new double[test.size()][4];
    for (int a = 0; a < 4; a++) {
      for (int b = a + 1; b < 4; b++) {
        Instances pair = Data.header(2, 2);
        for (Instance row : four) {
          if (row.classValue() == a || row.classValue() == b) {
            pair.add(
                new DenseInstance(
                    1, new double[] {row.value(0), row.value(1), row.classValue() == a ? 0 : 1}));
          }
        }
        double[][] f = Schemes.values(train(RBF, pair), test);
        for (int i = 0; i < f.length; i++) {
          votes[i][f[i][0] >= 0 ? a : b]++;
          sums[i][a] += f[i][0];
          sums[i][b] -= f[i][0];
        }
      }
    }
    WorstViolatorSVM scheme = train(RBF, four);
    for (int i = 0; i < votes.length; i++) {
      Vectors.addScaled(sums[i], 1e3, votes[i]);
      assertThat(scheme.classifyInstance(test.get(i))).isEqualTo(Utils.maxIndex(sums[i]));
    }
    assertThat(Arrays.stream(votes).filter(v -> v[Utils.maxIndex(v)] == 2)).as("ties").isNotEmpty();
  }

  private static double label(Instance row) {
    return 1 - 2 * row.classValue();
  }

  private static double kernel(Instance a, Instance b) {
    double squared = 0;
    for (int k = 0; k < 3; k++) {
      squared += (a.value(k) - b.value(k)) * (a.value(k) - b.value(k));
    }
    return Math.exp(-0.5 * squared);
  }

  private static WorstViolatorSVM train(String options, Instances rows) throws Exception {
    return Schemes.train(WorstViolatorSVM.class, options, rows);
  }
}
