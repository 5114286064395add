package twinsvm.gui;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import twinsvm.bridge.ModelPlanes;
import twinsvm.gui.ScoreHistograms.Band;
import twinsvm.math.Vectors;
import twinsvm.method.DistanceSum;
import twinsvm.method.LargerClass;
import twinsvm.method.NearestPlane;
import twinsvm.method.Rule;
import weka.core.Instances;

/** The rows of two classes as their planes see them, in any number of dimensions. */
final class TwinPlot {
  /** Axes of lengths within this ratio are made equal, so that the decision line is a diagonal. */
  private static final double ALIKE = 2.5;

  /** Planes whose values correlate more than this would put all rows on one line. */
  private static final double PARALLEL = 0.9995;

  private final Subject subject;
  private final ModelPlanes planes;
  private final Rule rule;
  private final double[][] values;
  private final double[] labels;
  private final double[] scores;

  private TwinPlot(Subject subject, ModelPlanes planes) throws Exception {
    this.subject = subject;
    this.planes = planes;
    rule = Objects.requireNonNull(planes.rule());
    double[] classes = subject.actualOrPredicted();
    boolean all = planes.second() == ModelPlanes.REST;
    Instances rows = new Instances(subject.rows(), 0);
    for (int i = 0; i < classes.length; i++) {
      double label = classes[i];
      if (all || label == planes.first() || label == planes.second()) {
        rows.add(subject.rows().get(i));
      }
    }
    if (rows.isEmpty()) {
      throw new IllegalArgumentException(
          "The data has no rows for " + subject.pair(planes) + ". Choose other classes.");
    }
    values = subject.values(planes, rows);
    labels =
        Arrays.stream(rows.attributeToDoubleArray(rows.classIndex()))
            .map(c -> Double.isNaN(c) || c == planes.first() ? c : planes.second())
            .toArray();
    scores = Arrays.stream(values).mapToDouble(row -> rule.score(row, 0)).toArray();
  }

  static Picture draw(Subject subject, ModelPlanes planes) throws Exception {
    return new TwinPlot(subject, planes).draw();
  }

  private Picture draw() {
    if (rule instanceof LargerClass) {
      throw new IllegalArgumentException(
          "Both planes have collapsed, so there are no distances to draw. The model's text names"
              + " the options to change.");
    }
    if (planes.count() == 1) {
      return histograms("Value of the plane", "This model has one plane, so a row has one score.");
    }
    if (areParallel()) {
      return histograms(
          "Score: the "
              + (rule instanceof NearestPlane ? "difference" : "sum")
              + " of the distances to the two planes",
          "The two planes are nearly parallel, so one score says all that the two distances do.");
    }
    if (rule instanceof NearestPlane nearest) {
      double[] xs =
          Arrays.stream(values).mapToDouble(f -> Math.abs(f[0]) / nearest.norm1()).toArray();
      double[] ys =
          Arrays.stream(values).mapToDouble(f -> Math.abs(f[1]) / nearest.norm2()).toArray();
      return twin(
          "Distance to ", xs, ys, (x, y) -> y - x, "A row gets the class of the nearer plane.");
    }
    if (rule instanceof DistanceSum sum && sum.weight1() != 0 && sum.weight2() != 0) {
      return twin(
          "Signed distance to ",
          Vectors.scaled(sum.weight1(), Subject.column(values, 0)),
          Vectors.scaled(sum.weight2(), Subject.column(values, 1)),
          Double::sum,
          "The sign of the sum of the two distances decides.");
    }
    return histograms("Score", "One plane has collapsed, so the other decides alone.");
  }

  private boolean areParallel() {
    double[] first = standardised(Subject.column(values, 0));
    double[] second = standardised(Subject.column(values, 1));
    return values.length > 2 && Math.abs(Vectors.dot(first, second)) > PARALLEL;
  }

  /** With mean 0 and length 1. A constant becomes NaN, which is parallel to nothing. */
  private static double[] standardised(double[] column) {
    double[] centred = Vectors.shifted(column, -Vectors.sum(column) / column.length);
    return Vectors.scaled(1 / Vectors.norm(centred), centred);
  }

  private Picture twin(
      String measure, double[] xs, double[] ys, DoubleBinaryOperator score, String how) {
    double[] origin = {0};
    Span across = Span.around(measure + subject.plane(planes, 0), xs, origin);
    Span up = Span.around(measure + subject.plane(planes, 1), ys, origin);
    double ratio = (across.high() - across.low()) / (up.high() - up.low());
    if (rule instanceof NearestPlane && ratio < ALIKE && ratio > 1 / ALIKE) {
      across = Span.around(across.name(), xs, ys, origin);
      up = across.named(up.name());
    }
    Sketch sketch = new Sketch(across, up);
    sketch.say(how);
    scatter(sketch, across, up, xs, ys, score);
    return finish(sketch, "twin view");
  }

  private Picture histograms(String measure, String why) {
    Marks marks = new Marks(subject, planes);
    List<Band> bands =
        List.of(
            band(marks, planes.second(), -1),
            new Band(
                "unlabelled",
                Palette.GREY,
                0,
                ScoreHistograms.withLabel(scores, labels, Double.NaN)),
            band(marks, planes.first(), 1));
    Span across = Span.around(measure, scores, new double[] {0});
    Sketch sketch =
        new ScoreHistograms(across, 0, bands)
            .sketch(subject.isClustering() ? "Cluster" : "Actual class");
    sketch.say(why);
    sketch.say("A score of 0 or more predicts " + subject.label(planes.first()) + ".");
    return finish(sketch, "scores by class");
  }

  private Band band(Marks marks, int label, int side) {
    double[] own = ScoreHistograms.withLabel(scores, labels, label);
    return new Band(
        subject.label(label), marks.colour(label), subject.isClustering() ? 0 : side, own);
  }

  private Picture finish(Sketch sketch, String title) {
    if (subject.planes().size() > 1) {
      sketch.say(
          "Shown: "
              + subject.pair(planes)
              + ", one of the model's "
              + subject.planes().size()
              + " two-class decisions.");
    }
    sketch.say(subject.note());
    return sketch.picture(subject.name() + ": " + title);
  }

  private void scatter(
      Sketch sketch, Span across, Span up, double[] xs, double[] ys, DoubleBinaryOperator score) {
    // The score is linear in these coordinates, so the four corners give its line exactly.
    double[] sides = {across.low(), across.high()};
    double[] ends = {up.low(), up.high()};
    double[] corners =
        IntStream.range(0, 4)
            .mapToDouble(k -> score.applyAsDouble(sides[k / 2], ends[k % 2]))
            .toArray();
    Marks marks = new Marks(subject, planes);
    sketch.area(
        Contours.area(sides, ends, new double[4]), Palette.tint(marks.colour(planes.second())));
    sketch.area(Contours.area(sides, ends, corners), Palette.tint(marks.colour(planes.first())));
    marks.rows(sketch, xs, ys, labels, i -> (scores[i] >= 0) != (labels[i] == planes.first()));
    sketch.line(
        "decision line", Contours.lines(sides, ends, corners), Palette.INK, RegionsPlot.BOUNDARY);
  }
}
