package twinsvm.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static twinsvm.testing.Close.assertClose;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import twinsvm.testing.Data;
import twinsvm.testing.Numeric;
import twinsvm.testing.ReferenceCase;
import twinsvm.testing.Schemes;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SerializationHelper;

/** What every clusterer promises. Its reference cases give it options and data that suit it. */
@ParameterizedClass(allowZeroInvocations = true)
@MethodSource("cases")
class ClustererContractTest {
  private final ReferenceCase expected;
  private final Instances train;
  private final Instances test;

  ClustererContractTest(ReferenceCase expected) throws Exception {
    this.expected = expected;
    train = unlabelled(Data.reference(expected.train()));
    test = unlabelled(Data.reference(expected.test()));
  }

  static Stream<ReferenceCase> cases() throws IOException {
    return ReferenceCase.forSchemesOf(KernelClusterer.class);
  }

  @Test
  void matchesTheCaseWithAnySeedAndLeavesTheDataAlone() throws Exception {
    String before = train.toString() + test;
    KernelClusterer scheme = train(expected.options() + " -S 7", train);
    assertClose(expected.values(), values(scheme, test), expected.tolerance());
    assertThat(scheme.numberOfClusters()).isEqualTo(expected.values()[0].length);
    for (int i = 0; i < test.size(); i++) {
      int cluster = (int) expected.predictions()[i];
      assertThat(scheme.clusterInstance(test.get(i))).isEqualTo(cluster);
      assertThat(scheme.distributionForInstance(test.get(i))[cluster]).isEqualTo(1);
    }
    assertThat(train.toString() + test).isEqualTo(before);
  }

  @Test
  void threadsAndSparsenessDoNotChangeTheModel() throws Exception {
    Instances data = unlabelled(Data.mixed(80, 1));
    assertThat(values(train(kernel() + " -num-slots 4", Data.sparse(data)), Data.sparse(data)))
        .isEqualTo(values(train(kernel() + " -num-slots 1", data), data));
  }

  @Test
  void degenerateDataGivesAUsableModel() throws Exception {
    for (Instances data :
        List.of(
            new Instances(train, 0, 1),
            new Instances(train, 0, 2),
            Numeric.changed(train, row -> row.setMissing(1)),
            Numeric.changed(train, row -> row.setValue(0, 7)))) {
      KernelClusterer scheme = train(expected.options(), data);
      for (Instance row : test) {
        assertThat(scheme.clusterInstance(row)).isBetween(0, scheme.numberOfClusters() - 1);
      }
      assertThat(scheme.toString()).contains("Kernel:").doesNotContain("NaN");
    }
  }

  @Test
  void badDataIsAWordedError() {
    assertThatThrownBy(() -> train("", new Instances(train, 0))).hasMessageContaining("Not enough");
    assertThatThrownBy(() -> train("", Data.blobs(10, 2, 2, 1))).hasMessageContaining("class");
    assertThatThrownBy(() -> train("", Numeric.changed(train, row -> row.setValue(0, 1 / 0.0))))
        .hasMessageContaining("'" + train.attribute(0).name() + "' holds Infinity");
  }

  @Test
  void anInterruptStopsTrainingAndLeavesNoModel() {
    KernelClusterer scheme = create(expected.options() + " -do-not-check-capabilities");
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> scheme.buildClusterer(train)).isInstanceOf(InterruptedException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(scheme.toString()).contains("no model");
    assertThatThrownBy(() -> scheme.clusterInstance(test.get(0))).hasMessageContaining("no model");
  }

  /**
   * Each file holds a clusterer, some rows and its values for them. Never rewrite or delete one.
   */
  @Test
  void aClustererSavedByAnEarlierReleaseStillWorks() throws Exception {
    String suffix = expected.options().contains("RBF") ? "-rbf.model" : ".model";
    requireOpens(expected.scheme() + suffix);
    requireOpens(expected.scheme() + "-with-means" + suffix);
  }

  private void requireOpens(String name) throws Exception {
    Path file = Path.of("src/test/resources/clusterers", name);
    if (Schemes.UPDATE && !Files.exists(file)) {
      KernelClusterer scheme = train(expected.options(), train);
      Instances rows = new Instances(test, 0, 6);
      Files.createDirectories(file.getParent());
      SerializationHelper.writeAll(
          file.toString(), new Object[] {scheme, rows, values(scheme, rows)});
    }
    assertThat(file).as("Run with -Dtwinsvm.update=true and commit the new file").exists();
    Object[] saved = SerializationHelper.readAll(file.toString());
    KernelClusterer scheme = (KernelClusterer) saved[0];
    assertClose((double[][]) saved[2], values(scheme, (Instances) saved[1]), 1e-9);
    assertThat(scheme.toString()).contains("Kernel:");
    assertThat(scheme.getOptions()).isEqualTo(create(expected.options()).getOptions());
  }

  private String kernel() {
    return expected.options().substring(expected.options().indexOf("-K "));
  }

  private KernelClusterer create(String options) {
    return Schemes.create(expected.type(KernelClusterer.class), options);
  }

  private KernelClusterer train(String options, Instances data) throws Exception {
    KernelClusterer scheme = create(options);
    scheme.buildClusterer(data);
    return scheme;
  }

  private static Instances unlabelled(Instances data) {
    data.setClassIndex(-1);
    return data;
  }

  private static double[][] values(KernelClusterer scheme, Instances data) throws Exception {
    double[][] values = new double[data.size()][];
    for (int i = 0; i < values.length; i++) {
      values[i] = scheme.decisionValues(data.get(i));
    }
    return values;
  }
}
