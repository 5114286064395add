package twinsvm.bridge.study;

import java.beans.IntrospectionException;
import java.beans.PropertyDescriptor;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.swing.DefaultListModel;
import weka.classifiers.Classifier;
import weka.core.Environment;
import weka.experiment.ClassifierSplitEvaluator;
import weka.experiment.CrossValidationResultProducer;
import weka.experiment.Experiment;
import weka.experiment.PropertyNode;
import weka.experiment.RandomSplitResultProducer;
import weka.experiment.RegressionSplitEvaluator;
import weka.experiment.ResultProducer;
import weka.experiment.SplitEvaluator;

/** Makes and reads Weka's experiments, in the shape that the Experimenter's simple mode has. */
public final class Plans {
  private Plans() {}

  /**
   * How each data set is split.
   *
   * @param trainPercent of a random split, or 0 for cross-validation
   */
  public record Protocol(int runs, int folds, double trainPercent) {}

  public static Experiment of(List<Classifier> schemes, Protocol protocol, boolean regression)
      throws Exception {
    return SplitEvaluators.quietly(() -> assemble(schemes, protocol, regression));
  }

  private static Experiment assemble(
      List<Classifier> schemes, Protocol protocol, boolean regression)
      throws IntrospectionException {
    SplitEvaluator evaluator =
        regression ? new RegressionSplitEvaluator() : new ClassifierSplitEvaluator();
    ResultProducer producer = producer(protocol, evaluator);
    Experiment plan = new Experiment();
    plan.setRunUpper(protocol.runs);
    plan.setResultProducer(producer);
    plan.setPropertyPath(
        new PropertyNode[] {
          node(producer, "splitEvaluator", evaluator), node(evaluator, "classifier", schemes.get(0))
        });
    plan.setPropertyArray(schemes.toArray(Classifier[]::new));
    plan.setUsePropertyIterator(true);
    return plan;
  }

  private static ResultProducer producer(Protocol protocol, SplitEvaluator evaluator) {
    if (protocol.trainPercent > 0) {
      RandomSplitResultProducer split = new RandomSplitResultProducer();
      split.setTrainPercent(protocol.trainPercent);
      split.setSplitEvaluator(evaluator);
      return split;
    }
    CrossValidationResultProducer folds = new CrossValidationResultProducer();
    folds.setNumFolds(protocol.folds);
    folds.setSplitEvaluator(evaluator);
    return folds;
  }

  private static PropertyNode node(Object owner, String property, Object value)
      throws IntrospectionException {
    return new PropertyNode(
        value, new PropertyDescriptor(property, owner.getClass()), owner.getClass());
  }

  /** Reads a saved experiment that compares classifiers, and gives it today's metrics. */
  public static Experiment read(Path file) throws Exception {
    if (!Files.isRegularFile(file)) {
      throw new IOException("There is no experiment file '" + file + "'. Check the name.");
    }
    Experiment plan;
    try {
      plan = withoutFalseAlarms(file);
    } catch (Exception e) {
      throw new IOException(
          "'" + file + "' does not open as an experiment (.xml or .exp) of the Experimenter: " + e,
          e);
    }
    if (!plan.getUsePropertyIterator()
        || !(plan.getPropertyArray() instanceof Classifier[] schemes && schemes.length > 0)) {
      throw new IOException(
          "'"
              + file
              + "' has no list of classifiers. Set it up in the Experimenter's simple mode.");
    }
    SplitEvaluators.renew(plan.getResultProducer(), plan.getPropertyPath(), 0);
    return plan;
  }

  /** Weka's reader complains of a property that its own writer adds, and of any older version. */
  private static Experiment withoutFalseAlarms(Path file) throws Exception {
    PrintStream out = System.out;
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    System.setOut(new PrintStream(said, true, StandardCharsets.UTF_8));
    try {
      return SplitEvaluators.quietly(() -> Experiment.read(file.toString()));
    } finally {
      System.setOut(out);
      said.toString(StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.contains(".classFirst'") && !line.contains("an older version"))
          .forEach(System.err::println);
    }
  }

  public static List<Classifier> schemes(Experiment plan) {
    return List.of((Classifier[]) plan.getPropertyArray());
  }

  /** Variables such as ${WEKA_HOME} are replaced, as the Experimenter replaces them. */
  public static List<Path> files(Experiment plan) {
    return Arrays.stream(plan.getDatasets().toArray())
        .map(file -> Path.of(expanded(file.toString())))
        .toList();
  }

  private static String expanded(String path) {
    try {
      return Environment.getSystemWide().substitute(path);
    } catch (Exception unknownVariable) {
      return path;
    }
  }

  public static void setFiles(Experiment plan, List<Path> files) {
    DefaultListModel<File> list = new DefaultListModel<>();
    files.forEach(file -> list.addElement(file.toFile()));
    plan.setDatasets(list);
  }
}
