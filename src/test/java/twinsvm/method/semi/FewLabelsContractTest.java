package twinsvm.method.semi;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import twinsvm.bridge.StrictClassifier;
import twinsvm.testing.Data;
import twinsvm.testing.Learner;
import weka.classifiers.Evaluation;
import weka.core.Instances;

/** What the semi-supervised classifiers without planes promise about unlabelled rows. */
@ParameterizedClass(allowZeroInvocations = true)
@MethodSource("learners")
class FewLabelsContractTest {
  private final Learner learner;
  private final Instances partly = Partly.labelled(Data.blobs(150, 4, 3, 1), 36);
  private final Instances test = Data.blobs(150, 4, 3, 2);

  FewLabelsContractTest(Learner learner) {
    this.learner = learner;
  }

  static Stream<Learner> learners() {
    return Learner.withoutPlanes();
  }

  @Test
  void learnsFromTheUnlabelledRowsAndLeavesThemAlone() throws Exception {
    String before = partly.toString();
    StrictClassifier scheme = learner.train("-N 2", partly);
    assertThat(partly.toString()).isEqualTo(before);
    assertThat(scheme.toString())
        .contains("Labelled rows: 36; unlabelled rows: 114")
        .doesNotContain("WARNING");
    Evaluation evaluation = new Evaluation(test);
    evaluation.evaluateModel(scheme, test);
    assertThat(evaluation.pctCorrect()).isGreaterThan(80);
    StrictClassifier without = learner.train("-N 2", new Instances(partly, 0, 36));
    assertThat(scheme.distributionsForInstances(test))
        .isNotEqualTo(without.distributionsForInstances(test));
  }

  @Test
  void theModelIsTheSameForSparseRowsAndAnyThreads() throws Exception {
    Instances data = Partly.labelled(Data.mixed(60, 4), 20);
    assertThat(learner.train("-num-slots 4", Data.sparse(data)).distributionsForInstances(data))
        .isEqualTo(learner.train("-num-slots 1", data).distributionsForInstances(data));
  }

  @Test
  void theClassMayComeFirstAndManyThreadsMayPredict() throws Exception {
    Instances data = new Instances(partly);
    data.insertAttributeAt(partly.classAttribute().copy("first"), 0);
    data.forEach(row -> row.setValue(0, row.classValue()));
    data.setClassIndex(0);
    data.deleteAttributeAt(data.numAttributes() - 1);
    StrictClassifier scheme = learner.train("", data);
    double[][] together =
        IntStream.range(0, data.size())
            .parallel()
            .mapToObj(i -> predict(scheme, data, i))
            .toArray(double[][]::new);
    assertThat(together).isEqualTo(learner.train("", partly).distributionsForInstances(partly));
  }

  private static double[] predict(StrictClassifier scheme, Instances data, int row) {
    try {
      return scheme.distributionForInstance(data.get(row));
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }
}
