package twinsvm.method.semi;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import twinsvm.bridge.KernelClassifier;
import twinsvm.bridge.SemiSupervisedClassifier;
import twinsvm.bridge.options.SelfScalingKernel;
import twinsvm.math.Vectors;
import twinsvm.testing.Data;
import twinsvm.testing.Schemes;
import weka.core.Instances;

/** What every semi-supervised classifier promises about unlabelled rows. */
@ParameterizedClass(allowZeroInvocations = true)
@MethodSource("setups")
class SemiSupervisedContractTest {
  private final Schemes.Setup setup;

  SemiSupervisedContractTest(Schemes.Setup setup) {
    this.setup = setup;
  }

  static Stream<Schemes.Setup> setups() {
    return Schemes.classifiers()
        .filter(s -> SemiSupervisedClassifier.class.isAssignableFrom(s.type()));
  }

  @Test
  void countsTheRowsAndPredictsUnseenOnes() throws Exception {
    KernelClassifier scheme = setup.train("", Partly.labelled(Data.blobs(120, 3, 2, 1), 20));
    assertThat(scheme.toString())
        .contains("Labelled rows: 20; unlabelled rows: 100")
        .doesNotContain("WARNING");
    assertThat(Partly.accuracy(scheme, Data.blobs(200, 3, 2, 2))).isGreaterThan(85);
  }

  @Test
  void unlabelledRowsReachTheContestsOfManyClasses() throws Exception {
    Instances data = Partly.labelled(Data.blobs(90, 3, 3, 3), 30);
    Instances labelled = new Instances(data, 0, 30);
    String fixed =
        setup.create("").getKernel() instanceof SelfScalingKernel
            ? " -K \".RBFKernel -G 0.2\""
            : "";
    for (String rule : new String[] {"one-vs-one", "one-vs-rest"}) {
      // With fixed scales, only the method itself can see the unlabelled rows.
      String options = "-N 2 -multiclass " + rule + fixed;
      KernelClassifier with = Schemes.train(setup.type(), options, data);
      KernelClassifier without = Schemes.train(setup.type(), options, labelled);
      assertThat(with.toString()).contains("unlabelled rows: 60");
      double[] difference = Partly.scores(with, data);
      Vectors.addScaled(difference, -1, Partly.scores(without, data));
      assertThat(Vectors.norm(difference)).isGreaterThan(1e-3);
    }
  }

  @Test
  void sparseRowsAndDegenerateUnlabelledOnesAreUsable() throws Exception {
    Instances data = Partly.labelled(Data.mixed(60, 4), 16);
    assertThat(Schemes.values(setup.train("", Data.sparse(data)), data))
        .isEqualTo(Schemes.values(setup.train("", data), data));
    Instances alike = new Instances(data, 0, 16);
    for (int copies = 1; copies <= 25; copies++) {
      alike.add(data.get(20));
      if (copies == 1 || copies == 25) {
        assertThat(Vectors.sum(Partly.scores(setup.train("", alike), data))).isFinite();
      }
    }
  }
}
