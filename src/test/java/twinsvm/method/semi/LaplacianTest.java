package twinsvm.method.semi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static twinsvm.testing.Close.assertClose;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import twinsvm.bridge.KernelClassifier;
import twinsvm.data.Rows;
import twinsvm.data.TwoClasses;
import twinsvm.kernel.Gaussian;
import twinsvm.kernel.Polynomial;
import twinsvm.kernel.features.Features;
import twinsvm.math.Products;
import twinsvm.math.Vectors;
import twinsvm.solver.Quadratic;
import twinsvm.solver.dispatch.Workspace;
import twinsvm.testing.Data;
import twinsvm.testing.ReferenceCase;
import twinsvm.testing.Schemes;
import weka.classifiers.semisupervised.AsymmetricLaplacianSVM;
import weka.classifiers.semisupervised.LaplacianSVM;
import weka.classifiers.svm.PinballSVM;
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
            phi, new NeighbourGraph.Plan(4, EdgeWeights.HEAT, 0).build(rows, work), 0.3, work);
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
}
