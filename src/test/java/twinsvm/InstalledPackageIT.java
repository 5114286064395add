package twinsvm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The zip as a user meets it: installed offline in a fresh Weka home, each step in a new JVM. */
class InstalledPackageIT {
  private static final String TRAIN = "src/test/resources/reference/data/binary-train.arff";
  private static final String TEST = "src/test/resources/reference/data/binary-test.arff";

  @TempDir Path home;
  private String classPath = "";

  @ParameterizedTest
  @ValueSource(strings = {"target/weka", "target/weka-oldest"})
  void installsTrainsSavesAndLoads(String wekaFolder) throws Exception {
    List<String> jars = new ArrayList<>(jars(wekaFolder, true));
    jars.addAll(jars("target/weka", false));
    classPath = String.join(File.pathSeparator, jars);
    java("weka.core.WekaPackageManager", "-offline", "-install-package", "dist/twinSVM.zip");
    assertThat(java("weka.core.WekaPackageManager", "-offline", "-list-packages", "installed"))
        .contains("twinSVM");

    String scheme = ".LargeScalePinballTwinSVM";
    assertSavedModelPredictsAlike(scheme, "-K", ".AutoRBFKernel");
    assertSavedModelPredictsAlike(
        ".FilteredClassifier", "-F", ".Standardize", "-W", scheme, "--", "-K", ".Puk");
    assertThat(java("weka.Run", scheme, "-t", TRAIN, "-c1", "abc"))
        .contains("Option -c1")
        .doesNotContain("\tat ");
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

  private static List<String> jars(String folder, boolean weka) throws Exception {
    try (Stream<Path> files = Files.list(Path.of(folder))) {
      return files
          .filter(f -> f.getFileName().toString().startsWith("weka-stable") == weka)
          .map(Path::toString)
          .toList();
    }
  }

  private String java(String... arguments) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-Dweka.packageManager.offline=true");
    command.add("-Djava.util.logging.config.file=src/build/quiet-logging.properties");
    command.addAll(List.of("-cp", classPath));
    command.addAll(List.of(arguments));
    Path output = home.resolve("output.txt");
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(output.toFile());
    builder.environment().put("WEKA_HOME", home.toString());
    Process process = builder.start();
    try {
      assertThat(process.waitFor(120, TimeUnit.SECONDS)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    return Files.readString(output);
  }
}
