package twinsvm.method.semi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static twinsvm.testing.Close.assertClose;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import twinsvm.bridge.KernelClassifier;
import twinsvm.data.Rows;
import twinsvm.data.TwoClasses;
import twinsvm.kernel.Gaussian;
import twinsvm.kernel.PlaneSet;
import twinsvm.kernel.Polynomial;
import twinsvm.kernel.features.Features;
import twinsvm.math.Products;
import twinsvm.math.Vectors;
import twinsvm.method.BinaryFit;
import twinsvm.method.twin.PlaneNorm;
import twinsvm.method.twin.TwinCosts;
import twinsvm.solver.Quadratic;
import twinsvm.solver.dispatch.Workspace;
import twinsvm.testing.Data;
import twinsvm.testing.Numeric;
import twinsvm.testing.ReferenceCase;
import twinsvm.testing.Schemes;
import weka.classifiers.semisupervised.AsymmetricLaplacianSVM;
import weka.classifiers.semisupervised.LaplacianSVM;
import weka.classifiers.semisupervised.LaplacianTwinSVM;
import weka.classifiers.svm.PinballSVM;
import weka.classifiers.twin.LargeScalePinballTwinSVM;
import weka.core.Instances;

class LaplacianTest {
  private static final String RBF = " -N 2 -K \".RBFKernel -G 0.3\"";
  private final Instances train = Partly.labelled(Data.blobs(90, 3, 2, 1), 24);
  private final Instances test = Data.blobs(30, 3, 2, 2);

  @ParameterizedTest
  @CsvSource({"1, 0", "0.3, 0", "1, 0.5"})
  void theMatrixAndTheProductsAgree(double density, double gamma) {
    Workspace work = Partly.workspace(gamma > 0 ? new Gaussian(gamma) : Polynomial.LINEAR);
    Rows rows = Data.rows(gamma > 0 ? 101 : 900, 18, density, 1);
    Features phi = work.maps().kernelCoordinates(rows, 1);
    Quadratic penalty =
        new LaplacianPenalty(
            phi, new NeighbourGraph.Plan(4, EdgeWeights.HEAT, 0, 1).build(rows, work), 0.3, work);
    double[] z = new Random(2).doubles(phi.width(), -1, 1).toArray();
    double[] byProducts = penalty.times(z);
    penalty.addTo(Products.triangle(phi.width()));
    assertClose(byProducts, penalty.times(z), 1e-9);
  }

  /**
   * At the large gamma1 every label is inside the margin, and a whole interval of biases is best.
   */
  @ParameterizedTest
  @CsvSource({"0.01, ' -N 2'", "10, ' -N 2'", "0.01, '" + RBF + "'"})
  void withoutTheGraphItIsTheSvmOfTheLabelledRows(double gamma1, String kernel) throws Exception {
    KernelClassifier svm =
        Schemes.train(PinballSVM.class, "-tau 0 -C " + 1 / (2 * gamma1 * 24) + kernel, train);
    KernelClassifier ours =
        Schemes.train(LaplacianSVM.class, "-gamma2 0 -gamma1 " + gamma1 + kernel, train);
    assertClose(Schemes.values(svm, test), Schemes.values(ours, test), 1e-4);
  }

  @Test
  void tooMuchSmoothingIsWarnedOf() throws Exception {
    Instances uneven = Partly.labelled(Data.blobs(90, 3, 2, 1), 7);
    assertThat(Schemes.train(LaplacianSVM.class, "-gamma2 10", uneven).toString())
        .contains("WARNING: The model predicts one class, 'c0'", "Lower -gamma2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"linear", "rbf"})
  void theIterationPassesTheReferenceCases(String name) throws Exception {
    ReferenceCase expected = ReferenceCase.read("AsymmetricLaplacianSVM-" + name);
    KernelClassifier scheme =
        asymmetric(expected.options() + " -solver iterative", Data.reference(expected.train()));
    assertClose(
        expected.values(),
        Schemes.values(scheme, Data.reference(expected.test())),
        expected.tolerance());
    assertThat(scheme.toString()).contains("fixed-point").doesNotContain("WARNING");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 0.5, 0.99})
  void theIterationReachesTheOptimum(double u) throws Exception {
    KernelClassifier iterative = asymmetric("-solver iterative -u " + u, train);
    assertClose(
        Schemes.values(asymmetric("-u " + u, train), test), Schemes.values(iterative, test), 1e-5);
    // Least squares is where the iteration starts.
    assertThat(iterative.getMeasure("measurePasses") == 1).isEqualTo(u == 0.5);
  }

  @Test
  void bothSolversAgreeOnWideSparseRows() {
    TwoClasses data = Partly.classes(Data.rows(50, 3100, 0.01, 3), 14);
    Workspace work = Partly.workspace(Polynomial.LINEAR);
    assertClose(
        new AsymmetricLaplacian(8, 0.01, 0.8, 4, AsymmetricLaplacian.Solver.EXACT, 1)
            .fit(data, work)
            .trainingScores(),
        new AsymmetricLaplacian(8, 0.01, 0.8, 4, AsymmetricLaplacian.Solver.ITERATIVE, 200)
            .fit(data, work)
            .trainingScores(),
        1e-5);
    assertThat(work.log().report().warnings()).isEmpty();
  }

  @Test
  void theIterationWarnsAtItsLimitAndRefusesTheSquaredHinge() throws Exception {
    assertThat(asymmetric("-solver iterative -u 0.99 -iterations 15", train).toString())
        .contains("Raise -iterations");
    assertThatThrownBy(() -> asymmetric("-solver iterative -u 1", train))
        .hasMessageContaining("-u 1");
    assertThat(asymmetric("-u 1", train).toString()).doesNotContain("WARNING");
  }

  @Test
  void atLambdaZeroUnlabelledRowsChangeNothingAndSwappingNegates() throws Exception {
    assertClose(
        Partly.scores(asymmetric("-lambda 0" + RBF, new Instances(train, 0, 24)), test),
        Partly.scores(asymmetric("-lambda 0" + RBF, train), test),
        1e-4);
    assertClose(
        Vectors.scaled(-1, Partly.scores(asymmetric("", train), test)),
        Partly.scores(asymmetric("", Data.swapped(train)), test),
        1e-6);
  }

  private static KernelClassifier asymmetric(String options, Instances data) throws Exception {
    return Schemes.train(AsymmetricLaplacianSVM.class, options, data);
  }

  @Test
  void theTwinWithoutItsGraphTermIsTheHingeTwinOfTheLabelledRows() throws Exception {
    Instances moons = Partly.labelled(Partly.moons(60, 1), 20);
    for (String kernel : List.of(".PolyKernel", "\".RBFKernel -G 1\"")) {
      String same = "-c1 0.7 -c2 1.3 -c3 0.4 -c4 0.9 -N 2 -K " + kernel;
      assertClose(
          Schemes.values(
              Schemes.train(LargeScalePinballTwinSVM.class, "-tau 0 " + same, moons), moons),
          Schemes.values(Schemes.train(LaplacianTwinSVM.class, "-gamma2 0 " + same, moons), moons),
          1e-4);
    }
  }

  @Test
  void theTwinsRoughnessFallsAsGamma2Rises() {
    Workspace linear = Partly.workspace(Polynomial.LINEAR);
    Rows points = Data.rows(50, 3, 1, 2);
    NeighbourGraph.Plan plan = NeighbourGraph.Plan.binary(5);
    NeighbourGraph graph = plan.build(points, linear);
    double before = Double.POSITIVE_INFINITY;
    for (double gamma2 : new double[] {0, 0.01, 0.1, 1}) {
      BinaryFit fit =
          new LaplacianTwin(new TwinCosts(1, 1, 1, 1), gamma2, plan, PlaneNorm.NONE)
              .fit(Partly.classes(points, 10), linear);
      double[] f = Numeric.column(PlaneSet.of(fit.planes()).values(points, linear.workers()), 0);
      double roughness = Vectors.dot(f, graph.laplacianTimes(f, linear.workers()));
      assertThat(roughness).isLessThan(before);
      before = roughness;
    }
  }

  @Test
  void polynomialWeightsAreClippedPowersOfDotProducts() {
    Workspace linear = Partly.workspace(Polynomial.LINEAR);
    Rows points = Data.rows(20, 4, 0.6, 3);
    double[][] x = Data.expanded(points);
    NeighbourGraph graph =
        new NeighbourGraph.Plan(15, EdgeWeights.POLYNOMIAL, 0, 2).build(points, linear);
    for (int i = 0; i < x.length; i++) {
      double[] own = x[i];
      double[] expected =
          Arrays.stream(graph.adjacent()[i])
              .mapToDouble(j -> Math.pow(Math.max(0, Vectors.dot(own, x[j])), 2))
              .toArray();
      assertClose(expected, graph.weights()[i], 1e-12);
    }
    assertThatThrownBy(
            () ->
                new NeighbourGraph.Plan(15, EdgeWeights.POLYNOMIAL, 0, 9999).build(points, linear))
        .hasMessageContaining("-degree");
  }

  /** An RBF kernel alone would let the encoding move the origin. */
  @Test
  void polynomialWeightsKeepTheOriginOfTheScaling() throws Exception {
    Instances far = Numeric.changed(Partly.moons(40, 1), row -> row.setValue(0, row.value(0) + 5));
    Instances farther = Numeric.changed(far, row -> row.setValue(0, row.value(0) + 5));
    String options = "-N 2 -weights polynomial -degree 2 -K \".RBFKernel -G 1\"";
    double[] difference = Partly.scores(Schemes.train(LaplacianSVM.class, options, far), far);
    Vectors.addScaled(
        difference,
        -1,
        Partly.scores(Schemes.train(LaplacianSVM.class, options, farther), farther));
    assertThat(Vectors.norm(difference)).isGreaterThan(0.1);
  }
}
