package twinsvm.cli.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import twinsvm.files.Words;
import twinsvm.math.Vectors;
import weka.classifiers.Evaluation;
import weka.core.Attribute;
import weka.core.Instances;
import weka.core.Utils;

/** Compares predictions with the true classes, in constant memory, and says how good they are. */
final class ScoreSheet {
  private static final int MOST_CLASSES_SHOWN = 12;

  /** The normal quantile of a 95 % interval. */
  private static final double Z = 1.96;

  private final Attribute target;
  private final Evaluation evaluation;
  private long rows;
  private long ofNewClass;

  ScoreSheet(Instances header) throws Exception {
    target = header.classAttribute();
    evaluation = new Evaluation(header);
    evaluation.useNoPriors();
  }

  /** Rows without a class are passed over. */
  void add(Instances truth, double[][] predictions) throws Exception {
    for (int i = 0; i < predictions.length; i++) {
      if (!truth.get(i).classIsMissing()) {
        evaluation.evaluationForSingleInstance(predictions[i], truth.get(i), false);
        rows++;
      }
    }
  }

  /** Rows of a class that the model lacks, which it cannot but get wrong. */
  void addRowsOfNewClass(long count) {
    ofNewClass += target.isNominal() ? count : 0;
  }

  long rows() {
    return rows + ofNewClass;
  }

  /** A few indented lines. */
  String text() throws Exception {
    return target.isNominal() ? ofLabels() : ofNumbers();
  }

  private String ofLabels() {
    double[][] confusion = evaluation.confusionMatrix();
    double[] sizes = Arrays.stream(confusion).mapToDouble(Vectors::sum).toArray();
    int commonest = Utils.maxIndex(sizes);
    double total = evaluation.numInstances() + ofNewClass;
    double accuracy = evaluation.correct() / total;
    List<String> lines = new ArrayList<>();
    lines.add(line("Accuracy", percent(accuracy) + " (95 % interval: " + interval(accuracy) + ")"));
    lines.add(
        line("Always " + Words.quote(target.value(commonest)), percent(sizes[commonest] / total)));
    for (int k = 0; k < sizes.length && sizes.length <= MOST_CLASSES_SHOWN; k++) {
      if (sizes[k] > 0) {
        double precision = evaluation.precision(k);
        lines.add(
            line(
                "Class " + Words.quote(target.value(k)),
                "recall "
                    + percent(evaluation.recall(k))
                    + (Double.isNaN(precision)
                        ? ", never predicted"
                        : ", precision " + percent(precision))));
      }
    }
    if (rows > 1 && sizes[commonest] == total) {
      lines.add("  All rows have one class. If it is a placeholder, these scores mean nothing.");
    }
    if (ofNewClass > 0) {
      lines.add(line("Of a new class", Words.count(ofNewClass, "row") + ", counted as wrong"));
    }
    return String.join("\n", lines);
  }

  private String ofNumbers() throws Exception {
    return String.join(
        "\n",
        line("Root mean squared error", number(evaluation.rootMeanSquaredError())),
        line("Mean absolute error", number(evaluation.meanAbsoluteError())),
        line("Correlation", number(evaluation.correlationCoefficient())));
  }

  /** Wilson's interval, which stays within 0 and 1. */
  private String interval(double share) {
    double pull = Z * Z / rows();
    double centre = (share + pull / 2) / (1 + pull);
    double half = Math.sqrt(pull * share * (1 - share) + pull * pull / 4) / (1 + pull);
    return String.format(
        Locale.ROOT, "%.1f to %.1f", 100 * Math.max(0, centre - half), 100 * (centre + half));
  }

  private static String line(String name, String value) {
    return String.format("  %-24s %s", name, value);
  }

  private static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f %%", 100 * share);
  }

  private static String number(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value).round(new MathContext(4)).stripTrailingZeros().toPlainString()
        : "undefined";
  }
}
