package twinsvm;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher's exit code tells a script whether the run worked, whoever wrote the scheme. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
  @TempDir Path folder;

  @Test
  void exitsWithZeroOnlyAfterARunThatWorked() throws Exception {
    Files.writeString(
        folder.resolve("export.csv"), "\uFEFFgröße;class\n" + "1,5;0\n2,5;1\n".repeat(6));
    assertThat(launch(0, ".TwinSVM", "-t", "export.csv"))
        .contains("decimal commas", "* größe", "100 ");
    assertThat(launch(1, ".LinearRegression", "-t", "export.csv", "-x", "99"))
        .contains("folds")
        .doesNotContain("\tat ");
    assertThat(launch(1, ".NoSuchScheme")).contains("no scheme or command");
  }

  private String launch(int exitCode, String... arguments) throws Exception {
    List<String> command =
        new ArrayList<>(List.of("bash", Path.of("weka").toAbsolutePath().toString()));
    command.addAll(List.of(arguments));
    Path output = folder.resolve("output.txt");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("LC_ALL", "C");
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
