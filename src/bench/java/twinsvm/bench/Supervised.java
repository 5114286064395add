package twinsvm.bench;

import java.lang.reflect.Modifier;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import twinsvm.bridge.KernelClassifier;
import weka.classifiers.Classifier;
import weka.core.Capabilities.Capability;
import weka.core.OptionHandler;

/**
 * One of the package's classifiers of plain rows, to be trained with every label.
 *
 * @param command its name as {@link Trial#scheme} takes it
 * @param takesKernel whether it has the option -K
 */
public record Supervised(String command, boolean takesKernel) {
  /** The peer. It gets our encoded numbers and the same gamma. */
  public static final Supervised SMO = new Supervised("functions.SMO", true);

  /** Wrappers, and learners from bags, live in packages of their own. */
  private static final Pattern CLASS_FILE = Pattern.compile("(?!meta/|mi/)([\\w/]+)\\.class");

  /** Those that ignore unlabelled rows, by name. */
  public static List<Supervised> all() throws Exception {
    return withSemiSupervised().stream()
        .filter(s -> !s.command.startsWith("semisupervised."))
        .toList();
  }

  /** All of them, by name. They are found in the package's jar, so a new one needs no entry. */
  public static List<Supervised> withSemiSupervised() throws Exception {
    Path source =
        Path.of(KernelClassifier.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    if (Files.isDirectory(source)) {
      return under(source.resolve("weka/classifiers"));
    }
    try (FileSystem jar = FileSystems.newFileSystem(source)) {
      return under(jar.getPath("weka/classifiers"));
    }
  }

  public String name() {
    return command.substring(command.lastIndexOf('.') + 1);
  }

  /** At its defaults, with the RBF or the linear kernel if it takes one. */
  public Result trial(boolean rbf, Split split) throws Exception {
    if (!equals(SMO)) {
      // Not every scheme's default kernel is linear.
      String kernel = rbf ? " -K .AutoRBFKernel" : " -K .PolyKernel";
      return Trial.here(split, command + (takesKernel ? kernel : ""));
    }
    try (Peers peers = new Peers(split)) {
      return Trial.here(peers.encoded(), command + (rbf ? peers.wekaRbfOptions() : " -N 2"));
    }
  }

  private static List<Supervised> under(Path folder) throws Exception {
    List<Supervised> found = new ArrayList<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.toList()) {
        Matcher path = CLASS_FILE.matcher(folder.relativize(file).toString().replace('\\', '/'));
        String command = path.matches() ? path.group(1).replace('/', '.') : "";
        if (!command.isEmpty() && isClassifier(Class.forName("weka.classifiers." + command))) {
          Classifier scheme = Trial.scheme(command);
          if (scheme.getCapabilities().handles(Capability.BINARY_CLASS)) {
            List<String> options = List.of(((OptionHandler) scheme).getOptions());
            found.add(new Supervised(command, options.contains("-K")));
          }
        }
      }
    }
    found.sort(Comparator.comparing(Supervised::name));
    return found;
  }

  private static boolean isClassifier(Class<?> type) {
    return Classifier.class.isAssignableFrom(type) && !Modifier.isAbstract(type.getModifiers());
  }
}
