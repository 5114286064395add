package twinsvm.method.twin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static twinsvm.testing.Close.assertClose;
import static twinsvm.testing.Schemes.RBF;
import static twinsvm.testing.Schemes.train;
import static twinsvm.testing.Schemes.values;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import twinsvm.bridge.KernelClassifier;
import twinsvm.bridge.TwinClassifier;
import twinsvm.testing.Data;
import weka.classifiers.functions.SMO;
import weka.classifiers.svm.PinballSVM;
import weka.classifiers.twin.LargeScaleFuzzyTwinSVM;
import weka.classifiers.twin.LargeScalePinballTwinSVM;
import weka.classifiers.twin.LeastSquaresTwinSVM;
import weka.classifiers.twin.PinballTwinSVM;
import weka.classifiers.twin.TwinBoundedSVM;
import weka.classifiers.twin.TwinSVM;
import weka.core.DenseInstance;
import weka.core.Instances;

/** Properties of the hinge and pinball schemes. */
class PinballFamilyTest {
  private static final String COSTS = "-c1 0.6 -c2 0.9 -c3 0.5 -c4 0.3";
  private final Instances data = Data.imbalanced(80, 0.45, 1);

  @ParameterizedTest
  @ValueSource(strings = {"", RBF})
  void theHingeSchemesDifferOnlyInTheirDefaults(String kernel) throws Exception {
    double[][] expected = values(train(TwinSVM.class, COSTS + kernel, data), data);
    assertClose(expected, values(train(TwinBoundedSVM.class, COSTS + kernel, data), data), 1e-9);
    assertClose(
        expected,
        values(train(PinballTwinSVM.class, COSTS + " -tau 0" + kernel, data), data),
        1e-9);
  }

  @Test
  void bothPinballTwinsAreOneLinearModel() throws Exception {
    assertClose(
        values(train(PinballTwinSVM.class, COSTS, data), data),
        values(train(LargeScalePinballTwinSVM.class, COSTS, data), data),
        1e-9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " -K \".RBFKernel -G 0.4\""})
  void pinballSvmAtTauZeroIsSmo(String kernel) throws Exception {
    PinballSVM ours = train(PinballSVM.class, "-tau 0 -C 2 -N 2" + kernel, data);
    SMO smo = new SMO();
    smo.setOptions(new String[] {"-C", "2", "-N", "2", "-L", "1e-9"});
    smo.setKernel(ours.getKernel());
    smo.buildClassifier(data);
    // SMO's positive side is the second class, and its output is w.x minus its bias.
    double atOrigin = ours.decisionValues(new DenseInstance(1, new double[4]))[0];
    if (kernel.isEmpty()) {
      assertThat(atOrigin).isCloseTo(smo.bias()[0][1], within(1e-5));
    } else {
      double farAway = ours.decisionValues(new DenseInstance(1, new double[] {99, 0, 0, 0}))[0];
      assertThat(farAway).isCloseTo(smo.bias()[0][1], within(1e-5));
    }
    Instances test = Data.imbalanced(500, 0.5, 2);
    for (int i = 0; i < test.size(); i++) {
      assertThat(ours.classifyInstance(test.get(i))).isEqualTo(smo.classifyInstance(test.get(i)));
    }
  }

  @Test
  void anOpenBiasIsTheMiddleOfItsInterval() throws Exception {
    Instances two = Data.of(2, new double[] {3, 0}, new double[] {1, 1});
    KernelClassifier scheme = train(PinballSVM.class, "-C 0.01 -N 2", two);
    assertClose(new double[][] {{0.02}, {-0.02}}, values(scheme, two), 1e-8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", RBF})
  void swappingTheClassesSwapsAndNegatesThePlanes(String kernel) throws Exception {
    for (Class<? extends TwinClassifier> type :
        List.of(
            LargeScalePinballTwinSVM.class,
            PinballTwinSVM.class,
            TwinSVM.class,
            LeastSquaresTwinSVM.class,
            LargeScaleFuzzyTwinSVM.class)) {
      String exchanged = "-c1 0.9 -c2 0.6 -c3 0.3 -c4 0.5" + kernel;
      double[][] mirrored = values(train(type, exchanged, Data.swapped(data)), data);
      Arrays.setAll(mirrored, i -> new double[] {-mirrored[i][1], -mirrored[i][0]});
      assertClose(values(train(type, COSTS + kernel, data), data), mirrored, 1e-6);
    }
  }

  @Test
  void theShareOfViolatorsObeysThePapersBound() throws Exception {
    double tau = 0.4;
    KernelClassifier scheme =
        train(LargeScalePinballTwinSVM.class, COSTS + " -N 2 -tau " + tau, data);
    double[][] f = values(scheme, data);
    double sum = 0.5 * scheme.decisionValues(new DenseInstance(1, new double[4]))[0];
    double others = 0;
    double violators = 0;
    for (int i = 0; i < f.length; i++) {
      boolean own = data.get(i).classValue() == 0;
      sum += own ? f[i][0] : 0;
      others += own ? 0 : 1;
      violators += !own && f[i][0] > -1 + 1e-6 ? 1 : 0;
    }
    assertThat(violators / others)
        .isPositive()
        .isLessThanOrEqualTo(1 - (1 + sum / (0.6 * others)) / (1 + tau) + 1e-9);
  }

  @Test
  void aLargerTauKeepsThePlaneNearerTheTrueSlopeUnderNoise() throws Exception {
    double[] slopes = new double[2];
    for (int draw = 0; draw < 30; draw++) {
      Instances noisy = noisyGaussians(new Random(draw));
      for (int k = 0; k < 2; k++) {
        KernelClassifier scheme =
            train(LargeScalePinballTwinSVM.class, "-N 2 -c1 1 -c2 1 -tau " + k / 2.0, noisy);
        double[][] f =
            values(
                scheme, Data.of(2, new double[3], new double[] {1, 0, 0}, new double[] {0, 1, 0}));
        slopes[k] -= (f[1][0] - f[0][0]) / (f[2][0] - f[0][0]) / 30;
      }
    }
    assertThat(slopes[1]).isBetween(slopes[0] + 0.4, 2.5);
  }

  @Test
  void aCollapsedPlaneIsFlatAndNamesItsCost() throws Exception {
    Instances overlapping = Data.reference("data/binary-train.arff");
    KernelClassifier scheme =
        train(LargeScalePinballTwinSVM.class, "-N 2 -c1 10 -c2 10 -tau 0.5", overlapping);
    assertThat(scheme.toString()).contains("Plane 1 has collapsed", "Lower -c1", "Lower -c2");
    for (double[] f : values(scheme, overlapping)) {
      assertClose(new double[] {-1, 1}, f, 1e-8);
    }
  }

  /** The best boundary has slope 2.5; a third of the rows are noise with random labels. */
  private static Instances noisyGaussians(Random random) {
    double[][] rows = new double[300][];
    for (int i = 0; i < rows.length; i++) {
      double a = random.nextGaussian();
      double b = random.nextGaussian();
      int side = 1 - 2 * (i % 2);
      rows[i] =
          i < 200
              ? new double[] {0.5 * side + Math.sqrt(0.2) * a, -3 * side + Math.sqrt(3) * b, i % 2}
              : new double[] {a, -0.8 * a + 0.6 * b, random.nextInt(2)};
    }
    return Data.of(2, rows);
  }
}
