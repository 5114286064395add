package twinsvm.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import twinsvm.bridge.options.BaseOption;
import twinsvm.selection.tuning.SearchResult.Axis;
import twinsvm.selection.tuning.SearchResult.Candidate;
import twinsvm.testing.Data;
import twinsvm.testing.Learner;
import twinsvm.testing.Numeric;
import twinsvm.testing.Schemes;
import weka.classifiers.Classifier;
import weka.classifiers.meta.AutoTune;
import weka.classifiers.semisupervised.LaplacianSVM;
import weka.classifiers.twin.TwinSVM;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;
import weka.gui.Logger;

/** Search spaces, and what the inner folds are given. */
class AutoTuneTest {
  private static final String TWIN = " -W weka.classifiers.twin.TwinSVM";

  static List<Class<? extends KernelScheme>> schemes() {
    return Schemes.ofType(KernelScheme.class);
  }

  @ParameterizedTest
  @MethodSource("schemes")
  void everySchemeDeclaresASpaceAndCanBeTuned(Class<? extends KernelScheme> type) throws Exception {
    Instances data =
        BagClassifier.class.isAssignableFrom(type)
            ? Data.reference("data/bags-train.arff")
            : KernelRegressor.class.isAssignableFrom(type)
                ? Numeric.mixed(30, 1)
                : Data.blobs(30, 3, 2, 1);
    AutoTune tuner = built("-budget 9 -folds 2 -W " + type.getName(), data);
    assertThat(tuner.winner()).isInstanceOf(type);
    assertThat(tuner.searchResult().axes()).anyMatch(axis -> !axis.name().equals("K"));
    assertThat(tuner.searchResult().candidates()).hasSize(4).allMatch(c -> c.score() >= 0);
  }

  @ParameterizedTest
  @MethodSource("twinsvm.testing.Learner#withoutPlanes")
  void tunesALearnerWithoutPlanesAndKeepsItsUnlabelledRows(Learner learner) throws Exception {
    Instances data = Data.blobs(40, 3, 2, 1);
    data.stream().skip(20).forEach(Instance::setClassMissing);
    AutoTune tuner =
        Schemes.create(AutoTune.class, "-folds 2 -budget 5 -W " + learner.type().getName());
    tuner.buildClassifier(data);
    assertThat(tuner.toString()).contains("selection scores", "unlabelled rows: 20", "calibrated");
    Classifier pasted = BaseOption.parse("-W", tuner.winnerCommandLine());
    assertThat(Utils.toCommandLine(pasted)).isEqualTo(Utils.toCommandLine(tuner.winner()));
  }

  @Test
  void aUsersSpaceReplacesTheSchemesAndKeepsTiesAndTheOtherOptions() throws Exception {
    AutoTune tuner =
        built(
            "-space \"c1=c2: 0.125, 0.5; N: 0, 2\"" + TWIN + " -- -c3 7", Data.blobs(40, 2, 2, 1));
    assertThat(tuner.searchResult().axes())
        .containsExactly(
            new Axis("c1=c2", List.of("0.125", "0.5")), new Axis("N", List.of("0", "2")));
    assertThat(tuner.searchResult().fits()).isEqualTo(4 * 5 + 1);
    TwinSVM winner = (TwinSVM) tuner.winner();
    assertThat(winner.getC2()).isEqualTo(winner.getC1()).isIn(0.125, 0.5);
    assertThat(winner.getC3()).isEqualTo(7);
    assertThat(tuner.getClassifier().toString()).contains("no model");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-space \"c9: 1\" | has no option -c9",
        "-space \"c1: 1, -2\" | -c1 takes a number > 0",
        "-space \"c1 1 2\" | a colon",
        "-space \"c1: 1; c2=c1: 2\" | twice",
        "-space \"c1=N: 1\" | another kind",
        "-W weka.classifiers.twin.AutoTwinSVM | no tuner itself"
      })
  void aBadSpaceOrSchemeIsRefusedInWords(String options, String cause) {
    assertThatThrownBy(() -> Schemes.create(AutoTune.class, options))
        .hasMessageContainingAll(options.substring(0, 2), cause);
  }

  @Test
  void aCollapsedCandidateLosesInSilence() throws Exception {
    AutoTune tuner = Schemes.create(AutoTune.class, "-space \"c1=c2: 1000, 0.05\"" + TWIN);
    List<String> logged = new CopyOnWriteArrayList<>();
    tuner.setLog(
        new Logger() {
          @Override
          public void logMessage(String message) {
            logged.add(message);
          }

          @Override
          public void statusMessage(String message) {}
        });
    tuner.buildClassifier(Data.imbalanced(200, 0.15, 1));
    assertThat(tuner.searchResult().candidates())
        .extracting(Candidate::collapsed)
        .containsExactly(false, true);
    assertThat(logged).isEmpty();
  }

  @Test
  void foldsAreStratifiedAndGetRawRowsAndEveryUnlabelledOne() throws Exception {
    Instances data = Data.imbalanced(80, 0.25, 1);
    Stream.of(data.subList(10, 20), data.subList(60, 80))
        .forEach(rows -> rows.forEach(Instance::setClassMissing));
    AutoTune tuner = Schemes.create(AutoTune.class, "-budget 11");
    tuner.setClassifier(new Spy());
    Spy.SEEN.clear();
    tuner.buildClassifier(data);
    assertThat(Spy.SEEN).hasSize(11);
    for (Instances fold : Spy.SEEN.subList(0, 10)) {
      assertThat(fold.attributeStats(3).nominalCounts).containsExactly(8, 32);
      assertThat(fold.attributeStats(3).missingCount).isEqualTo(30);
      assertThat(data.attributeToDoubleArray(0)).contains(fold.attributeToDoubleArray(0));
    }
    assertThat(Spy.SEEN.get(10)).hasSize(80);
  }

  /** Records what it is trained on. */
  public static final class Spy extends LaplacianSVM {
    private static final long serialVersionUID = 1;
    static final List<Instances> SEEN = new CopyOnWriteArrayList<>();

    @Override
    public void buildClassifier(Instances data) throws Exception {
      SEEN.add(data);
      super.buildClassifier(data);
    }
  }

  private static AutoTune built(String options, Instances data) throws Exception {
    AutoTune tuner = Schemes.create(AutoTune.class, options);
    tuner.buildClassifier(data);
    return tuner;
  }
}
