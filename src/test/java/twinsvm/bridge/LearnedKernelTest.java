package twinsvm.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static twinsvm.testing.Close.assertClose;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import twinsvm.bridge.ranking.RankedAttribute;
import twinsvm.testing.Data;
import twinsvm.testing.Numeric;
import twinsvm.testing.Schemes;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.classifiers.Evaluation;
import weka.classifiers.functions.SMO;
import weka.classifiers.twin.AutoTwinSVM;
import weka.classifiers.twin.LargeScalePinballTwinSVM;
import weka.core.DenseInstance;
import weka.core.Instances;
import weka.core.Utils;

/** The learned kernel, on a ring in two skewed attributes among ten that say nothing. */
class LearnedKernelTest {
  private static final String LEARNED = "-K .LearnedKernel";

  private final Instances train = ring(300, 1);
  private final Instances test = ring(500, 2);

  @ParameterizedTest
  @ValueSource(strings = {"blend", "matern", "laplace"})
  void findsTheUsefulAttributesWhereOneWidthDoesNot(String form) throws Exception {
    Classifier learned = pinball("-K \".LearnedKernel -form " + form + "\"", train);
    assertThat(accuracy(learned)).isGreaterThan(88);
    assertThat(accuracy(pinball(Schemes.RBF, train))).isLessThan(75);
    assertThat(learned.toString()).contains("learned from 300 rows");
  }

  @Test
  void servesWekasOwnSchemes() throws Exception {
    SMO smo =
        Schemes.create(SMO.class, "-K weka.classifiers.functions.supportVector.LearnedKernel");
    smo.buildClassifier(train);
    assertThat(accuracy(smo)).isGreaterThan(85);
  }

  static Stream<Class<? extends KernelScheme>> schemes() {
    return Schemes.ofType(KernelScheme.class).stream()
        .filter(type -> !BagClassifier.class.isAssignableFrom(type))
        .filter(type -> List.of(Schemes.create(type, "").getOptions()).contains("-K"));
  }

  @ParameterizedTest
  @MethodSource("schemes")
  void everySchemeTakesItAndIsSavedWithIt(Class<? extends KernelScheme> type) throws Exception {
    Instances data =
        KernelRegressor.class.isAssignableFrom(type) ? Numeric.mixed(40, 1) : Data.mixed(40, 1);
    KernelScheme scheme = Schemes.create(type, LEARNED);
    scheme.buildClassifier(data);
    double[][] predictions = scheme.distributionsForInstances(data);
    assertThat(predictions)
        .isNotEqualTo(Stream.generate(() -> predictions[0]).limit(40).toArray(double[][]::new));
    assertClose(
        predictions,
        ((KernelScheme) AbstractClassifier.makeCopy(scheme)).distributionsForInstances(data),
        0);
  }

  @Test
  void theSeedDecidesAndTheThreadsDoNot() throws Exception {
    double[][] values = Schemes.values(pinball(LEARNED + " -num-slots 1", train), test);
    assertThat(Schemes.values(pinball(LEARNED + " -num-slots 3", train), test)).isEqualTo(values);
    assertThat(Schemes.values(pinball(LEARNED + " -S 2", train), test)).isNotEqualTo(values);
  }

  @Test
  void weightsDecideWhichRowsAreLearnedFrom() throws Exception {
    Instances mixed = ring(900, 3);
    for (int i = 300; i < mixed.size(); i++) {
      mixed.get(i).setClassValue(mixed.get(i).value(5) > 1 ? 1 : 0);
    }
    assertThat(accuracy(pinball(LEARNED, mixed))).isLessThan(75);
    mixed.subList(300, mixed.size()).forEach(row -> row.setWeight(0.001));
    assertThat(accuracy(pinball(LEARNED, mixed))).isGreaterThan(82);
  }

  @Test
  void wideDataGetsOneWidthWithANote() throws Exception {
    Instances wide = Data.blobs(30, 1100, 2, 1);
    KernelClassifier learned = pinball(LEARNED, wide);
    assertThat(learned.toString()).contains("one RBF width");
    assertClose(
        Schemes.values(pinball(Schemes.RBF, wide), wide), Schemes.values(learned, wide), 1e-9);
  }

  @Test
  void stopEndsTheLearning() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> pinball(LEARNED, train)).isInstanceOf(InterruptedException.class);
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  void autoTwinChoosesItRanksTheAttributesAndPrintsACommandThatReproducesIt() throws Exception {
    AutoTwinSVM tuner = new AutoTwinSVM();
    tuner.buildClassifier(train);
    assertThat(tuner.winnerCommandLine()).contains("LearnedKernel");
    assertThat(
            tuner.attributeRanking().orElseThrow().attributes().stream()
                .limit(2)
                .map(RankedAttribute::name))
        .containsOnly("x0", "x1");
    String[] words = Utils.splitOptions(tuner.winnerCommandLine());
    String name = words[0];
    words[0] = "";
    KernelClassifier again = (KernelClassifier) AbstractClassifier.forName(name, words);
    again.buildClassifier(train);
    assertClose(
        Schemes.values((KernelClassifier) tuner.winner(), test), Schemes.values(again, test), 1e-9);
  }

  @Test
  void autoTwinsScoreOnNoiseIsNotRaisedByTheLearning() throws Exception {
    Random random = new Random(1);
    train.forEach(row -> row.setClassValue(random.nextInt(2)));
    AutoTwinSVM tuner = new AutoTwinSVM();
    tuner.buildClassifier(train);
    assertThat(tuner.getMeasure("measureSelectionScore")).isLessThan(0.6);
    assertThat(
            Stream.of(tuner.distributionsForInstances(test))
                .mapToDouble(p -> Math.abs(p[0] - 0.5))
                .average()
                .orElseThrow())
        .isLessThan(0.1);
  }

  private static KernelClassifier pinball(String options, Instances data) throws Exception {
    return Schemes.train(LargeScalePinballTwinSVM.class, options, data);
  }

  private double accuracy(Classifier model) throws Exception {
    Evaluation evaluation = new Evaluation(train);
    evaluation.evaluateModel(model, test);
    return evaluation.pctCorrect();
  }

  private static Instances ring(int rows, long seed) {
    Random random = new Random(seed);
    Instances data = Data.header(12, 2);
    for (int i = 0; i < rows; i++) {
      double[] logs = Stream.generate(random::nextGaussian).limit(13).mapToDouble(x -> x).toArray();
      double[] values = Arrays.stream(logs).map(Math::exp).toArray();
      values[12] = Math.hypot(logs[0], logs[1]) > 1.18 ? 1 : 0;
      data.add(new DenseInstance(1, values));
    }
    return data;
  }
}
