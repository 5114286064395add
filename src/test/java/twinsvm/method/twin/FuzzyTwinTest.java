package twinsvm.method.twin;

import static org.assertj.core.api.Assertions.assertThat;
import static twinsvm.testing.Close.assertClose;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import twinsvm.data.LabelledRows;
import twinsvm.data.Rows;
import twinsvm.data.TwoClasses;
import twinsvm.kernel.KernelFunction;
import twinsvm.kernel.Polynomial;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.solver.Progress;
import twinsvm.solver.dispatch.Workspace;

/** The memberships of FTSVM and IFTSVM. */
class FuzzyTwinTest {
  private final TwoClasses line =
      classes(new double[] {0, 1, 2.1, 2.6, 4, 5.6, 7.5, 9.3}, new int[] {0, 0, 1, 0, 1, 1, 1, 1});

  @Test
  void membershipsMatchAWorkedExample() {
    assertClose(
        new double[] {.1429, .8572, 0, .0001, .5278, .9722, .5, 0},
        new CentreMembership().of(line, work(Polynomial.LINEAR)),
        1e-4);
    assertClose(
        new double[] {0, .8684, 0, 0, .6409, .9728, .5, 0},
        new IntuitionisticMembership(1).of(line, work(Polynomial.LINEAR)),
        1e-4);
  }

  /** The kernel x.y + 1 has the linear one's distances, and takes the path of any kernel. */
  @Test
  void withoutNeighboursTheIntuitionisticScoreIsTheCentreMembership() {
    for (KernelFunction kernel : List.of(Polynomial.LINEAR, new Polynomial(1, 1))) {
      assertClose(
          new CentreMembership().of(line, work(kernel)),
          new IntuitionisticMembership(1e-6).of(line, work(kernel)),
          1e-9);
    }
  }

  /** Copies of the rows change no mean and no share. */
  @Test
  void aSampleOfALargeClassGivesNearlyTheSameScores() {
    double[] x = new Random(1).doubles(60).toArray();
    double[][] scores = new double[2][];
    int[] sizes = {3000, 7200};
    for (int s = 0; s < 2; s++) {
      double[] copies = IntStream.range(0, sizes[s]).mapToDouble(i -> x[i % 60]).toArray();
      int[] labels = Arrays.stream(copies).mapToInt(v -> v < 0.15 ? 0 : 1).toArray();
      Workspace work = work(Polynomial.LINEAR);
      scores[s] =
          Arrays.copyOf(new IntuitionisticMembership(0.5).of(classes(copies, labels), work), 60);
      assertThat(work.log().report().notes()).hasSize(s);
    }
    assertClose(scores[0], scores[1], 0.01);
  }

  private static TwoClasses classes(double[] x, int[] labels) {
    Rows rows =
        Rows.dense(Arrays.stream(x).mapToObj(v -> new double[] {v}).toArray(double[][]::new), 1);
    return new LabelledRows(rows, Vectors.filled(x.length, 1), labels, 2).pair(0, 1);
  }

  private static Workspace work(KernelFunction kernel) {
    return new Workspace(
        new Workspace.Settings(kernel, 0, 0, 1), 8, new Workers(1), Progress.SILENT);
  }
}
