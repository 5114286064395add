package weka.classifiers.evaluation;

import java.io.File;
import java.util.Collections;
import java.util.Random;
import org.jspecify.annotations.NullMarked;
import twinsvm.bridge.AttributeRange;
import weka.classifiers.svm.MultiTargetSVR;
import weka.core.Instances;
import weka.core.Option;
import weka.core.Utils;
import weka.core.converters.AbstractFileLoader;
import weka.core.converters.ConverterUtils;

/** The command line of {@link MultiTargetEvaluation}. */
@NullMarked
final class MultiTargetCommand {
  private static final String HELP =
      """
      Scores a MultiTargetSVR on each of its targets.

      -t <file>
      \tThe training data.
      -T <file>
      \tThe test data. Without it, the training data is cross-validated.
      -c <index>
      \tThe class, which is always one of the targets (default: last).
      -x <folds>
      \tThe folds of the cross-validation (default: 10).
      -s <seed>
      \tThe seed for the folds (default: 1).

      Options of MultiTargetSVR:

      """;

  private MultiTargetCommand() {}

  /** The text to print. */
  static String run(String[] options) throws Exception {
    MultiTargetSVR scheme = new MultiTargetSVR();
    if (Utils.getFlag('h', options) || Utils.getFlag("help", options)) {
      StringBuilder help = new StringBuilder(HELP);
      for (Option option : Collections.list(scheme.listOptions())) {
        help.append(option.synopsis()).append('\n').append(option.description()).append('\n');
      }
      return help.toString();
    }
    String trainFile = Utils.getOption('t', options);
    String testFile = Utils.getOption('T', options);
    String classIndex = Utils.getOption('c', options);
    int folds = integer('x', options, 10);
    int seed = integer('s', options, 1);
    scheme.setOptions(options);
    if (trainFile.isEmpty()) {
      throw new IllegalArgumentException(
          "No training file given. Name one with -t, or use -h to list the options.");
    }
    Instances train = read(trainFile, classIndex);
    scheme.buildClassifier(train);
    MultiTargetEvaluation evaluation = new MultiTargetEvaluation();
    if (testFile.isEmpty()) {
      evaluation.crossValidateModel(scheme, train, folds, new Random(seed));
    } else {
      Instances test = read(testFile, classIndex);
      if (!train.equalHeaders(test)) {
        throw new IllegalArgumentException(
            "The test data needs the attributes of the training data. "
                + train.equalHeadersMsg(test));
      }
      evaluation.evaluateModel(scheme, test);
    }
    String title = testFile.isEmpty() ? folds + "-fold cross-validation" : "Error on test data";
    return scheme + "\n=== " + title + " ===\n\n" + evaluation.toSummaryString();
  }

  private static int integer(char flag, String[] options, int otherwise) throws Exception {
    String text = Utils.getOption(flag, options);
    try {
      return text.isEmpty() ? otherwise : Integer.parseInt(text);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          "Option -" + flag + " takes a whole number, but got '" + text + "'.", e);
    }
  }

  private static Instances read(String file, String classIndex) throws Exception {
    if (!new File(file).isFile()) {
      throw new IllegalArgumentException("There is no file '" + file + "'. Check its path.");
    }
    // DataSource would swallow the loader's complaint about a malformed file.
    AbstractFileLoader loader = ConverterUtils.getLoaderForFile(file);
    if (loader == null) {
      throw new IllegalArgumentException(
          "Weka has no loader for '" + file + "'. Give an ARFF or CSV file.");
    }
    loader.setFile(new File(file));
    Instances data = loader.getDataSet();
    String range = classIndex.isEmpty() ? "last" : classIndex;
    int[] chosen = AttributeRange.select("-c", range, data.numAttributes()).toArray();
    if (chosen.length != 1) {
      throw new IllegalArgumentException(
          "Option -c takes one attribute, but got '" + range + "'. Name the others with -targets.");
    }
    data.setClassIndex(chosen[0]);
    return data;
  }
}
