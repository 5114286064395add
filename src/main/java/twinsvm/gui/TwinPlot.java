package twinsvm.gui;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import twinsvm.bridge.ModelPlanes;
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
    double[] actual = subject.actual();
    double[] predicted = subject.predictions();
    boolean all = planes.second() == ModelPlanes.REST;
    Instances rows = new Instances(subject.rows(), 0);
    for (int i = 0; i < actual.length; i++) {
      double label = Double.isNaN(actual[i]) ? predicted[i] : actual[i];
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
    return single();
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
    return finish(across, up, xs, ys, score, how).picture(subject.name() + ": twin view");
  }

  /** With one plane there is one number for a row, so the classes get a band each. */
  private Picture single() {
    boolean grey = Arrays.stream(labels).anyMatch(Double::isNaN);
    String first = subject.label(planes.first());
    String second = subject.label(planes.second());
    Span up =
        Span.bands("Class", grey ? List.of(second, "unlabelled", first) : List.of(second, first));
    double top = up.labels().size() - 1;
    double[] bands =
        Arrays.stream(labels)
            .map(c -> Double.isNaN(c) ? 1 : c == planes.first() ? top : 0)
            .toArray();
    Span across =
        Span.around("Value of the plane: 0 or more predicts " + first, scores, new double[] {0});
    String why =
        planes.count() == 1
            ? "This model has one plane, not two, so each row has one distance, in the plane's"
                + " units."
            : "One plane has collapsed, so the other decides alone.";
    return finish(across, up, scores, up.places(bands, 1), (x, y) -> x, why)
        .picture(subject.name() + ": distance to the plane");
  }

  private Sketch finish(
      Span across, Span up, double[] xs, double[] ys, DoubleBinaryOperator score, String how) {
    Sketch sketch = new Sketch(across, up);
    sketch.say(how);
    if (subject.planes().size() > 1) {
      sketch.say(
          "Shown: "
              + subject.pair(planes)
              + ", one of the model's "
              + subject.planes().size()
              + " two-class decisions.");
    }
    sketch.say(subject.note());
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
    return sketch;
  }
}
