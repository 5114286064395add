package twinsvm.bench;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The commands name-train and name-predict of LIBSVM or LIBLINEAR, timed without their files. */
record NativeProgram(String name, String debianPackage) {

  void require() throws NoSuchFileException {
    if (Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .noneMatch(folder -> Files.isExecutable(Path.of(folder, name + "-train")))) {
      throw new NoSuchFileException(
          name + "-train",
          null,
          "this peer is not on the PATH. On Debian or Ubuntu: sudo apt-get install "
              + debianPackage);
    }
  }

  /**
   * Both programs read their file twice and then solve, and they create the model file when done.
   * Linux counts the bytes that a process has read; elsewhere the reading is timed too.
   */
  Cost train(List<String> flags, Path data, Path model) throws IOException, InterruptedException {
    Files.deleteIfExists(model);
    List<String> command = new ArrayList<>(List.of(name + "-train", "-q"));
    command.addAll(flags);
    command.addAll(List.of(data.toString(), model.toString()));
    Process process = start(command);
    while (bytesRead(process) < 2 * Files.size(data) && !Files.exists(model)) {
      process.waitFor(1, TimeUnit.MILLISECONDS);
    }
    long start = System.nanoTime();
    double firstCpu = cpuSeconds(process, 0);
    double cpu = firstCpu;
    while (!Files.exists(model) && !process.waitFor(2, TimeUnit.MILLISECONDS)) {
      cpu = cpuSeconds(process, cpu);
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    finish(process, command);
    return new Cost(seconds, cpu - firstCpu, Double.NaN);
  }

  /** The wall time of the whole command. */
  double predict(Path data, Path model, Path out) throws IOException, InterruptedException {
    List<String> command =
        List.of(name + "-predict", "-q", data.toString(), model.toString(), out.toString());
    Process process = start(command);
    long start = System.nanoTime();
    finish(process, command);
    return (System.nanoTime() - start) / 1e9;
  }

  private static Process start(List<String> command) throws IOException {
    return new ProcessBuilder(command)
        .redirectOutput(Redirect.DISCARD)
        .redirectError(Redirect.INHERIT)
        .start();
  }

  private static void finish(Process process, List<String> command) throws InterruptedException {
    if (process.waitFor() != 0) {
      throw new IllegalStateException("This command failed: " + command);
    }
  }

  private static long bytesRead(Process process) {
    try {
      String first = Files.readAllLines(Path.of("/proc/" + process.pid() + "/io")).get(0);
      return process.isAlive() ? Long.parseLong(first.replaceAll("\\D", "")) : Long.MAX_VALUE;
    } catch (IOException endedOrNotLinux) {
      return Long.MAX_VALUE;
    }
  }

  private static double cpuSeconds(Process process, double otherwise) {
    return process
        .info()
        .totalCpuDuration()
        .map(Duration::toMillis)
        .map(millis -> millis / 1e3)
        .orElse(otherwise);
  }
}
