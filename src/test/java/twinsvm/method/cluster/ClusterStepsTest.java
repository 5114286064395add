package twinsvm.method.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static twinsvm.testing.Close.assertClose;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleEVD;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import twinsvm.data.Group;
import twinsvm.data.Rows;
import twinsvm.kernel.Polynomial;
import twinsvm.kernel.features.LinearFeatures;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.neighbours.Neighbours;
import twinsvm.solver.Progress;
import twinsvm.solver.dispatch.Workspace;
import twinsvm.testing.Data;

/** The steps of the clustering methods against their plain definitions. */
class ClusterStepsTest {
  private final Workers workers = new Workers(2);
  private final Workspace work =
      new Workspace(
          new Workspace.Settings(Polynomial.LINEAR, 0, 0, 1), 1, workers, Progress.SILENT);

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void aParentIsTheNearestEarlierPointAndTheEarliestOfEquals(int kind) {
    Rows points = kind == 0 ? grid(700, 12, 1) : Data.rows(700, 5, kind == 1 ? 1 : 0.3, 1);
    int[] order = new Random(1).ints(0, 700).distinct().limit(700).toArray();
    DenserNeighbours found =
        new DenserNeighbours(points, order, Neighbours.among(points, 4, 1, workers), workers);
    for (int rank = 1; rank < order.length; rank++) {
      int point = order[rank];
      int parent =
          Arrays.stream(order, 0, rank)
              .boxed()
              .min(Comparator.comparingDouble(j -> points.squaredDistance(point, points, j)))
              .orElseThrow();
      assertThat(found.parents[point]).isEqualTo(parent);
      assertThat(found.squaredDistances[point])
          .isEqualTo(points.squaredDistance(point, points, parent));
    }
  }

  @Test
  void densityPeaksFindSeparateGroupsAndAStray() {
    Random random = new Random(1);
    double[][] values = new double[151][];
    Arrays.setAll(
        values, i -> new double[] {20 * (i % 3) + random.nextGaussian(), random.nextGaussian()});
    values[150] = new double[] {0, 7};
    int[] labels = new DensityPeaks(5, 0.027, 0).labels(Rows.dense(values, 2), work);
    assertThat(labels[150]).isEqualTo(DensityPeaks.OUTLIER);
    assertThat(ClusterLabels.renumbered(Arrays.copyOf(labels, 150)))
        .isEqualTo(IntStream.range(0, 150).map(i -> i % 3).toArray());
  }

  @Test
  void pointsThatAreAllAlikeFormOneClusterWithoutOutliers() {
    double[][] circle = new double[12][];
    Arrays.setAll(circle, i -> new double[] {Math.cos(i * Math.PI / 6), Math.sin(i * Math.PI / 6)});
    DensityPeaks peaks = new DensityPeaks(3, 0.4, 4);
    assertThat(peaks.labels(Rows.dense(circle, 2), work)).containsOnly(0);
    assertThat(peaks.labels(grid(12, 1, 1), work)).containsOnly(0);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void mergingFollowsTheHausdorffDistanceOfTheMergedSets(int seed) {
    Rows rows = seed % 2 == 0 ? grid(60, 9, seed) : Data.rows(60, 3, 1, seed);
    int[] expected = IntStream.range(0, 60).map(i -> i < 40 ? i : i - 40).toArray();
    int[] found = new HausdorffMerging(rows, expected, 40, work).downTo(4);
    for (int left = 40; left > 4; left--) {
      int[][] members = ClusterLabels.members(expected);
      int[] pair = {};
      double least = Double.POSITIVE_INFINITY;
      for (int a = 0; a < members.length; a++) {
        for (int b = a + 1; b < members.length && members[a].length > 0; b++) {
          double distance =
              Math.max(
                  directed(rows, members[a], members[b]), directed(rows, members[b], members[a]));
          pair = distance < least ? new int[] {a, b} : pair;
          least = Math.min(least, distance);
        }
      }
      for (int row : members[pair[1]]) {
        expected[row] = pair[0];
      }
    }
    assertThat(found).isEqualTo(expected);
  }

  @Test
  void aConnectedGraphIsCutAtItsLongestEdges() {
    double[][] line = {{9}, {0}, {1}, {4}, {5}, {10}, {2}};
    assertThat(NeighbourComponents.parts(Rows.dense(line, 1), 3, 3, work))
        .containsExactly(0, 1, 1, 2, 2, 0, 1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 0.5})
  void theThinnestDirectionIsTheEigenvectorOfTheLeastEigenvalue(double density) {
    Rows rows = Data.rows(80, 6, density, 1);
    Group own = new Group(Vectors.range(0, 50), Vectors.filled(50, 1));
    SimpleMatrix all = new SimpleMatrix(Data.expanded(rows));
    SimpleMatrix centred = all.minus(SimpleMatrix.filled(80, 50, 0.02).mult(all.rows(0, 50)));
    SimpleEVD<SimpleMatrix> eigen = centred.rows(0, 50).transpose().mult(centred.rows(0, 50)).eig();
    double[] expected = centred.mult(eigen.getEigenVector(eigen.getIndexMin())).getDDRM().getData();
    double[] found = ThinnestDirection.offsets(new LinearFeatures(rows, 1, workers), own, workers);
    assertClose(Vectors.scaled(Math.signum(Vectors.dot(expected, found)), expected), found, 1e-8);
  }

  @Test
  void aDirectionInWhichNoRowVariesGivesOffsetsOfExactlyZero() {
    double[][] values = new double[30][];
    Arrays.setAll(values, i -> new double[] {Math.sin(i), i % 2, 1 - i % 2});
    Group own = new Group(Vectors.range(0, 15), Vectors.filled(15, 1));
    assertThat(
            ThinnestDirection.offsets(
                new LinearFeatures(Rows.dense(values, 3), 1, workers), own, workers))
        .containsOnly(0);
  }

  /** Points on a small grid, with many equal distances and repeats. */
  private static Rows grid(int size, int side, long seed) {
    Random random = new Random(seed);
    double[][] values = new double[size][];
    Arrays.setAll(values, i -> new double[] {random.nextInt(side), random.nextInt(side)});
    return Rows.dense(values, 2);
  }

  private static double directed(Rows rows, int[] from, int[] to) {
    return Arrays.stream(from)
        .mapToDouble(
            i ->
                Arrays.stream(to)
                    .mapToDouble(j -> rows.squaredDistance(i, rows, j))
                    .min()
                    .orElse(1 / 0.0))
        .max()
        .orElse(0);
  }
}
