package twinsvm;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import twinsvm.testing.DataBytes;
import twinsvm.testing.WekaHome;
import twinsvm.testing.Workbooks;
import weka.classifiers.Classifier;
import weka.classifiers.rules.ZeroR;
import weka.core.converters.ConverterUtils.DataSource;
import weka.experiment.Experiment;
import weka.experiment.InstancesResultListener;

/** The zip as a user meets it: installed offline in a fresh Weka home, each step in a new JVM. */
class InstalledPackageIT {
  private static final String TRAIN = "src/test/resources/reference/data/binary-train.arff";
  private static final String TEST = "src/test/resources/reference/data/binary-test.arff";

  @TempDir Path home;
  private WekaHome installed;

  @ParameterizedTest
  @ValueSource(strings = {"target/weka", "target/weka-oldest"})
  void installsTrainsSavesAndLoads(String wekaFolder) throws Exception {
    installed = WekaHome.install(home, wekaFolder);
    assertThat(java("weka.core.WekaPackageManager", "-offline", "-list-packages", "installed"))
        .contains("twinSVM");

    String scheme = ".LargeScalePinballTwinSVM";
    assertSavedModelPredictsAlike(scheme, "-K", ".AutoRBFKernel");
    assertSavedModelPredictsAlike(
        ".FilteredClassifier", "-F", ".Standardize", "-W", scheme, "--", "-K", ".Puk");
    assertThat(java("weka.Run", scheme, "-t", TRAIN, "-c1", "abc"))
        .contains("Option -c1")
        .doesNotContain("\tat ");

    assertThat(java("weka.Run", ".ZeroR", "-t", TRAIN, "-no-cv"))
        .contains("G-mean", "Balanced accuracy");
    assertExperimentWithoutTheirColumnsRuns();

    for (String ending : List.of("tsv", "csv")) {
      Path table = Files.writeString(home.resolve("table." + ending), "x;y\n1;a\n");
      assertThat(java("weka.Run", "-no-scan", "weka.filters.AllFilter", "-i", table.toString()))
          .as("Our loader takes .tsv, and leaves .csv to Weka's")
          .contains(ending.equals("tsv") ? "@attribute x numeric" : "@attribute x;y");
    }

    assertCommandsWorkWithoutTheLauncher();
  }

  private void assertCommandsWorkWithoutTheLauncher() throws Exception {
    byte[] book = new Workbooks().sheet("Data", "x|y\n" + "1|a\n9|b\n".repeat(6)).bytes();
    String table = Files.write(home.resolve("table.xlsx"), book).toString();
    byte[] rows = DataBytes.packed("id,x\n007,9\n".getBytes(StandardCharsets.UTF_8), "bz2");
    String packed = Files.write(home.resolve("new.csv.bz2"), rows).toString();
    String model = home.resolve("table.model").toString();
    assertThat(tool("train", "-t", table, "-d", model, "-W", ".TwinSVM"))
        .contains("Accuracy", "java weka.Run .TwinSVMTool predict");
    assertThat(tool("predict", "-l", model, "-T", packed)).contains("id,prediction,", "\n007,b,");
    assertThat(tool("list")).contains(".AutoTwinSVM");
    assertThat(tool("--version")).containsPattern("twinSVM \\d");
    assertThat(installed.run("weka.Run", ".TwinSVMTool", ".TwinSMV").output())
        .containsPattern("Did you mean.*TwinSVM");

    Path picture = home.resolve("picture.svg");
    String saved = home.resolve("saved.model").toString();
    tool("plot", "-l", saved, "-t", TRAIN, "-view", "regions", "-o", picture.toString());
    assertThat(Files.readString(picture)).contains("decision regions", "plane 1 (pos)");
  }

  private String tool(String... arguments) throws Exception {
    Stream<String> start =
        Stream.of("-Djava.awt.headless=true", "weka.Run", "-no-scan", "weka.tools.TwinSVMTool");
    return java(Stream.concat(start, Stream.of(arguments)).toArray(String[]::new));
  }

  private void assertExperimentWithoutTheirColumnsRuns() throws Exception {
    Experiment older = Experiment.read("src/test/resources/experiments/format-1.exp");
    Path results = home.resolve("results.arff");
    ((InstancesResultListener) older.getResultListener()).setOutputFile(results.toFile());
    older.setPropertyArray(new Classifier[] {new ZeroR()});
    String file = home.resolve("older.exp").toString();
    Experiment.write(file, older);
    java("weka.experiment.Experiment", "-l", file, "-r");
    assertThat(DataSource.read(results.toString())).isNotEmpty();
  }

  private void assertSavedModelPredictsAlike(String scheme, String... options) throws Exception {
    String model = home.resolve("saved.model").toString();
    List<String> training =
        new ArrayList<>(
            List.of("weka.Run", scheme, "-t", TRAIN, "-T", TEST, "-d", model, "-p", "0"));
    training.addAll(List.of(options));
    String trained = java(training.toArray(String[]::new));
    assertThat(trained).contains("1:pos", "2:neg").doesNotContain("Exception");
    assertThat(java("weka.Run", scheme, "-l", model, "-T", TEST, "-p", "0")).isEqualTo(trained);
  }

  private String java(String... arguments) throws Exception {
    return installed.run(arguments).output();
  }
}
