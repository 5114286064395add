package twinsvm.method.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static twinsvm.testing.Close.assertClose;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import twinsvm.bridge.KernelRegressor;
import twinsvm.data.Extended;
import twinsvm.data.Rows;
import twinsvm.kernel.features.LinearFeatures;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.testing.Data;
import twinsvm.testing.Numeric;
import twinsvm.testing.ReferenceCase;
import weka.classifiers.Evaluation;
import weka.classifiers.twin.ClusterWeightedTwinSVR;
import weka.classifiers.twin.TwinSVR;
import weka.core.Instances;

/** The properties of TwinSVR and ClusterWeightedTwinSVR. */
class TwinRegressionTest {
  private final Instances data = Numeric.chained(50, 1, 1);

  @Test
  void theTextListsTheOutliersByTheirRowsInTheGivenData() throws Exception {
    ReferenceCase linear = ReferenceCase.read("ClusterWeightedTwinSVR-linear");
    Instances waves = Data.reference(linear.train());
    assertThat(clusterWeighted(linear.options(), waves).toString())
        .contains(
            "Clusters: 1; their rows: 57\n",
            "Outliers dropped: 3; their rows, counted from 1: 8, 24, 42\n");
    assertThat(
            clusterWeighted(ReferenceCase.read("ClusterWeightedTwinSVR-rbf").options(), waves)
                .toString())
        .contains("their rows: 35, 15, 7\n", "counted from 1: 36, 47, 49\n");
    waves.add(10, waves.get(0));
    waves.get(10).setClassMissing();
    assertThat(clusterWeighted(linear.options(), waves).toString()).contains(": 8, 25, 43\n");
  }

  @Test
  void equalEpsilonsCancelWhenTheRidgeIsNegligible() throws Exception {
    for (Class<? extends KernelRegressor> type :
        List.of(TwinSVR.class, ClusterWeightedTwinSVR.class)) {
      String options = "-c3 1e-8 -c4 1e-8";
      assertClose(
          Numeric.predictions(
              Numeric.train(type, options + " -epsilon1 0 -epsilon2 0", data), data),
          Numeric.predictions(
              Numeric.train(type, options + " -epsilon1 0.7 -epsilon2 0.7", data), data),
          1e-5);
    }
  }

  @Test
  void withoutTheOneSidedLossBothAreRidgeRegression() throws Exception {
    SimpleMatrix x = new SimpleMatrix(data.size(), 4);
    for (int i = 0; i < data.size(); i++) {
      x.setRow(i, 0, data.get(i).value(0), data.get(i).value(1), data.get(i).value(2), 1);
    }
    SimpleMatrix y = new SimpleMatrix(data.attributeToDoubleArray(3));
    String options = "-N 2 -c1 1e-9 -c2 1e-9 -c3 2 -c4 5 -epsilon1 0.3 -epsilon2 0.1";
    for (KernelRegressor scheme :
        List.of(
            Numeric.train(TwinSVR.class, options, data),
            clusterWeighted(options + " -tau 0 -structure 0", data))) {
      double[][] values = scheme.decisionValuesForInstances(data);
      assertClose(ridgeFit(x, y.minus(0.3), 2), Numeric.column(values, 0), 1e-6);
      assertClose(ridgeFit(x, y.plus(0.1), 5), Numeric.column(values, 1), 1e-6);
    }
  }

  @Test
  void droppingOutliersAboutHalvesTheErrorOnSincWithGrossErrors() throws Exception {
    String kernel = "-N 2 -K \".RBFKernel -G 2\"";
    Instances clean = sinc(200, 0, 0, new Random(0));
    Evaluation plain = new Evaluation(clean);
    Evaluation robust = new Evaluation(clean);
    for (int seed = 1; seed <= 10; seed++) {
      Instances train = sinc(100, 0.05, 4, new Random(seed));
      plain.evaluateModel(Numeric.train(TwinSVR.class, kernel, train), clean);
      robust.evaluateModel(clusterWeighted(kernel, train), clean);
    }
    assertThat(robust.rootMeanSquaredError()).isLessThan(0.6 * plain.rootMeanSquaredError());
  }

  @Test
  void theScatterIsTheSameAsAMatrixAndAsAProduct() {
    Workers workers = new Workers(2);
    int[][] clusters = {Vectors.range(0, 4000), Vectors.range(4000, 4999), {4999}};
    Rows rows = Extended.byMeans(Data.rows(5000, 6, 0.4, 1), clusters);
    ClusterScatter scatter =
        new ClusterScatter(new LinearFeatures(rows, 1, workers), clusters, 3, workers);
    double[] z = new Random(1).doubles(7).toArray();
    double[] product = scatter.times(z);
    scatter.addTo(new double[7][7]);
    assertClose(product, scatter.times(z), 1e-10);
    assertThat(Vectors.norm(product)).isGreaterThan(1);
  }

  @Test
  void aLinearModelIsPrintedInTheUnitsOfTheData() throws Exception {
    Instances line =
        Numeric.of(
            IntStream.range(0, 20)
                .mapToObj(i -> new double[] {100 + i, 1300 + 3 * i})
                .toArray(double[][]::new));
    String options = "-c3 1e-9 -c4 1e-9 -epsilon1 0 -epsilon2 0 -num-decimal-places 2";
    assertThat(Numeric.train(TwinSVR.class, options, line).toString())
        .containsIgnoringWhitespaces("3.00 x0 1000.00 (constant of f1) 1000.00 (constant of f2)");
  }

  private static KernelRegressor clusterWeighted(String options, Instances train) throws Exception {
    return Numeric.train(ClusterWeightedTwinSVR.class, options, train);
  }

  private static double[] ridgeFit(SimpleMatrix x, SimpleMatrix y, double ridge) {
    SimpleMatrix normal = x.transpose().mult(x).plus(ridge, SimpleMatrix.identity(x.getNumCols()));
    return x.mult(normal.solve(x.transpose().mult(y))).getDDRM().getData();
  }

  private static Instances sinc(int size, double noise, int errors, Random random) {
    double[][] rows = new double[size][];
    for (int i = 0; i < size; i++) {
      double x = 8 * random.nextDouble() - 4;
      double error = i < errors ? (i % 2 == 0 ? 2 : -2) : noise * random.nextGaussian();
      rows[i] = new double[] {x, Math.sin(Math.PI * x) / (Math.PI * x) + error};
    }
    return Numeric.of(rows);
  }
}
