package twinsvm.testing;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import twinsvm.bridge.KernelClassifier;
import weka.core.Instances;
import weka.core.OptionHandler;
import weka.core.TechnicalInformationHandler;
import weka.core.Utils;
import weka.experiment.Tester;

/** Finds the package's schemes by itself, so that a new one gets every shared test. */
public final class Schemes {
  public static final String RBF = " -K .AutoRBFKernel";

  /** With -Dtwinsvm.update=true, tests write the generated files that they would check. */
  public static final boolean UPDATE = Boolean.getBoolean("twinsvm.update");

  private static final Path COMPILED = Path.of("target/classes");

  /** The product's classes, without the tests. */
  public static final List<Class<?>> ALL_CLASSES = compiled();

  /** Those under weka.*. */
  public static final List<Class<?>> CLASSES =
      ALL_CLASSES.stream().filter(type -> type.getName().startsWith("weka.")).toList();

  private Schemes() {}

  private static List<Class<?>> compiled() {
    try (Stream<Path> files = Files.walk(COMPILED)) {
      List<Class<?>> classes = new ArrayList<>();
      for (Path file : files.filter(each -> each.toString().endsWith(".class")).toList()) {
        String name = COMPILED.relativize(file).toString().replace(File.separatorChar, '.');
        classes.add(
            Class.forName(
                name.replaceFirst("\\.class$", ""), false, Schemes.class.getClassLoader()));
      }
      return classes;
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The weights per unit and the constant of the last linear plane in a model's text. */
  public static double[] lastPrintedPlane(String text) {
    return Pattern.compile("(\\S*\\d)  [(a-z].*")
        .matcher(text.substring(text.lastIndexOf("Weights of ")))
        .results()
        .mapToDouble(line -> Double.parseDouble(line.group(1)))
        .toArray();
  }

  /** Every concrete scheme of a type. With -Dtwinsvm.scheme=regex, those whose name matches. */
  public static <T> List<Class<? extends T>> ofType(Class<T> type) {
    return CLASSES.stream()
        .filter(c -> !Modifier.isAbstract(c.getModifiers()))
        .filter(c -> c.getSimpleName().matches(System.getProperty("twinsvm.scheme", ".*")))
        .filter(
            c -> type.isAssignableFrom(c) && TechnicalInformationHandler.class.isAssignableFrom(c))
        .filter(c -> !Tester.class.isAssignableFrom(c))
        .sorted(Comparator.comparing(Class::getSimpleName))
        .<Class<? extends T>>map(c -> c.asSubclass(type))
        .toList();
  }

  /** Each classifier at its defaults, and with the RBF kernel if it takes one. */
  public static Stream<Setup> classifiers() {
    return ofType(KernelClassifier.class).stream()
        .flatMap(
            type ->
                Arrays.asList(create(type, "").getOptions()).contains("-K")
                    ? Stream.of(new Setup(type, ""), new Setup(type, RBF))
                    : Stream.of(new Setup(type, "")));
  }

  public static <T extends OptionHandler> T create(Class<T> type, String options) {
    try {
      T scheme = type.getConstructor().newInstance();
      scheme.setOptions(Utils.splitOptions(options));
      return scheme;
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }

  public static <T extends KernelClassifier> T train(Class<T> type, String options, Instances data)
      throws Exception {
    T scheme = create(type, options);
    scheme.buildClassifier(data);
    return scheme;
  }

  /** The decision values of every row. */
  public static double[][] values(KernelClassifier scheme, Instances data) throws Exception {
    double[][] values = new double[data.size()][];
    for (int i = 0; i < values.length; i++) {
      values[i] = scheme.decisionValues(data.get(i));
    }
    return values;
  }

  /** A classifier with some options. */
  public record Setup(Class<? extends KernelClassifier> type, String options) {

    public KernelClassifier create(String more) {
      return Schemes.create(type, options + " " + more);
    }

    public KernelClassifier train(String more, Instances data) throws Exception {
      return Schemes.train(type, options + " " + more, data);
    }

    @Override
    public String toString() {
      return type.getSimpleName() + options;
    }
  }
}
