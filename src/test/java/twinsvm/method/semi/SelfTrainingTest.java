package twinsvm.method.semi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static twinsvm.testing.Close.assertClose;

import java.util.Random;
import org.junit.jupiter.api.Test;
import twinsvm.bridge.KernelClassifier;
import twinsvm.math.Vectors;
import twinsvm.testing.Data;
import twinsvm.testing.Schemes;
import weka.classifiers.meta.FilteredClassifier;
import weka.classifiers.semisupervised.AdaptiveSelfTrainingSVM;
import weka.classifiers.semisupervised.ImprovedTransductiveSVM;
import weka.classifiers.semisupervised.SelfTrainingTransductiveSVM;
import weka.core.Instances;
import weka.filters.supervised.attribute.CommonSpatialPatterns;

class SelfTrainingTest {
  private static final String FIXED = " -N 2 -K \".RBFKernel -G 0.3\"";
  private static final String CSP =
      "weka.filters.supervised.attribute.CommonSpatialPatterns -channels 4 -pairs 1";
  private final Instances train = Partly.labelled(Data.blobs(120, 3, 2, 1), 11);
  private final Instances test = Data.blobs(40, 3, 2, 2);

  @Test
  void withoutTrustInItsOwnLabelsItIsTheSvmOfTheGivenOnes() throws Exception {
    double[] given = adaptive(FIXED, new Instances(train, 0, 11));
    assertClose(given, adaptive("-gamma 0" + FIXED, train), 1e-6);
    assertThat(Math.abs(adaptive(FIXED, train)[0] - given[0])).isGreaterThan(1e-3);
  }

  @Test
  void aLinearPlanePassesThroughTheOrigin() throws Exception {
    KernelClassifier scheme =
        Schemes.train(AdaptiveSelfTrainingSVM.class, "-N 2 -K .PolyKernel", train);
    assertThat(scheme.decisionValues(Data.of(2, new double[4]).get(0))).containsExactly(0);
  }

  @Test
  void swappingTheClassesNegatesAndTheOrderOfRowsDoesNotMatter() throws Exception {
    double[] f = adaptive("-ratio 0.3", train);
    assertClose(Vectors.scaled(-1, f), adaptive("-ratio 0.7", Data.swapped(train)), 1e-5);
    Instances shuffled = new Instances(train);
    shuffled.randomize(new Random(3));
    assertClose(f, adaptive("-ratio 0.3", shuffled), 1e-5);
  }

  @Test
  void theRatioNeedsTwoClasses() {
    assertThatThrownBy(() -> adaptive("-ratio 0.3", Data.blobs(30, 3, 3, 1)))
        .hasMessageContaining("-ratio");
  }

  @Test
  void oneRoundIsTheImprovedSvmOnTheFilteredData() throws Exception {
    Instances trials = Data.reference("data/trials-train.arff");
    FilteredClassifier expected = new FilteredClassifier();
    expected.setFilter(Schemes.create(CommonSpatialPatterns.class, "-channels 4 -pairs 1"));
    expected.setClassifier(Schemes.create(ImprovedTransductiveSVM.class, "-rho 2"));
    expected.buildClassifier(trials);
    KernelClassifier scheme =
        Schemes.train(
            SelfTrainingTransductiveSVM.class, "-rho 2 -rounds 1 -F \"" + CSP + "\"", trials);
    assertClose(
        expected.distributionsForInstances(trials),
        scheme.distributionsForInstances(trials),
        1e-12);
  }

  @Test
  void aRefusedRowSpoilsNoLaterPrediction() throws Exception {
    Instances trials = Data.reference("data/trials-train.arff");
    KernelClassifier scheme =
        Schemes.train(SelfTrainingTransductiveSVM.class, "-F \"" + CSP + "\"", trials);
    double[][] before = scheme.distributionsForInstances(trials);
    Instances broken = new Instances(trials);
    broken.get(3).setMissing(5);
    assertThatThrownBy(() -> scheme.distributionsForInstances(broken))
        .hasMessageContaining("'x6' is missing");
    assertThat(scheme.distributionsForInstances(trials)).isEqualTo(before);
  }

  @Test
  void aFilterThatDropsRowsIsRefused() {
    String filter = "-F \"weka.filters.unsupervised.instance.RemoveWithValues -C 1 -S 0\"";
    assertThatThrownBy(() -> Schemes.train(SelfTrainingTransductiveSVM.class, filter, train))
        .hasMessageContaining("removes rows");
  }

  @Test
  void roundsChooseTheTypicalRowsAndNoticeASetback() {
    int[] labels = {0, 1, -1, -1, -1, -1, -1};
    PseudoLabels verdicts =
        new PseudoLabels(
            labels, new int[] {0, 1, 0, 0, 0, 1, 1}, new double[] {2, 1, 9, 2.5, 0, 0.2, 3});
    assertThat(verdicts.extended(0.5)).containsExactly(0, 1, -1, 0, -1, -1, 1);
    assertThat(verdicts.extended(0.4)).isEqualTo(labels);
    PseudoLabels worse =
        new PseudoLabels(labels, new int[] {0, 0, 0, 0, 0, 1, 1}, verdicts.margins());
    assertThat(worse.isMuchWorseThan(verdicts) && worse.repeats(verdicts)).isTrue();
    assertThat(worse.extended(1)).isEqualTo(labels);
  }

  private double[] adaptive(String options, Instances data) throws Exception {
    return Partly.scores(Schemes.train(AdaptiveSelfTrainingSVM.class, options, data), test);
  }
}
