package weka.classifiers.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.NullMarked;
import twinsvm.math.Correlation;
import twinsvm.math.Vectors;
import weka.classifiers.svm.MultiTargetSVR;
import weka.core.CommandlineRunnable;
import weka.core.Instances;

/**
 * Scores a MultiTargetSVR on every target, where Weka's evaluation scores the class alone. It
 * reports on its latest test set or cross-validation.
 */
@NullMarked
public final class MultiTargetEvaluation implements CommandlineRunnable {
  private List<Score> scores = List.of();

  /**
   * The figures of one target, over the weighted test rows where it is known. A constant target has
   * no correlation and no RRMSE, which are then NaN.
   *
   * @param rrmse the RMSE as a share of that of the test rows' own mean
   */
  public record Score(String target, double correlation, double mse, double rmse, double rrmse) {}

  /** Scores a trained model on rows with the attributes of its training data. */
  public void evaluateModel(MultiTargetSVR model, Instances test) throws Exception {
    score(test, model.targetAttributes(test), model.decisionValuesForInstances(test));
  }

  /**
   * Scores the pooled predictions for the folds that Weka would make. The scheme is not changed.
   */
  public void crossValidateModel(MultiTargetSVR scheme, Instances data, int folds, Random random)
      throws Exception {
    if (folds < 2 || folds > data.size()) {
      throw new IllegalArgumentException(
          "The folds (-x) must number from 2 to the "
              + data.size()
              + " rows, but got "
              + folds
              + ".");
    }
    Instances shuffled = new Instances(data);
    shuffled.randomize(random);
    MultiTargetSVR copy = (MultiTargetSVR) MultiTargetSVR.makeCopy(scheme);
    List<double[]> predictions = new ArrayList<>();
    for (int fold = 0; fold < folds; fold++) {
      copy.buildClassifier(shuffled.trainCV(folds, fold, random));
      predictions.addAll(
          Arrays.asList(copy.decisionValuesForInstances(shuffled.testCV(folds, fold))));
    }
    score(shuffled, scheme.targetAttributes(data), predictions.toArray(double[][]::new));
  }

  /** One score per target, in the order of the attributes. */
  public List<Score> scores() {
    return scores;
  }

  /** The mean of each figure over the targets that have it: aCC, MSE, aRMSE and aRRMSE. */
  public Score mean() {
    return new Score(
        "Mean", mean(Score::correlation), mean(Score::mse), mean(Score::rmse), mean(Score::rrmse));
  }

  /** The scores and their mean as a table. */
  public String toSummaryString() {
    int width = scores.stream().mapToInt(score -> score.target.length()).reduce(6, Math::max);
    String format = "%-" + width + "s %12s %12s %12s %12s%n";
    StringBuilder table =
        new StringBuilder(String.format(format, "Target", "Correlation", "MSE", "RMSE", "RRMSE"));
    List<Score> rows = new ArrayList<>(scores);
    rows.add(mean());
    for (Score row : rows) {
      table.append(
          String.format(
              format,
              row.target,
              text(row.correlation),
              text(row.mse),
              text(row.rmse),
              text(row.rrmse)));
    }
    Score mean = mean();
    return table
        + String.format(
            "%naCC %s, aRMSE %s, aRRMSE %s%n",
            text(mean.correlation), text(mean.rmse), text(mean.rrmse));
  }

  private void score(Instances test, int[] targets, double[][] predictions) {
    List<Score> all = new ArrayList<>();
    for (int target : targets) {
      int output = all.size();
      all.add(
          score(
              test, target, Arrays.stream(predictions).mapToDouble(row -> row[output]).toArray()));
    }
    scores = List.copyOf(all);
  }

  private static Score score(Instances test, int target, double[] allPredictions) {
    double[] allWeights =
        test.stream().mapToDouble(row -> row.isMissing(target) ? 0 : row.weight()).toArray();
    int[] known = Vectors.nonZero(allWeights);
    double[] weights = Vectors.select(allWeights, known);
    double[] actual = Vectors.select(test.attributeToDoubleArray(target), known);
    double[] predicted = Vectors.select(allPredictions, known);
    double mean = Vectors.dot(weights, actual) / Vectors.sum(weights);
    double mse = meanSquare(actual, predicted, weights);
    double variance = meanSquare(actual, Vectors.filled(known.length, mean), weights);
    double correlation = Correlation.of(actual, predicted, weights);
    boolean constant = Arrays.stream(actual).allMatch(value -> value == actual[0]);
    return new Score(
        test.attribute(target).name(),
        // As in Weka, a constant prediction counts as uncorrelated.
        Double.isNaN(correlation) && !constant ? 0 : correlation,
        mse,
        Math.sqrt(mse),
        constant ? Double.NaN : Math.sqrt(mse / variance));
  }

  private static double meanSquare(double[] actual, double[] predicted, double[] weights) {
    double sum = 0;
    for (int i = 0; i < actual.length; i++) {
      sum += weights[i] * (actual[i] - predicted[i]) * (actual[i] - predicted[i]);
    }
    return sum / Vectors.sum(weights);
  }

  private double mean(ToDoubleFunction<Score> figure) {
    return scores.stream()
        .mapToDouble(figure)
        .filter(value -> !Double.isNaN(value))
        .average()
        .orElse(Double.NaN);
  }

  private static String text(double value) {
    boolean plain = value == 0 || (Math.abs(value) >= 0.001 && Math.abs(value) < 1e7);
    return Double.isNaN(value) ? "?" : String.format(Locale.ROOT, plain ? "%.4f" : "%.3e", value);
  }

  /** Takes -t, -T, -c, -x and -s as Weka does, and gives the other options to MultiTargetSVR. */
  public static void main(String[] options) {
    MultiTargetCommand command = new MultiTargetCommand();
    command.run(command, options);
  }

  @Override
  public void run(Object self, String[] options) {
    main(options);
  }

  @Override
  public void preExecution() {}

  @Override
  public void postExecution() {}
}
