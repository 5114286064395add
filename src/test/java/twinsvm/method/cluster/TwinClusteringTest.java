package twinsvm.method.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import twinsvm.data.Rows;
import twinsvm.kernel.Polynomial;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.solver.Progress;
import twinsvm.solver.dispatch.Workspace;
import twinsvm.testing.Data;
import twinsvm.testing.Numeric;
import twinsvm.testing.ReferenceCase;
import twinsvm.testing.Schemes;
import weka.clusterers.SparsePinballTwinClusterer;
import weka.core.Instance;
import weka.core.Instances;

/** The properties of SparsePinballTwinClusterer. */
class TwinClusteringTest {

  @Test
  void twoCleanMoonsAreRecoveredFromTheNeighbourGraph() throws Exception {
    double[][] rows = new double[100][];
    for (int i = 0; i < rows.length; i++) {
      double angle = Math.PI * i / 99;
      rows[i] =
          i % 2 == 0
              ? new double[] {Math.cos(angle), Math.sin(angle)}
              : new double[] {1 - Math.cos(angle), 0.5 - Math.sin(angle)};
    }
    Instances moons = unlabelled(rows);
    assertThat(labels(train("-init nng -K \".RBFKernel -G 2\"", moons), moons))
        .isEqualTo(IntStream.range(0, 100).map(i -> i % 2).toArray());
  }

  @Test
  void theObjectiveNeverRisesWithinAnInnerLoop() throws Exception {
    Instances data = blobs();
    int[] start = firstLabels(data);
    double[] previous = Vectors.filled(3, Double.POSITIVE_INFINITY);
    double gain = 0;
    for (int solves = 1; solves <= 5; solves++) {
      SparsePinballTwinClusterer scheme =
          train("-clusters 3 -N 2 -iterations 1 -C 1 -delta 1e-7 -cccp " + solves, data);
      double[] objectives = new double[3];
      for (int i = 0; i < data.size(); i++) {
        double[] f = scheme.decisionValues(data.get(i));
        for (int c = 0; c < 3; c++) {
          double u = 1 - f[c];
          objectives[c] +=
              start[i] == c ? f[c] * f[c] / 2 : Math.max(0, Math.max(u, -0.5 * u) - 0.1);
        }
      }
      for (int c = 0; c < 3; c++) {
        assertThat(objectives[c]).isLessThan(previous[c] + 1e-5);
        gain += solves > 1 ? previous[c] - objectives[c] : 0;
      }
      previous = objectives;
    }
    assertThat(gain).isGreaterThan(0.1);
  }

  /** A foreign row has a multiplier of 0 just where it lies strictly inside the tube. */
  @Test
  void aTubeFreesRowsOfTheirMultipliers() throws Exception {
    Instances data = blobs();
    int[] start = firstLabels(data);
    List<Integer> inside = new ArrayList<>();
    for (double epsilon : new double[] {0, 0.1, 0.3}) {
      SparsePinballTwinClusterer scheme =
          train("-clusters 3 -N 2 -iterations 1 -epsilon " + epsilon + Schemes.RBF, data);
      int count = 0;
      for (int i = 0; i < data.size(); i++) {
        double u = 1 - scheme.decisionValues(data.get(i))[0];
        count += start[i] != 0 && Math.max(u, -0.5 * u) < epsilon - 1e-6 ? 1 : 0;
      }
      inside.add(count);
    }
    assertThat(inside).startsWith(0).isSorted().doesNotHaveDuplicates();
  }

  @Test
  void rowsLeaveTheirFirstClusterInTheReferenceCases() throws Exception {
    for (String name : List.of("linear", "rbf")) {
      ReferenceCase known = ReferenceCase.read("SparsePinballTwinClusterer-" + name);
      Instances strips = Data.reference(known.train());
      strips.setClassIndex(-1);
      assertThat(
              train(known.options().replace("-iterations 20", "-iterations 1"), strips).toString())
          .contains("rows that changed cluster");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"-init kmeans", "-init nng", "-init nng -K .AutoRBFKernel"})
  void thereAreNoMoreClustersThanDistinctRows(String options) throws Exception {
    double[][] rows = new double[12][];
    Arrays.setAll(rows, i -> new double[] {i % 3, i % 3 == 1 ? 5 : 0});
    Instances data = unlabelled(rows);
    SparsePinballTwinClusterer scheme = train("-clusters 5 " + options, data);
    assertThat(scheme.numberOfClusters()).isEqualTo(3);
    assertThat(scheme.toString()).contains("only 3 distinct rows");
    assertThat(labels(scheme, data)).startsWith(0, 1, 2, 0, 1, 2);
    scheme.setNumClusters(1);
    scheme.buildClusterer(data);
    assertThat(labels(scheme, data)).containsOnly(0);
  }

  @Test
  void zeroClustersAreRefusedAndLeaveNoModel() {
    SparsePinballTwinClusterer scheme = new SparsePinballTwinClusterer();
    scheme.setNumClusters(0);
    assertThatThrownBy(() -> scheme.buildClusterer(blobs()))
        .hasMessage("Option -clusters takes a whole number >= 1, but got '0'.");
    assertThat(scheme.toString()).contains("no model");
  }

  private static Instances blobs() {
    return unlabelled(
        Data.blobs(90, 3, 3, 1).stream()
            .map(row -> Arrays.copyOf(row.toDoubleArray(), 3))
            .toArray(double[][]::new));
  }

  private static int[] firstLabels(Instances data) {
    Rows rows = Rows.dense(data.stream().map(Instance::toDoubleArray).toArray(double[][]::new), 3);
    Workspace work =
        new Workspace(
            new Workspace.Settings(Polynomial.LINEAR, 0, 0, 1), 1, new Workers(1), Progress.SILENT);
    return new FirstLabels(3, ClusterStart.KMEANS, 1).of(rows, work);
  }

  private static Instances unlabelled(double[][] rows) {
    Instances data = Numeric.of(rows);
    data.setClassIndex(-1);
    return data;
  }

  private static SparsePinballTwinClusterer train(String options, Instances data) throws Exception {
    SparsePinballTwinClusterer scheme = Schemes.create(SparsePinballTwinClusterer.class, options);
    scheme.buildClusterer(data);
    return scheme;
  }

  private static int[] labels(SparsePinballTwinClusterer scheme, Instances data) throws Exception {
    int[] labels = new int[data.size()];
    for (int i = 0; i < labels.length; i++) {
      labels[i] = scheme.clusterInstance(data.get(i));
    }
    return labels;
  }
}
