package twinsvm.spark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Other JVMs, which stay on the loopback address as the tests' own does. */
final class Jvm {
  private Jvm() {}

  static ProcessBuilder with(String classPath, Path log, String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "@src/spark/java.options",
                "-Dlog4j2.configurationFile=src/spark/quiet-log4j2.properties",
                "-cp",
                classPath));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
  }
}
