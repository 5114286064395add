package weka.classifiers.evaluation;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import weka.core.Instance;
import weka.core.Utils;

/**
 * An evaluation metric that combines the recalls of the classes that occur among the test rows. It
 * reads the evaluation's confusion matrix, and so keeps no counts of its own.
 */
public abstract class RecallMetric extends AbstractEvaluationMetric
    implements StandardEvaluationMetric {
  private static final long serialVersionUID = 1;

  /** Whether some experiment in this JVM has made columns for these metrics. */
  private static final AtomicBoolean HAS_COLUMNS = new AtomicBoolean();

  RecallMetric() {}

  /** Combines two or more recalls. */
  abstract double combine(double[] recalls);

  /** From 0 to 1, or missing if the test rows hold fewer than two classes. */
  public double value() {
    if (m_baseEvaluation == null || !m_baseEvaluation.getHeader().classAttribute().isNominal()) {
      return Utils.missingValue();
    }
    double[][] confusion = m_baseEvaluation.confusionMatrix();
    double[] recalls =
        IntStream.range(0, confusion.length)
            .mapToDouble(c -> confusion[c][c] / Arrays.stream(confusion[c]).sum())
            .filter(Double::isFinite)
            .toArray();
    return recalls.length < 2 ? Utils.missingValue() : combine(recalls);
  }

  /**
   * A split evaluator counts its columns when it is constructed, and then writes one value for each
   * metric that applies. One that was serialised before these metrics existed has no columns for
   * them and would fail in every fold, so they do not apply to it.
   */
  @Override
  public boolean appliesToNominalClass() {
    if (m_baseEvaluation == null) {
      HAS_COLUMNS.set(true);
    }
    return HAS_COLUMNS.get() || !isAskedBySplitEvaluator();
  }

  private static boolean isAskedBySplitEvaluator() {
    return StackWalker.getInstance()
        .walk(frames -> frames.anyMatch(frame -> frame.getClassName().endsWith("SplitEvaluator")));
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    if (m_baseEvaluation == null) {
      HAS_COLUMNS.set(true);
    }
  }

  @Override
  public boolean appliesToNumericClass() {
    return false;
  }

  /** The Experimenter's column, whose names have underscores between their words. */
  @Override
  public List<String> getStatisticNames() {
    return List.of(getMetricName().replaceAll("[ -]", "_"));
  }

  @Override
  public double getStatistic(String name) {
    if (!name.equalsIgnoreCase(getMetricName())
        && !name.equalsIgnoreCase(getStatisticNames().get(0))) {
      throw new UnknownStatisticException(
          "%s has no statistic '%s'. Ask for %s."
              .formatted(getMetricName(), name, getStatisticNames().get(0)));
    }
    return value();
  }

  @Override
  public String toSummaryString() {
    double value = value();
    String number = Double.isNaN(value) ? "?" : Utils.doubleToString(value, 12, 4);
    return String.format(Locale.ROOT, "%-35s%12s\n", getMetricName(), number);
  }

  @Override
  public void updateStatsForClassifier(double[] distribution, Instance instance) {}

  @Override
  public void updateStatsForPredictor(double prediction, Instance instance) {}
}
