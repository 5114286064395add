package twinsvm.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static twinsvm.testing.Schemes.RBF;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import twinsvm.testing.Data;
import twinsvm.testing.Learner;
import twinsvm.testing.Schemes;
import weka.classifiers.svm.PinballSVM;
import weka.classifiers.twin.AutoTwinSVM;
import weka.classifiers.twin.LargeScalePinballTwinSVM;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SerializedObject;
import weka.core.Utils;

/** The option -calibration-folds. */
class CalibrationTest {
  private static final String FOLDS = " -calibration-folds 3";

  static List<Class<? extends CalibratedScheme>> classifiers() {
    return Schemes.ofType(CalibratedScheme.class);
  }

  @ParameterizedTest
  @MethodSource("classifiers")
  void everyClassifierChangesItsProbabilitiesButNoPrediction(Class<? extends CalibratedScheme> type)
      throws Exception {
    Instances data =
        BagClassifier.class.isAssignableFrom(type)
            ? Data.reference("data/bags-train.arff")
            : Data.blobs(36, 3, 3, 1);
    CalibratedScheme plain = built(type, "", data);
    CalibratedScheme calibrated =
        (CalibratedScheme) new SerializedObject(built(type, FOLDS, data)).getObject();
    double[][] shares = calibrated.distributionsForInstances(data);
    assertThat(shares).isNotEqualTo(plain.distributionsForInstances(data));
    assertThat(predictions(calibrated, data)).isEqualTo(predictions(plain, data));
    assertThat(calibrated.decisionValues(data.get(0))).isEqualTo(plain.decisionValues(data.get(0)));
    assertThat(calibrated.distributionForInstance(data.get(0))).isEqualTo(shares[0]);
    assertThat(Utils.sum(shares[0])).isCloseTo(1, within(1e-12));
    assertThat(calibrated.toString()).contains("calibrated");
  }

  @ParameterizedTest
  @MethodSource("twinsvm.testing.Learner#withoutPlanes")
  void soDoesEveryLearnerWithoutPlanes(Learner learner) throws Exception {
    // The classes overlap, since no power changes the 0 and 1 of a unanimous vote.
    Instances data = Data.imbalanced(90, 0.5, 1);
    data.randomize(new Random(1));
    data.stream().skip(30).forEach(Instance::setClassMissing);
    StrictClassifier plain = learner.create("");
    StrictClassifier calibrated = learner.create(FOLDS);
    plain.buildClassifier(data);
    calibrated.buildClassifier(data);
    Instances unseen = Data.imbalanced(100, 0.5, 2);
    assertThat(calibrated.distributionsForInstances(unseen))
        .isNotEqualTo(plain.distributionsForInstances(unseen));
    for (Instance row : unseen) {
      assertThat(calibrated.classifyInstance(row)).isEqualTo(plain.classifyInstance(row));
      assertThat(calibrated.decisionValues(row)).isEqualTo(plain.decisionValues(row));
    }
  }

  @Test
  void twoRowsDoNotMakeATunerSure() throws Exception {
    Instances two = Data.of(2, new double[] {0, 0, 0}, new double[] {1, 1, 1});
    AutoTwinSVM tuner = new AutoTwinSVM();
    tuner.buildClassifier(two);
    assertThat(tuner.distributionForInstance(two.get(0))[0]).isBetween(0.51, 0.9);
  }

  @Test
  void twoRowsKeepTheirClasses() throws Exception {
    Instances two = Data.of(2, new double[] {-1, 0}, new double[] {1, 1});
    for (String kernel : List.of("", RBF)) {
      assertThat(predictions(built(PinballSVM.class, kernel + FOLDS, two), two))
          .containsExactly(0, 1);
      assertThat(predictions(built(LargeScalePinballTwinSVM.class, kernel + FOLDS, two), two))
          .containsExactly(0, 1);
    }
  }

  @Test
  void eighteenSeparableRowsKeepTheirClassesForEverySeed() throws Exception {
    for (int seed = 0; seed < 100; seed++) {
      Instances data = separable(seed);
      String options = (seed % 2 == 0 ? RBF : "") + FOLDS + " -S " + seed;
      assertThat(predictions(built(LargeScalePinballTwinSVM.class, options, data), data))
          .isEqualTo(data.stream().mapToInt(row -> (int) row.classValue()).toArray());
    }
  }

  @Test
  void anOverfittedModelStopsBeingOverconfident() throws Exception {
    Instances train = Data.imbalanced(200, 0.5, 1);
    Instances test = Data.imbalanced(1000, 0.5, 2);
    String flexible = "-C 100 -K \".AutoRBFKernel -M 16\"";
    double calibrated = logLoss(built(PinballSVM.class, flexible + FOLDS, train), test);
    assertThat(calibrated).isLessThan(Math.log(2));
    assertThat(calibrated)
        .isLessThan(0.7 * logLoss(built(PinballSVM.class, flexible, train), test));
  }

  @Test
  void aRebuildWithoutTheOptionForgetsTheCalibration() throws Exception {
    Instances data = Data.blobs(30, 2, 2, 1);
    CalibratedScheme scheme = built(PinballSVM.class, FOLDS, data);
    scheme.setCalibrationFolds(0);
    scheme.buildClassifier(data);
    assertThat(scheme.distributionsForInstances(data))
        .isEqualTo(built(PinballSVM.class, "", data).distributionsForInstances(data));
  }

  static Instances separable(int seed) {
    Instances data = Data.blobs(18, 2, 2, seed);
    data.forEach(row -> row.setValue(0, row.value(0) + (row.classValue() == 0 ? 10 : -10)));
    return data;
  }

  private static CalibratedScheme built(
      Class<? extends CalibratedScheme> type, String options, Instances data) throws Exception {
    CalibratedScheme scheme = Schemes.create(type, options);
    scheme.buildClassifier(data);
    return scheme;
  }

  static int[] predictions(StrictClassifier scheme, Instances data) throws Exception {
    return Arrays.stream(scheme.distributionsForInstances(data))
        .mapToInt(Utils::maxIndex)
        .toArray();
  }

  private static double logLoss(CalibratedScheme scheme, Instances test) throws Exception {
    double[][] shares = scheme.distributionsForInstances(test);
    double sum = 0;
    for (int i = 0; i < shares.length; i++) {
      sum -= Math.log(shares[i][(int) test.get(i).classValue()]);
    }
    return sum / shares.length;
  }
}
