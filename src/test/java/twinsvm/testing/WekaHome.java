package twinsvm.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A fresh Weka home with the zip installed offline, whose programs each run in a new JVM. */
public record WekaHome(Path folder, String classPath) {

  /** How a program ended, and all that it printed. */
  public record Outcome(int status, String output) {}

  /** Takes Weka's own jar, and any beside it, from the given folder. */
  public static WekaHome install(Path folder, String wekaFolder, Path... moreClasses)
      throws Exception {
    List<String> jars = new ArrayList<>(jars(wekaFolder));
    jars("target/weka").stream()
        .filter(jar -> !jar.contains("weka-stable") && !jars.contains(jar))
        .forEach(jars::add);
    Stream.of(moreClasses).forEach(path -> jars.add(path.toString()));
    WekaHome home =
        new WekaHome(Files.createDirectories(folder), String.join(File.pathSeparator, jars));
    home.run("weka.core.WekaPackageManager", "-offline", "-install-package", "dist/twinSVM.zip");
    return home;
  }

  public Outcome run(String... arguments) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.add("-Dweka.packageManager.offline=true");
    command.add("-Djava.util.logging.config.file=src/build/quiet-logging.properties");
    command.addAll(List.of("-cp", classPath));
    command.addAll(List.of(arguments));
    Path output = folder.resolve("output.txt");
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(output.toFile());
    builder.environment().put("WEKA_HOME", folder.toString());
    Process process = builder.start();
    try {
      assertThat(process.waitFor(15, TimeUnit.MINUTES)).as("the program's end").isTrue();
    } finally {
      process.destroyForcibly();
    }
    return new Outcome(process.exitValue(), Files.readString(output));
  }

  private static List<String> jars(String folder) throws Exception {
    try (Stream<Path> files = Files.list(Path.of(folder))) {
      return files.map(Path::toString).toList();
    }
  }
}
