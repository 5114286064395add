package twinsvm.bench;

import java.io.Serializable;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import weka.core.SerializationHelper;

/** Runs work in a fresh JVM, which has the launcher's flags and a heap limit of its own. */
public final class Fork {
  private Fork() {}

  /** The work. A lambda will do, if what it captures and returns is serialisable. */
  public interface Job<T> extends Serializable {
    T run() throws Exception;
  }

  public static <T> T run(int heapMegabytes, Class<T> type, Job<T> job) throws Exception {
    Path file = Files.createTempFile("twinsvm-job", ".bin");
    try {
      SerializationHelper.write(file.toString(), job);
      List<String> command = new ArrayList<>();
      command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
      command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
      command.addAll(
          List.of("-Xmx" + heapMegabytes + "m", "-cp", System.getProperty("java.class.path")));
      command.addAll(List.of(Fork.class.getName(), file.toString()));
      Process child = new ProcessBuilder(command).inheritIO().start();
      if (child.waitFor() != 0) {
        throw new IllegalStateException("The trial failed; its messages are above.");
      }
      return type.cast(SerializationHelper.read(file.toString()));
    } finally {
      Files.deleteIfExists(file);
    }
  }

  /** Replaces the job in a file by its result. */
  public static void main(String[] args) throws Exception {
    SerializationHelper.write(args[0], ((Job<?>) SerializationHelper.read(args[0])).run());
  }
}
