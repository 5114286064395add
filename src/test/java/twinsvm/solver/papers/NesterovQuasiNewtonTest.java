package twinsvm.solver.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static twinsvm.testing.Planes.coordinates;
import static twinsvm.testing.Planes.mean;
import static twinsvm.testing.Planes.scores;
import static twinsvm.testing.Schemes.create;
import static twinsvm.testing.Schemes.train;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import twinsvm.bridge.KernelClassifier;
import twinsvm.data.Group;
import twinsvm.kernel.Polynomial;
import twinsvm.kernel.features.Features;
import twinsvm.kernel.features.LinearFeatures;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.solver.Loss;
import twinsvm.solver.Problem;
import twinsvm.solver.Progress;
import twinsvm.solver.dispatch.Workspace;
import twinsvm.testing.Data;
import weka.classifiers.svm.NesterovQuasiNewtonSVM;
import weka.core.Instances;

/** Properties of RES-NAQ. */
class NesterovQuasiNewtonTest {

  private final Workspace work =
      new Workspace(
          new Workspace.Settings(Polynomial.LINEAR, 0, 0, 1), 50, new Workers(1), Progress.SILENT);

  @Test
  void theCurvatureEstimateStaysAboveDelta() {
    Features phi = new LinearFeatures(Data.rows(50, 4, 1, 1), 1, work.workers());
    Problem problem =
        Problem.ridge(0.1).on(Group.all(Vectors.filled(50, 0.04)), Loss.squaredHinge().above(1));
    Batches batches =
        new Batches(
            new Objective(phi, problem),
            new FeatureReader(phi, 1, work.workers()),
            Sampling.epochs(2),
            new SplittableRandom(1));
    NesterovQuasiNewton resnaq =
        new NesterovQuasiNewton(new NesterovQuasiNewton.Constants(0.09, 0.001, 0.9, 0.1, 100));
    NesterovQuasiNewton.QuasiNewtonStepper walk =
        (NesterovQuasiNewton.QuasiNewtonStepper) resnaq.start(batches, 200, work);
    for (int t = 0; t < 200; t++) {
      walk.step(t, batches.next());
      SimpleMatrix b =
          new SimpleMatrix(5, 5)
              .elementOp(
                  (int i, int j, double zero) -> walk.curvature[Math.max(i, j)][Math.min(i, j)]);
      assertThat(b.eig().getEigenvalues()).allMatch(value -> value.real >= 0.09 - 1e-12);
    }
  }

  @Test
  void theDefaultsEndNearTheOptimum() throws Exception {
    Instances data = Data.blobs(1500, 20, 2, 1);
    double best = objective("-solver exact", 0.01, data);
    assertThat(objective("", 0.01, data)).isStrictlyBetween(best, 1.2 * best);
  }

  /** Where the run levels off depends on the seed, from just above the optimum to about 0.015. */
  @Test
  void momentumSpeedsUpTheThesissExample() throws Exception {
    Random random = new Random(1);
    double[][] rows = new double[1000][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = Vectors.scaled(1 - 2 * (i % 2), random.doubles(41, -0.2, 0.8).toArray());
      rows[i][40] = i % 2;
    }
    Instances data = Data.of(2, rows);
    String options = "-delta 1e-4 -gamma 1e-4 -eta 1e-3 -t0 1e8 -batch 5 -iterations ";
    double[] ends = new double[12];
    for (int seed = 0; seed < ends.length; seed++) {
      ends[seed] = objective(options + "200 -mu 0.99 -S " + seed, 1e-3, data);
    }
    Arrays.sort(ends);
    assertThat(ends[0]).isLessThan(2e-3);
    assertThat(ends[ends.length - 1]).isLessThan(0.02);
    assertThat(objective(options + "2000 -mu 0", 1e-3, data)).isGreaterThan(0.05);
  }

  @Test
  void whatItCannotDoIsRefusedWithTheRemedy() {
    assertThatThrownBy(() -> create(NesterovQuasiNewtonSVM.class, "-lambda 0.001"))
        .hasMessageContaining("Lower -delta");
    assertThat(create(NesterovQuasiNewtonSVM.class, "-lambda 0.001 -solver exact").getOptions())
        .doesNotContain("-K", "-landmarks");
    assertThatThrownBy(() -> train(NesterovQuasiNewtonSVM.class, "", Data.blobs(4, 2001, 2, 1)))
        .hasMessageContaining("Use -solver exact");
  }

  private static double objective(String options, double lambda, Instances data) throws Exception {
    KernelClassifier scheme =
        train(NesterovQuasiNewtonSVM.class, options + " -N 2 -lambda " + lambda, data);
    double[] z = coordinates(scheme, 0, data);
    double positive = mean(scores(scheme, 0, data, 0), f -> Math.pow(Math.max(0, 1 - f), 2));
    double negative = mean(scores(scheme, 0, data, 1), f -> Math.pow(Math.max(0, 1 + f), 2));
    return (lambda * Vectors.dot(z, z) + positive + negative) / 2;
  }
}
