package twinsvm.gui;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import twinsvm.gui.ScoreHistograms.Band;
import twinsvm.gui.Sketch.Mark;
import twinsvm.math.Vectors;
import weka.core.Utils;

/** How well a model predicts the labelled rows, whatever the number of attributes. */
final class FitPlot {
  /** A larger confusion matrix has no room for its counts. */
  private static final int MOST_CLASSES = 26;

  private final Subject subject;
  private final double[] actual;
  private final double[] predicted;
  private final double[][] scores;

  private FitPlot(Subject subject) throws Exception {
    this.subject = subject;
    double[] labels = subject.actual();
    double[][] all = subject.scores().of(subject.rows());
    int[] known =
        IntStream.range(0, labels.length)
            .filter(i -> !Double.isNaN(labels[i] + all[i][0]))
            .toArray();
    actual = Vectors.select(labels, known);
    scores = IntStream.of(known).mapToObj(i -> all[i]).toArray(double[][]::new);
    predicted = subject.predictions(scores);
  }

  static boolean suits(Subject subject) {
    return !subject.isClustering() && subject.rows().stream().anyMatch(r -> !r.classIsMissing());
  }

  static Picture draw(Subject subject) throws Exception {
    FitPlot plot = suits(subject) ? new FitPlot(subject) : null;
    if (plot == null || plot.actual.length == 0) {
      throw new IllegalArgumentException(
          "The fit compares predictions with actual classes, and "
              + (subject.isClustering() ? "a clusterer has none" : "no row has both")
              + ". Choose another view.");
    }
    if (subject.isRegression()) {
      return plot.finish(plot.scatter(), "predicted against actual");
    }
    return subject.rows().numClasses() == 2
        ? plot.finish(plot.histograms(), "predicted probability by actual class")
        : plot.finish(plot.confusionMatrix(), "confusion matrix");
  }

  private Picture finish(Sketch sketch, String title) {
    sketch.say(subject.note());
    sketch.say("On training rows this is optimistic: cross-validation estimates the true error.");
    return sketch.picture(subject.name() + ": " + title);
  }

  private Sketch scatter() {
    String name = subject.rows().classAttribute().name();
    Span range = RegressionPlots.target(subject, "", actual, predicted);
    Sketch sketch = new Sketch(range.named("Actual " + name), range.named("Predicted " + name));
    sketch.dots("row", actual, predicted, i -> true, RegressionPlots.dot(actual.length));
    RegressionPlots.diagonal(sketch, range);
    double[] errors = actual.clone();
    Vectors.addScaled(errors, -1, predicted);
    // Weka's correlation is 1 where either side is constant.
    boolean varied = Utils.variance(actual) > 0 && Utils.variance(predicted) > 0;
    sketch.say(
        String.format(
            Locale.ROOT,
            "On these %,d rows the correlation is %.3f, and the root mean squared error %s.",
            actual.length,
            varied ? Utils.correlation(actual, predicted, actual.length) : 0,
            Style.number(Vectors.norm(errors) / Math.sqrt(errors.length))));
    return sketch;
  }

  private Sketch histograms() {
    // A probability of 1 belongs in the last bin, and not in one beyond it.
    double[] chances =
        Arrays.stream(scores)
            .mapToDouble(row -> Math.min(Math.exp(row[0]), Math.nextDown(1.0)))
            .toArray();
    List<Band> bands = new ArrayList<>();
    for (int label = 1; label >= 0; label--) {
      double[] own = ScoreHistograms.withLabel(chances, actual, label);
      bands.add(new Band(subject.label(label), Palette.colour(label), label == 0 ? 1 : -1, own));
    }
    Span across = Span.around("Predicted probability of " + subject.label(0), new double[] {0, 1});
    Sketch sketch = new ScoreHistograms(across, 0.5, bands).sketch("Actual class");
    sketch.say(accuracy());
    sketch.say("The paler bars are the errors. Each class has its own vertical scale.");
    return sketch;
  }

  private Sketch confusionMatrix() {
    int[] sizes = new int[subject.rows().numClasses()];
    Arrays.stream(actual).forEach(label -> sizes[(int) label]++);
    List<Integer> shown =
        IntStream.range(0, sizes.length)
            .boxed()
            .sorted(Comparator.comparingInt(label -> -sizes[label]))
            .limit(MOST_CLASSES)
            .sorted()
            .toList();
    int[][] counts = new int[shown.size()][shown.size()];
    for (int i = 0; i < actual.length; i++) {
      int row = shown.indexOf((int) actual[i]);
      int column = shown.indexOf((int) predicted[i]);
      if (row >= 0 && column >= 0) {
        counts[row][column]++;
      }
    }
    List<String> labels = shown.stream().map(subject::label).toList();
    Sketch sketch =
        new Sketch(Span.bands("Predicted class", labels), Span.bands("Actual class", labels));
    sketch.asMatrix();
    for (int row = 0; row < counts.length; row++) {
      for (int column = 0; column < counts.length; column++) {
        cell(sketch, row, column, counts[row][column], sizes[shown.get(row)]);
      }
    }
    sketch.key("right", new Mark(Palette.marker(2, 5), Palette.colour(0), Color.WHITE, 0.5));
    sketch.key("wrong", new Mark(Palette.marker(2, 5), Palette.colour(1), Color.WHITE, 0.5));
    sketch.say(accuracy());
    sketch.say("The darker a cell, the larger its share of the actual class.");
    if (shown.size() < sizes.length) {
      sketch.say("Shown: the " + shown.size() + " largest of " + sizes.length + " classes.");
    }
    return sketch;
  }

  private static void cell(Sketch sketch, int row, int column, int count, int classSize) {
    if (count > 0) {
      double depth = 0.15 + 0.85 * count / classSize;
      sketch.area(
          new Rectangle2D.Double(column - 0.49, row - 0.49, 0.98, 0.98),
          Palette.mix(Color.WHITE, Palette.colour(row == column ? 0 : 1), depth));
      sketch.text(String.valueOf(count), column, row, depth > 0.7 ? Color.WHITE : Palette.INK);
    }
  }

  private String accuracy() {
    long right = IntStream.range(0, actual.length).filter(i -> actual[i] == predicted[i]).count();
    return String.format(
        Locale.ROOT,
        "%,d of these %,d rows are classified correctly (%.1f %%).",
        right,
        actual.length,
        100.0 * right / actual.length);
  }
}
