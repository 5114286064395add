package twinsvm.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static twinsvm.testing.Close.assertClose;
import static twinsvm.testing.Learner.values;

import java.util.Arrays;
import java.util.Collections;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import twinsvm.testing.Data;
import twinsvm.testing.Learner;
import weka.classifiers.Evaluation;
import weka.classifiers.meta.HideLabels;
import weka.core.Instances;
import weka.core.SerializedObject;
import weka.core.Utils;
import weka.core.WeightedInstancesHandler;

/** What every classifier promises. */
@ParameterizedClass
@MethodSource("setups")
class ClassifierContractTest {
  private final Learner setup;
  private final Instances train = Data.mixed(90, 1);
  private final Instances test = Data.mixed(70, 2);

  ClassifierContractTest(Learner setup) {
    this.setup = setup;
  }

  static Stream<Learner> setups() {
    return Learner.all();
  }

  @Test
  void learnsSavesAndLeavesTheDataAlone() throws Exception {
    String before = train.toString() + test;
    StrictClassifier scheme = setup.train("", train);
    Evaluation evaluation = new Evaluation(train);
    evaluation.evaluateModel(scheme, test);
    assertThat(evaluation.pctCorrect()).isGreaterThan(75);
    assertThat(evaluation.areaUnderROC(0)).isGreaterThan(0.85);
    assertThat(train.toString() + test).isEqualTo(before);

    StrictClassifier copy = (StrictClassifier) new SerializedObject(scheme).getObject();
    assertThat(copy.distributionsForInstances(test))
        .isEqualTo(scheme.distributionsForInstances(test));
    assertThat(copy.toString())
        .isEqualTo(scheme.toString())
        .contains(setup.hasPlanes() ? "Kernel:" : "Labelled rows:")
        .doesNotContain("NaN");
  }

  @Test
  void threadsDoNotChangeTheModel() throws Exception {
    assumeTrue(setup.takes("-num-slots"), "It has no threads of its own");
    // Enough rows for several blocks, and for the solvers of large problems.
    Instances large = Data.blobs(4500, 4, 2, 3);
    String basis = setup.options().isEmpty() ? "" : " -landmarks 60";
    assertThat(values(setup.train("-num-slots 4" + basis, large), large))
        .isEqualTo(values(setup.train("-num-slots 1" + basis, large), large));
    Instances three = Data.blobs(90, 4, 3, 3);
    assertThat(setup.train("-num-slots 4", three).distributionsForInstances(three))
        .isEqualTo(setup.train("-num-slots 1", three).distributionsForInstances(three));
  }

  @Test
  void sparseEqualsDense() throws Exception {
    for (int scaling = 0; scaling < 3; scaling++) {
      assertThat(values(setup.train("-N " + scaling, Data.sparse(train)), Data.sparse(test)))
          .isEqualTo(values(setup.train("-N " + scaling, train), test));
    }
  }

  @Test
  void batchEqualsSingleAndThePredictionIsTheMostProbableClass() throws Exception {
    for (String options : new String[] {"", "-multiclass one-vs-rest"}) {
      Instances data = Data.blobs(120, 4, options.isEmpty() ? 4 : 3, 4);
      StrictClassifier scheme = setup.train(options, data);
      double[][] batch = scheme.distributionsForInstances(data);
      int right = 0;
      for (int i = 0; i < batch.length; i++) {
        assertThat(scheme.distributionForInstance(data.get(i))).isEqualTo(batch[i]);
        assertThat(Utils.sum(batch[i])).isCloseTo(1, within(1e-12));
        double[] scores = values(scheme, data.get(i));
        assertThat(scores).hasSize(data.numClasses());
        assertThat(scheme.classifyInstance(data.get(i)))
            .isEqualTo(Utils.maxIndex(batch[i]))
            .isEqualTo(Utils.maxIndex(scores));
        right += Utils.maxIndex(batch[i]) == data.get(i).classValue() ? 1 : 0;
      }
      assertThat(right).isGreaterThan(90);
      // A model with a value of its own for each training row puts many of those on the margin.
      double[][] fresh = scheme.distributionsForInstances(Data.blobs(120, 4, data.numClasses(), 5));
      assertThat(Arrays.stream(fresh).mapToDouble(p -> p[0]).distinct().count())
          // Votes, and neighbours that all agree, give fewer grades than a plane does.
          .isGreaterThan(setup.hasPlanes() ? 100 : 10);
    }
  }

  @Test
  void weightTwoIsTheRowTwiceWhereWeightsAreDeclared() throws Exception {
    assumeFalse(setup.type() == HideLabels.class, "It hides rows, and only passes weights on");
    Instances weighted = Data.imbalanced(60, 0.4, 5);
    Instances repeated = new Instances(weighted);
    Instances plain = new Instances(weighted);
    for (int i = 0; i < weighted.size(); i += 4) {
      repeated.add(weighted.get(i));
      weighted.get(i).setWeight(2);
    }
    boolean declared = setup.create("") instanceof WeightedInstancesHandler;
    if (!declared) {
      assertThatThrownBy(() -> setup.train("", weighted)).hasMessageContaining("Resample");
    }
    StrictClassifier scheme =
        setup.train(declared ? "-N 2" : "-N 2 -do-not-check-capabilities", weighted);
    Instances equivalent = declared ? repeated : plain;
    assertClose(values(setup.train("-N 2", equivalent), plain), values(scheme, plain), 1e-4);
  }

  @Test
  void describesItselfBeforeTraining() {
    StrictClassifier scheme = setup.create("");
    assertThat(scheme.globalInfo()).contains(scheme.getTechnicalInformation().toString());
    assertThat(scheme.toString()).contains("no model");
    assertThatThrownBy(() -> values(scheme, test.get(0))).hasMessageContaining("no model");
  }

  @Test
  void aModelOfPlanesMeasuresItsSolver() throws Exception {
    assumeTrue(setup.hasPlanes(), "It has no such solver");
    KernelClassifier scheme = (KernelClassifier) setup.create("");
    assertThat(Collections.list(scheme.enumerateMeasures()))
        .contains("measureRowsKept", "measurePasses", "measureGap");
    assertThat(scheme.getMeasure("measureGap")).isNaN();
    scheme.buildClassifier(train);
    assertThat(scheme.getMeasure("measureRowsKept")).isBetween(0.0, 90.0);
    assertThat(scheme.getMeasure("measurePasses")).isNotNegative();
  }

  @Test
  void anInterruptStopsTraining() {
    StrictClassifier scheme = setup.create("-do-not-check-capabilities");
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> scheme.buildClassifier(train))
        .isInstanceOf(InterruptedException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
