package weka.classifiers.evaluation;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.NullMarked;
import twinsvm.cli.Arguments;
import twinsvm.cli.Command;
import twinsvm.cli.DataFiles;
import weka.classifiers.svm.MultiTargetSVR;
import weka.core.Instances;
import weka.core.Option;

/** The command line of {@link MultiTargetEvaluation}. */
@NullMarked
final class MultiTargetCommand extends Command {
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
      """
          + DataFiles.HELP
          + "\nOptions of MultiTargetSVR:\n\n";

  @Override
  protected String help() {
    StringBuilder help = new StringBuilder(HELP);
    for (Option option : Collections.list(new MultiTargetSVR().listOptions())) {
      help.append(option.synopsis()).append('\n').append(option.description()).append('\n');
    }
    return help.toString();
  }

  @Override
  protected void execute(Arguments arguments) throws Exception {
    System.out.println(evaluate(arguments));
  }

  /** The model and its scores, as text. */
  static String evaluate(Arguments arguments) throws Exception {
    MultiTargetSVR scheme = new MultiTargetSVR();
    DataFiles files = DataFiles.from(arguments);
    String trainFile = arguments.value("-t", "");
    String testFile = arguments.value("-T", "");
    String classColumn = arguments.value("-c", "last");
    int folds = arguments.integer("-x", 10, Integer.MIN_VALUE);
    int seed = arguments.integer("-s", 1, Integer.MIN_VALUE);
    scheme.setOptions(arguments.rest());
    if (trainFile.isEmpty()) {
      throw new IllegalArgumentException(
          "No training file given. Name one with -t, or use -h to list the options.");
    }
    Instances train = files.read(Path.of(trainFile), classColumn, List.of());
    scheme.buildClassifier(train);
    MultiTargetEvaluation evaluation = new MultiTargetEvaluation();
    if (testFile.isEmpty()) {
      evaluation.crossValidateModel(scheme, train, folds, new Random(seed));
    } else {
      evaluation.evaluateModel(scheme, files.readLike(Path.of(testFile), train));
    }
    String title = testFile.isEmpty() ? folds + "-fold cross-validation" : "Error on test data";
    return scheme + "\n=== " + title + " ===\n\n" + evaluation.toSummaryString();
  }
}
