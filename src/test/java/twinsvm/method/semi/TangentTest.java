package twinsvm.method.semi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static twinsvm.solver.Loss.hinge;
import static twinsvm.testing.Close.assertClose;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.ejml.simple.SimpleSVD;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import twinsvm.bridge.KernelClassifier;
import twinsvm.data.Rows;
import twinsvm.data.TwoClasses;
import twinsvm.kernel.Polynomial;
import twinsvm.kernel.features.Features;
import twinsvm.kernel.features.LinearFeatures;
import twinsvm.math.Vectors;
import twinsvm.solver.Problem;
import twinsvm.solver.dispatch.Workspace;
import twinsvm.testing.Data;
import twinsvm.testing.Schemes;
import weka.classifiers.semisupervised.TangentSpaceSVM;
import weka.classifiers.semisupervised.TangentSpaceTwinSVM;
import weka.classifiers.svm.PinballSVM;
import weka.core.Instance;
import weka.core.Instances;

class TangentTest {
  private final Workspace work = Partly.workspace(Polynomial.LINEAR);
  private final NeighbourGraph.Plan plan = new NeighbourGraph.Plan(5, EdgeWeights.HEAT, 0, 1);

  @Test
  void anAffineFunctionCostsNothingInFullDimension() {
    Rows rows = Data.rows(40, 3, 1, 1);
    Manifold.Regulariser space = new Manifold(plan, 3, 0.7, 1).on(rows, 0, work);
    double[] slope = {0.5, -2, 1};
    double[] z = new double[40 * 4 + 1];
    for (int i = 0; i < 40; i++) {
      z[4 * i] = rows.dotStored(i, slope) + 3;
      double[] moved = rows.values(i).clone();
      Vectors.addScaled(moved, 1, slope);
      System.arraycopy(
          space.tangents().coordinates(i, Rows.dense(new double[][] {moved}, 3), 0),
          0,
          z,
          4 * i + 1,
          3);
    }
    assertThat(Vectors.norm(space.penalty().times(z))).isLessThan(1e-11);
  }

  @Test
  void onTheValuesAloneItIsTwiceTheLaplacian() {
    Rows rows = Data.rows(40, 3, 1, 2);
    double[] values = new Random(1).doubles(40).toArray();
    double[] z = new double[40 * 3 + 1];
    IntStream.range(0, 40).forEach(i -> z[3 * i] = values[i]);
    double[] product = new Manifold(plan, 2, 1, 0.5).on(rows, 0, work).penalty().times(z);
    assertClose(
        Vectors.scaled(2, plan.build(rows, work).laplacianTimes(values, work.workers())),
        IntStream.range(0, 40).mapToDouble(i -> product[3 * i]).toArray(),
        1e-12);
  }

  /** Slopes are given as vectors in the input space, so the choice of basis cancels. */
  @ParameterizedTest
  @CsvSource({"4, 1", "25, 1", "25, 0.3"})
  void thePenaltyIsThePapersSum(int width, double density) {
    Rows rows = Data.rows(30, width, density, 3);
    double[][] x = Data.expanded(rows);
    NeighbourGraph graph = plan.build(rows, work);
    Manifold.Regulariser space = new Manifold(plan, 2, 0.7, 0.5).on(rows, 0, work);
    double[] z = new double[30 * 3 + 1];
    SimpleMatrix[] projections = new SimpleMatrix[30];
    SimpleMatrix[] slopes = new SimpleMatrix[30];
    for (int i = 0; i < 30; i++) {
      int other = (i + 7) % 30;
      z[3 * i] = Math.sin(i);
      System.arraycopy(space.tangents().coordinates(i, rows, other), 0, z, 3 * i + 1, 2);
      projections[i] = projection(x, i, graph.nearest()[i]);
      slopes[i] = projections[i].mult(step(x, other, i));
    }
    double sum = 0;
    for (int i = 0; i < 30; i++) {
      for (int e = 0; e < graph.adjacent()[i].length; e++) {
        int j = graph.adjacent()[i][e];
        double value = z[3 * i] - z[3 * j] - slopes[j].dot(step(x, i, j));
        double slope = slopes[i].minus(projections[i].mult(slopes[j])).normF();
        sum += graph.weights()[i][e] * (value * value + 0.7 * slope * slope);
      }
    }
    assertThat(Vectors.dot(z, space.penalty().times(z))).isCloseTo(sum, within(1e-9 * sum));
  }

  @Test
  void stiffSlopesLeaveTheGraphProblemOnTheValues() {
    // Too many unknowns to factor, so this also compares conjugate gradients with Cholesky.
    TwoClasses data = Partly.classes(Data.rows(400, 3, 1, 4), 30);
    double[] values =
        new TangentSpace(new Manifold(plan, 2, 1, 1e-3), 1e6, 1e-4)
            .fit(data, work)
            .trainingScores();
    assertThat(work.log().report().solves().get(0).solver()).contains("conjugate");
    NeighbourGraph graph = plan.build(data.rows(), work);
    Features identity =
        new LinearFeatures(
            Rows.dense(SimpleMatrix.identity(400).toArray2(), 400), 0, work.workers());
    Problem problem =
        Problem.ridge(2e-4)
            .plus(new LaplacianPenalty(identity, graph, 4e-3, work))
            .on(data.positive(), hinge().times(1.0 / 30).above(1))
            .on(data.negative(), hinge().times(1.0 / 30).below(-1));
    assertClose(work.solve(identity, problem).get(0).scores(), values, 1e-5);
    assertThat(work.log().report().warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {80, 400})
  void theSecondFunctionKeepsItsBounds(int size) throws Exception {
    Instances data = Partly.labelled(Data.imbalanced(size, 0.05, 5), size / 2);
    KernelClassifier scheme =
        Schemes.train(TangentSpaceTwinSVM.class, "-gamma1 0.01 -gamma2 0.01 -c2 0.05", data);
    int active = 0;
    for (Instance row : new Instances(data, 0, size / 2)) {
      double[] f = scheme.decisionValues(row);
      double slack = (row.classValue() == 0 ? 1 : -1) * (f[1] - f[0]);
      assertThat(slack).isGreaterThan(-1e-6);
      active += slack < 1e-6 ? 1 : 0;
    }
    assertThat(active).isPositive();
    assertThat(scheme.getMeasure("measureGap")).isLessThan(1e-8);
  }

  @Test
  void bothBeatTheLabelsAloneOnTwoMoons() throws Exception {
    double[] means = new double[3];
    for (int seed = 0; seed < 3; seed++) {
      Instances train = Partly.labelled(Partly.moons(280, seed), 20);
      Instances test = Partly.moons(300, 10 + seed);
      means[0] +=
          Partly.accuracy(Schemes.train(PinballSVM.class, "-tau 0" + Schemes.RBF, train), test) / 3;
      means[1] += Partly.accuracy(Schemes.train(TangentSpaceSVM.class, "", train), test) / 3;
      means[2] += Partly.accuracy(Schemes.train(TangentSpaceTwinSVM.class, "", train), test) / 3;
    }
    assertThat(Math.min(means[1], means[2])).isGreaterThan(means[0] + 3);
  }

  private static SimpleMatrix step(double[][] x, int to, int from) {
    return new SimpleMatrix(x[to]).minus(new SimpleMatrix(x[from]));
  }

  private static SimpleMatrix projection(double[][] x, int row, int[] nearest) {
    int[] patch = IntStream.concat(IntStream.of(row), Arrays.stream(nearest)).toArray();
    SimpleMatrix points =
        new SimpleMatrix(Arrays.stream(patch).mapToObj(i -> x[i]).toArray(double[][]::new));
    SimpleMatrix centring = SimpleMatrix.identity(patch.length).minus(1.0 / patch.length);
    SimpleSVD<SimpleMatrix> svd = centring.mult(points).svd();
    SimpleMatrix leading = svd.getV().cols(0, 2);
    return leading.mult(leading.transpose());
  }
}
