package twinsvm.method.semi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static twinsvm.testing.Close.assertClose;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import twinsvm.bridge.KernelClassifier;
import twinsvm.data.Rows;
import twinsvm.data.TwoClasses;
import twinsvm.kernel.LinearPlane;
import twinsvm.kernel.Polynomial;
import twinsvm.math.Vectors;
import twinsvm.method.BinaryFit;
import twinsvm.solver.dispatch.Workspace;
import twinsvm.testing.Data;
import twinsvm.testing.Schemes;
import weka.classifiers.functions.SMO;
import weka.classifiers.semisupervised.AdaptiveSelfTrainingSVM;
import weka.classifiers.semisupervised.RobustTransductiveSVM;
import weka.classifiers.semisupervised.TransductiveSVM;
import weka.core.Instances;

class TransductiveTest {
  private static final String RBF = " -K \".RBFKernel -G 0.3\"";
  private final Instances train = Partly.labelled(Data.blobs(150, 3, 2, 1), 15);
  private final Instances unlabelled = new Instances(train, 15, 135);
  private final Instances test = Data.blobs(300, 3, 2, 2);

  @ParameterizedTest
  @ValueSource(strings = {"", RBF, RBF + " -landmarks 30"})
  void theUnlabelledRowsAverageTheBalance(String kernel) throws Exception {
    assertThat(mean(Schemes.train(TransductiveSVM.class, "-balance -0.3" + kernel, train)))
        .isCloseTo(-0.3, within(1e-8));
    assertThat(mean(Schemes.train(TransductiveSVM.class, kernel, train)))
        .isCloseTo(1.0 / 15, within(1e-8));
    assertThat(mean(Schemes.train(RobustTransductiveSVM.class, "-cstar 0" + kernel, train)))
        .isCloseTo(1.0 / 15, within(1e-8));
  }

  @ParameterizedTest
  @CsvSource({"false, true", "true, true", "true, false"})
  void theObjectiveNeverRises(boolean robust, boolean balanced) {
    TwoClasses data = Partly.classes(Data.rows(150, 4, 1, 3), 20);
    RampLosses losses = new RampLosses(2, 0.5, -0.2, robust);
    double[] objectives = new double[5];
    for (int k = 0; k < objectives.length; k++) {
      BinaryFit fit =
          new Transductive(losses, balanced ? Balance.LABELLED : Balance.NONE, k + 1, null)
              .fit(data, Partly.workspace(Polynomial.LINEAR));
      double[] w = ((LinearPlane) fit.planes().get(0)).weights();
      objectives[k] = Vectors.dot(w, w) / 2;
      for (int i = 0; i < 150; i++) {
        double f = fit.trainingScores()[i];
        objectives[k] +=
            i < 20
                ? 2 * ramp(i % 2 == 0 ? f : -f, robust ? 1.2 : 1e300)
                : 0.5 * (ramp(f, 1.2) + ramp(-f, 1.2));
      }
      assertThat(objectives[k]).isLessThan(objectives[Math.max(0, k - 1)] + 1e-7);
    }
    assertThat(objectives[4]).isLessThan(objectives[0] - 1e-3);
  }

  @Test
  void withoutUnlabelledRowsItIsSmo() throws Exception {
    Instances labelled = Data.blobs(40, 3, 2, 4);
    SMO smo = Schemes.create(SMO.class, "-N 2 -C 2 -L 1e-9");
    smo.buildClassifier(labelled);
    double[] expected = new double[test.size()];
    Arrays.setAll(
        expected,
        i ->
            smo.bias()[0][1]
                - Vectors.dot(smo.sparseWeights()[0][1], test.get(i).toDoubleArray(), 3));
    assertClose(
        expected,
        Partly.scores(Schemes.train(TransductiveSVM.class, "-N 2", labelled), test),
        1e-4);
  }

  @Test
  void equalLabelsMeanABalanceOfZero() throws Exception {
    Instances even = Partly.labelled(train, 14);
    assertThat(Schemes.values(Schemes.train(TransductiveSVM.class, "", even), test))
        .isEqualTo(Schemes.values(Schemes.train(TransductiveSVM.class, "-balance 0", even), test));
  }

  @Test
  void aWeightOfTwoIsTheUnlabelledRowTwice() throws Exception {
    Instances weighted = new Instances(train);
    Instances repeated = new Instances(train);
    for (int i = 0; i < train.size(); i += 4) {
      repeated.add(train.get(i));
      weighted.get(i).setWeight(2);
    }
    for (var type :
        List.of(
            TransductiveSVM.class, RobustTransductiveSVM.class, AdaptiveSelfTrainingSVM.class)) {
      assertClose(
          Partly.scores(Schemes.train(type, "-N 2", repeated), test),
          Partly.scores(Schemes.train(type, "-N 2", weighted), test),
          1e-4);
    }
  }

  @Test
  void stoppingEarlyWarnsAndBadOptionsAreRefused() throws Exception {
    Instances noise = Partly.labelled(Data.imbalanced(200, 0.02, 5), 8);
    assertThat(Schemes.train(TransductiveSVM.class, "-iterations 1", noise).toString())
        .contains("Raise -iterations");
    for (String balance : new String[] {"1", "-1", "even", "NaN"}) {
      assertThatThrownBy(() -> Schemes.create(TransductiveSVM.class, "-balance " + balance))
          .hasMessageContaining("-balance");
    }
  }

  /** Centring takes the constant off the kernel x.y + 1, which leaves the linear one. */
  @Test
  void kernelDescentRepeatsLinearDescent() throws Exception {
    String sgd = "-solver sgd -rounds 2 -epochs 5";
    assertClose(
        Partly.scores(Schemes.train(RobustTransductiveSVM.class, sgd, train), test),
        Partly.scores(
            Schemes.train(RobustTransductiveSVM.class, sgd + " -K \".PolyKernel -L\"", train),
            test),
        1e-5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " -no-balance"})
  void kernelDescentFollowsCurvedClasses(String balance) throws Exception {
    String options = "-solver sgd -rounds 3 -C 5 -K \".AutoRBFKernel -M 2\"" + balance;
    KernelClassifier scheme =
        Schemes.train(
            RobustTransductiveSVM.class, options, Partly.labelled(Partly.moons(100, 1), 50));
    assertThat(Partly.accuracy(scheme, Partly.moons(200, 2))).isGreaterThan(94);
  }

  @Test
  void lowDensitySeparationSplitsTwoMoonsWithALinearPlane() throws Exception {
    Instances moons = Partly.labelled(Partly.moons(200, 1), 10);
    Instances unseen = Partly.moons(200, 2);
    KernelClassifier embedded = Schemes.train(RobustTransductiveSVM.class, "-rho 10", moons);
    assertThat(Partly.accuracy(embedded, unseen)).isGreaterThan(96);
    assertThat(Partly.accuracy(Schemes.train(RobustTransductiveSVM.class, "", moons), unseen))
        .isLessThan(90);
    assertClose(
        Partly.scores(embedded, unseen),
        Partly.scores(
            Schemes.train(RobustTransductiveSVM.class, "-rho 10", Data.sparse(moons)), unseen),
        1e-9);
  }

  @Test
  void lowDensityCoordinatesHaveUnitVarianceAndStayFinite() {
    Workspace work = Partly.workspace(Polynomial.LINEAR);
    Rows nodes = Data.rows(40, 3, 1, 1);
    Geodesics map = Geodesics.byDistance(nodes, 300, 0.1, work);
    Rows placed = map.apply(nodes, work.workers());
    // The variance has the divisor n - 1.
    assertThat(placed.totalVariance(Vectors.filled(40, 1))).isCloseTo(40 / 39.0, within(1e-6));
    Rows far = Rows.dense(new double[][] {{1e9, 0, 0}}, 3);
    assertThat(Vectors.sum(map.apply(far, work.workers()).values(0))).isFinite();
    Rows alike = nodes.select(new int[] {0, 0, 0});
    assertThat(Geodesics.byDistance(alike, 10, 0.1, work).apply(far, work.workers()).width())
        .isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " -no-balance"})
  void stochasticDescentEndsNearTheExactSolver(String balance) throws Exception {
    KernelClassifier exact = Schemes.train(RobustTransductiveSVM.class, balance, train);
    KernelClassifier sgd =
        Schemes.train(RobustTransductiveSVM.class, "-solver sgd -epochs 100" + balance, train);
    assertClose(Partly.scores(exact, test), Partly.scores(sgd, test), 0.15);
    assertThat(sgd.toString()).contains("SGD").doesNotContain("WARNING");
    if (balance.isEmpty()) {
      assertThat(mean(sgd)).isCloseTo(1.0 / 15, within(1e-8));
    }
  }

  @Test
  void clippingResistsWrongLabels() throws Exception {
    Instances clean = Partly.labelled(Data.blobs(150, 3, 2, 1), 40);
    Instances noisy = new Instances(clean);
    // One wrong label deep in each class, which leaves the balance as it was.
    noisy.addAll(Data.of(2, new double[] {5, -2, 1, 1}, new double[] {-2, 5, 2, 0}));
    String options = "-N 2 -C 0.2 -cstar 0.02";
    double[] expected =
        Partly.scores(Schemes.train(RobustTransductiveSVM.class, options, clean), test);
    double[] clipped =
        Partly.scores(Schemes.train(RobustTransductiveSVM.class, options, noisy), test);
    double[] hinged = Partly.scores(Schemes.train(TransductiveSVM.class, options, noisy), test);
    Vectors.addScaled(clipped, -1, expected);
    Vectors.addScaled(
        hinged, -1, Partly.scores(Schemes.train(TransductiveSVM.class, options, clean), test));
    // The problem is not convex, so even clipped labels can lead to another local minimum.
    assertThat(Vectors.norm(clipped)).isLessThan(Vectors.norm(hinged) / 2);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 0.4})
  void geodesicCoordinatesAreThoseOfFloydAndClassicalScaling(double density) {
    Rows rows = Data.rows(130, 12, density, 6);
    double[] signs = new double[130];
    Arrays.setAll(signs, i -> i < 40 ? 1 - 2 * (i % 2) : 0);
    Workspace work = Partly.workspace(Polynomial.LINEAR);
    Geodesics map = Geodesics.byAngle(rows, signs, 3, 0.02, work);
    SimpleMatrix own = added(map.apply(rows, Vectors.range(0, 130), work.workers()), 12);
    assertThat(own.mult(own.transpose()).minus(scaling(Data.expanded(rows), signs)).normF())
        .isLessThan(1e-8);
    SimpleMatrix placed = added(map.apply(rows, work.workers()), 12);
    assertThat(placed.minus(own).rows(40, 130).normF()).isLessThan(1e-10);
  }

  @Test
  void geodesicCoordinatesIgnoreTheLengthOfARow() {
    Rows rows = Data.rows(40, 4, 1, 7);
    Rows stretched =
        Rows.dense(
            IntStream.range(0, 40)
                .mapToObj(i -> Vectors.scaled(1 + i, rows.values(i)))
                .toArray(double[][]::new),
            4);
    Workspace work = Partly.workspace(Polynomial.LINEAR);
    SimpleMatrix a =
        added(
            Geodesics.byAngle(rows, new double[40], 1, 0.01, work).apply(rows, work.workers()), 4);
    SimpleMatrix b =
        added(
            Geodesics.byAngle(stretched, new double[40], 1, 0.01, work)
                .apply(stretched, work.workers()),
            4);
    assertThat(a.mult(a.transpose()).minus(b.mult(b.transpose())).normF()).isLessThan(1e-10);
  }

  private static SimpleMatrix added(Rows joined, int from) {
    return new SimpleMatrix(Data.expanded(joined)).cols(from, joined.width());
  }

  /** The part of -J G J / 2 above the cut, at rho 3 and delta 0.02. */
  private static SimpleMatrix scaling(double[][] x, double[] signs) {
    int n = x.length;
    SimpleMatrix p = new SimpleMatrix(n, n);
    for (int k = 0; k < n * n; k++) {
      double[] a = x[k / n];
      double[] b = x[k % n];
      p.set(k, Math.expm1(3 * (1 - Vectors.dot(a, b) / Vectors.norm(a) / Vectors.norm(b))));
    }
    double longest = p.elementMax();
    IntStream.range(0, n * n)
        .filter(k -> signs[k / n] * signs[k % n] < 0)
        .forEach(k -> p.set(k, longest));
    for (int via = 0; via < n; via++) {
      for (int k = 0; k < n * n; k++) {
        p.set(k, Math.min(p.get(k), p.get(k / n, via) + p.get(via, k % n)));
      }
    }
    SimpleMatrix distances = p.plus(1).elementLog().divide(3);
    SimpleMatrix centring = SimpleMatrix.identity(n).minus(1.0 / n);
    SimpleMatrix products =
        centring.mult(distances.elementMult(distances)).mult(centring).scale(-0.5);
    var eigen = products.plus(products.transpose()).scale(0.5).eig();
    double largest =
        eigen.getEigenvalues().stream().mapToDouble(value -> value.real).max().orElseThrow();
    SimpleMatrix kept = new SimpleMatrix(n, n);
    for (int k = 0; k < n; k++) {
      if (eigen.getEigenvalue(k).real > 0.02 * largest) {
        SimpleMatrix vector = eigen.getEigenVector(k);
        kept = kept.plus(eigen.getEigenvalue(k).real, vector.mult(vector.transpose()));
      }
    }
    return kept;
  }

  private static double ramp(double margin, double cap) {
    return Math.min(cap, Math.max(0, 1 - margin));
  }

  private double mean(KernelClassifier scheme) throws Exception {
    return Vectors.sum(Partly.scores(scheme, unlabelled)) / unlabelled.size();
  }
}
