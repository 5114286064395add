package twinsvm.method.semi;

import static org.assertj.core.api.Assertions.assertThat;
import static twinsvm.testing.Close.assertClose;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import twinsvm.bridge.StrictClassifier;
import twinsvm.testing.Data;
import twinsvm.testing.Learner;
import weka.classifiers.semisupervised.LabelPropagation;
import weka.classifiers.semisupervised.LabelSpreading;
import weka.core.DenseInstance;
import weka.core.Instances;

/** The properties of label propagation and label spreading. */
class LabelGraphTest {
  private static final double NONE = Double.NaN;

  @ParameterizedTest
  @ValueSource(classes = {LabelPropagation.class, LabelSpreading.class})
  void oneLabelNamesEveryRowOfItsClusterHoweverLong(Class<? extends StrictClassifier> type)
      throws Exception {
    Instances chains =
        Data.of(
            2,
            IntStream.range(0, 600)
                .mapToObj(i -> new double[] {i / 2, 100 * (i % 2), i % 2})
                .toArray(double[][]::new));
    StrictClassifier scheme =
        new Learner(type, "-N 2 -neighbours 2").train("", Partly.labelled(chains, 2));
    double[][] found = scheme.distributionsForInstances(chains);
    for (int i = 0; i < found.length; i++) {
      assertThat(found[i][i % 2]).as("row " + i).isGreaterThan(0.99);
    }
  }

  @ParameterizedTest
  @ValueSource(classes = {LabelPropagation.class, LabelSpreading.class})
  void anOutlierFollowsItsNeighboursAndAnIslandGetsTheShares(Class<? extends StrictClassifier> type)
      throws Exception {
    double[][] rows = {
      {0, 0}, {1, 0}, {2, 0}, {3, NONE}, {50, 1}, {51, NONE}, {71, NONE}, {900, NONE}, {901, NONE}
    };
    Instances data = Data.of(2, rows);
    StrictClassifier scheme = new Learner(type, "-N 2 -sigma 1 -neighbours 0").train("", data);
    assertClose(new double[] {0, 1}, scheme.distributionForInstance(data.get(6)), 1e-6);
    assertClose(new double[] {0.75, 0.25}, scheme.distributionForInstance(data.get(7)), 1e-12);
    assertThat(scheme.toString()).contains("classes' shares: 2.").doesNotContain("WARNING");
    data.add(new DenseInstance(1, new double[] {-1e6, NONE}));
    assertClose(new double[] {1, 0}, scheme.distributionForInstance(data.lastInstance()), 1e-6);
  }

  @Test
  void propagationKeepsAWrongLabelAndSpreadingOutvotesIt() throws Exception {
    Instances data = Partly.labelled(Partly.moons(200, 1), 100);
    data.get(0).setClassValue(1);
    StrictClassifier propagation = new Learner(LabelPropagation.class, "").train("", data);
    for (int i = 0; i < 100; i++) {
      assertThat(propagation.distributionForInstance(data.get(i))[(int) data.get(i).classValue()])
          .isEqualTo(1);
    }
    assertThat(new Learner(LabelSpreading.class, "").train("", data).classifyInstance(data.get(0)))
        .isZero();
  }

  @Test
  void allNeighboursAreTheCompleteGraph() throws Exception {
    Instances data = Partly.labelled(Partly.moons(40, 2), 6);
    Learner learner = new Learner(LabelSpreading.class, "-sigma 0.4");
    assertClose(
        learner.train("-neighbours 0", data).distributionsForInstances(data),
        learner.train("-neighbours 1000", data).distributionsForInstances(data),
        1e-12);
  }
}
