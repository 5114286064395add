package twinsvm;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher's exit code tells a script whether the run worked, whoever wrote the scheme. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
  @TempDir Path folder;
  private Path launcher = Path.of("weka").toAbsolutePath();
  private String javaOptions = "";

  @Test
  void exitsWithZeroOnlyAfterARunThatWorked() throws Exception {
    Files.writeString(
        folder.resolve("export.csv"), "\uFEFFgröße;class\n" + "1,5;0\n2,5;1\n".repeat(6));
    assertThat(launch(0, ".TwinSVM", "-t", "export.csv"))
        .contains("decimal commas", "größe", "100 ");
    assertThat(launch(1, ".LinearRegression", "-t", "export.csv", "-x", "99"))
        .contains("folds")
        .doesNotContain("\tat ");
    assertThat(launch(1, ".NoSuchScheme")).contains("no scheme or command");
  }

  @Test
  void predictsAMillionRowsInASmallHeap() throws Exception {
    Files.writeString(folder.resolve("train.csv"), "x,y\n" + "1,a\n9,b\n".repeat(6));
    launch(0, "train", "-t", "train.csv", "-d", "m.model", "-no-cv", "-W", ".TwinSVM");
    Files.write(
        folder.resolve("new.csv"),
        IntStream.rangeClosed(0, 1_000_000)
            .mapToObj(k -> k == 0 ? "id,x" : "r" + k + "," + k % 10)
            .toList());
    javaOptions = "-Xmx64m";
    launch(0, "predict", "-l", "m.model", "-T", "new.csv", "-o", "out.csv", "-no-probabilities");
    assertThat(Files.readAllLines(folder.resolve("out.csv")))
        .hasSize(1_000_001)
        .endsWith("r999999,b", "r1000000,a");
  }

  @Test
  void aBadJavaOptionIsNamedBeforeTheFirstBuild() throws Exception {
    launcher = Files.copy(launcher, folder.resolve("weka"));
    javaOptions = "-Xmx8gb";
    assertThat(launch(1, "list")).contains("JAVA_OPTS='-Xmx8gb'", "Invalid maximum heap size");
  }

  @Test
  void aSecondLaunchWaitsForTheOneThatBuilds() throws Exception {
    launcher = Files.copy(launcher, folder.resolve("weka"));
    Process builder = new ProcessBuilder("sleep", "2").start();
    Path lock = Files.createDirectory(folder.resolve("target")).resolve("launcher.lock");
    Files.writeString(lock, builder.pid() + "\n");
    // This ends the launch as soon as it has the lock.
    javaOptions = "-Xmx8gb";
    assertThat(launch(1, "list")).containsSubsequence("Waiting for another", "Java did not start");
    assertThat(builder.isAlive()).isFalse();
    assertThat(lock).doesNotExist();
  }

  private String launch(int exitCode, String... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of("bash", launcher.toString()));
    command.addAll(List.of(arguments));
    Path output = folder.resolve("output.txt");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("LC_ALL", "C");
    builder.environment().put("JAVA_OPTS", javaOptions);
    Process process = builder.redirectErrorStream(true).redirectOutput(output.toFile()).start();
    try {
      assertThat(process.waitFor(300, TimeUnit.SECONDS)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(process.exitValue()).as(Files.readString(output)).isEqualTo(exitCode);
    return Files.readString(output);
  }
}
