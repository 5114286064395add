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
 * One of the package's supervised classifiers of plain rows.
 *
 * @param command its name as {@link Trial#scheme} takes it
 * @param takesKernel whether it has the option -K
 */
public record Supervised(String command, boolean takesKernel) {
  /** Wrappers, and learners from unlabelled rows or from bags, live in packages of their own. */
  private static final Pattern CLASS_FILE =
      Pattern.compile("(?!meta/|mi/|semisupervised/)([\\w/]+)\\.class");

  /** All of them, by name. They are found in the package's jar, so a new one needs no entry. */
  public static List<Supervised> all() throws Exception {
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
