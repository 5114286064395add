package twinsvm.bench;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Runs a script of src/bench/python, with the interpreter that TWINSVM_PYTHON names. */
public final class PythonPeer {
  private static final String PYTHON = System.getenv().getOrDefault("TWINSVM_PYTHON", "python3");

  private PythonPeer() {}

  /** Throws what makes the benchmark skip a suite, unless Python finds these modules. */
  public static void require(String... modules) throws NoSuchFileException, InterruptedException {
    if (!has(modules)) {
      throw new NoSuchFileException(
          String.join(", ", modules),
          null,
          PYTHON
              + " lacks this peer. Install the peers with 'micromamba create -p DIR -c conda-forge"
              + " scikit-learn-intelex lightgbm catboost pandas', and set"
              + " TWINSVM_PYTHON=DIR/bin/python.");
    }
  }

  public static boolean has(String... modules) throws InterruptedException {
    String probe =
        "import sys, importlib.util as u; sys.exit(not all(map(u.find_spec, sys.argv[1:])))";
    List<String> command = new ArrayList<>(List.of(PYTHON, "-c", probe));
    command.addAll(List.of(modules));
    try {
      return new ProcessBuilder(command).redirectError(Redirect.DISCARD).start().waitFor() == 0;
    } catch (IOException noPython) {
      return false;
    }
  }

  /** The lines that the script prints. */
  public static List<String> run(String script, Object... arguments)
      throws IOException, InterruptedException {
    Path file = Path.of(System.getProperty("twinsvm.root", "."), "src/bench/python", script);
    List<String> command = new ArrayList<>(List.of(PYTHON, file.toString()));
    Stream.of(arguments).map(String::valueOf).forEach(command::add);
    Process process = new ProcessBuilder(command).redirectError(Redirect.INHERIT).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException("This command failed: " + command);
    }
    return output.lines().toList();
  }

  /** The numbers in a line, between spaces. */
  public static double[] numbers(String line) {
    return Stream.of(line.strip().split(" +")).mapToDouble(Double::parseDouble).toArray();
  }
}
