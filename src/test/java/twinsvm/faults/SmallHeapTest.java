package twinsvm.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Every scheme on large data in a heap of 256 MB. It trains or names a flag to change, and is never
 * deaf to Stop for a second. To stay quick, each fit is stopped after its first moments. With
 * -Dtwinsvm.seconds=600 all run to their end, which takes a quarter of an hour.
 */
class SmallHeapTest {
  private static List<String> lines = List.of();
  private static boolean exitedSoon;

  @BeforeAll
  static void runTheProgram(@TempDir Path folder) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx256m", "-XX:ActiveProcessorCount=2", "-Djava.awt.headless=true"));
    System.getProperties().stringPropertyNames().stream()
        .filter(name -> name.startsWith("twinsvm.") || name.startsWith("weka."))
        .forEach(name -> command.add("-D" + name + "=" + System.getProperty(name)));
    command.addAll(
        List.of("-cp", System.getProperty("java.class.path"), SmallHeap.class.getName()));
    command.addAll(List.of("sparse", "identifier", "linear", "rbf", "thousand"));
    Process process =
        new ProcessBuilder(command).redirectError(folder.resolve("errors.txt").toFile()).start();
    try {
      lines = process.inputReader().lines().takeWhile(line -> !line.equals(SmallHeap.END)).toList();
      // Idle workers end after a minute, so an exit well before that proves them no hindrance.
      exitedSoon = process.waitFor(45, TimeUnit.SECONDS);
    } finally {
      process.destroyForcibly();
    }
    lines.forEach(System.out::println);
    assertThat(lines)
        .as(Files.readString(folder.resolve("errors.txt")))
        .anyMatch(line -> line.contains(" thousand: "));
  }

  @ParameterizedTest
  @ValueSource(strings = {"sparse", "identifier", "linear", "rbf", "thousand"})
  void noSchemeIsAtFault(String name) {
    assertThat(lines).filteredOn(line -> line.startsWith("FAULT " + name + ":")).isEmpty();
  }

  @Test
  void aProgramThatHasTrainedExitsByItself() {
    assertThat(exitedSoon).isTrue();
  }
}
