package twinsvm.gui;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import twinsvm.bridge.ModelPlanes;
import twinsvm.gui.Sketch.Mark;
import twinsvm.math.Vectors;

/** The pictures of a model of a numeric class. */
final class RegressionPlots {
  private static final Color ROWS = new Color(0x3A3A3A);
  private static final String SINGLE = "This model has no bounds to draw.";

  private RegressionPlots() {}

  /** The class against one attribute, with the prediction between its two bounds. */
  static Picture curves(Subject subject, Slice slice, @Nullable ModelPlanes planes)
      throws Exception {
    double[] middle = along(slice, slice.evaluate(subject.scores()), 0);
    double[][] bounds = {};
    if (planes != null && planes.count() == 2) {
      double[][] values = slice.evaluate(rows -> subject.values(planes, rows));
      bounds = new double[][] {along(slice, values, 0), along(slice, values, 1)};
    }
    double[] actual = subject.actual();
    double[] predicted = subject.predictions();
    double[] reach = Arrays.stream(bounds).flatMapToDouble(Arrays::stream).toArray();
    double[] shown = orPredicted(actual, predicted);
    Sketch sketch = new Sketch(slice.across, target(subject, "", shown, middle, reach));
    slice.explain(sketch, "they need not follow the curves");
    rows(sketch, slice.rowsAcross(), actual, shown);
    sketch.line("prediction", path(slice.xs, middle), Palette.colour(2), Style.solid(2.4));
    if (planes != null && bounds.length == 2) {
      Path2D tube = path(slice.xs, bounds[0]);
      for (int i = slice.xs.length - 1; i >= 0; i--) {
        tube.lineTo(slice.xs[i], bounds[1][i]);
      }
      sketch.area(tube, Palette.tint(Palette.colour(2)));
      for (int p = 0; p < 2; p++) {
        Path2D bound = path(slice.xs, bounds[p]);
        sketch.line(
            subject.plane(planes, p), bound, Palette.colour(p), Style.dashed(2.2, p == 0 ? 11 : 4));
      }
    } else {
      sketch.say(SINGLE);
    }
    return sketch.picture(subject.name() + (bounds.length == 2 ? ": bounds" : ": prediction"));
  }

  /** The prediction over two attributes as colour, under rows in the colour of their own value. */
  static Picture surface(Subject subject, Slice slice) throws Exception {
    double[] heights = Subject.column(slice.evaluate(subject.scores()), 0);
    double[] actual = subject.actual();
    Span range = target(subject, "", actual, heights);
    double step = (range.high() - range.low()) / Sketch.SHADES;
    List<Color> shades =
        IntStream.range(0, Sketch.SHADES)
            .mapToObj(k -> Palette.scale(k / (Sketch.SHADES - 1.0)))
            .toList();
    Sketch sketch = new Sketch(slice.across, slice.up);
    sketch.say("The background is the prediction.");
    slice.explain(sketch, "they need not match it");
    double[] xs = slice.rowsAcross();
    double[] ys = slice.rowsUp();
    sketch.dots("unlabelled", xs, ys, i -> Double.isNaN(actual[i]), Marks.unlabelled(xs.length));
    for (int k = 0; k < shades.size(); k++) {
      double floor = range.low() + k * step;
      sketch.area(
          Contours.area(slice.xs, slice.ys, Vectors.shifted(heights, -floor)), shades.get(k));
      Mark mark =
          new Mark(Palette.circle(Marks.radius(xs.length) + 0.5), shades.get(k), Color.WHITE, 0.8);
      sketch.dots("", xs, ys, i -> actual[i] >= floor && actual[i] < floor + step, mark);
    }
    sketch.key(
        "row, in the colour of its actual value",
        new Mark(Palette.circle(4), Palette.scale(0.5), Color.WHITE, 0.8));
    sketch.scale(range, shades);
    return sketch.picture(subject.name() + ": prediction");
  }

  /** Each row's value and its own two bounds against its prediction, in any dimension. */
  static Picture fit(Subject subject, @Nullable ModelPlanes planes) throws Exception {
    double[] actual = subject.actual();
    double[] predicted = subject.predictions();
    double[] shown = orPredicted(actual, predicted);
    boolean twin = planes != null && planes.count() == 2;
    double[][] bounds =
        planes != null && twin ? subject.values(planes, subject.rows()) : new double[0][];
    double[] lower = Subject.column(bounds, 0);
    double[] upper = Subject.column(bounds, 1);
    Span across = target(subject, "Predicted ", predicted);
    Sketch sketch = new Sketch(across, target(subject, "Actual ", shown, predicted, lower, upper));
    rows(sketch, predicted, actual, shown);
    if (planes != null && twin) {
      for (int p = 0; p < 2; p++) {
        Mark dash = new Mark(new Line2D.Double(-3, 0, 3, 0), null, Palette.colour(p), 1.8);
        sketch.dots(subject.plane(planes, p), predicted, p == 0 ? lower : upper, i -> true, dash);
      }
      long known = Arrays.stream(actual).filter(value -> !Double.isNaN(value)).count();
      long between =
          IntStream.range(0, actual.length)
              .filter(i -> (actual[i] - lower[i]) * (actual[i] - upper[i]) <= 0)
              .count();
      sketch.say(between + " of " + known + " rows lie between their own two bounds.");
    } else {
      sketch.say(SINGLE);
    }
    sketch.say(subject.note());
    double[] ends = {across.low(), across.high()};
    sketch.line("exact prediction", path(ends, ends), Palette.INK, RegionsPlot.BOUNDARY);
    return sketch.picture(subject.name() + ": actual against predicted");
  }

  private static void rows(Sketch sketch, double[] xs, double[] actual, double[] ys) {
    sketch.dots(
        "unlabelled, at its prediction",
        xs,
        ys,
        i -> Double.isNaN(actual[i]),
        Marks.unlabelled(xs.length));
    Mark dot = new Mark(Palette.circle(0.85 * Marks.radius(xs.length)), ROWS, Color.WHITE, 0.5);
    sketch.dots("row", xs, ys, i -> !Double.isNaN(actual[i]), dot);
  }

  private static double[] orPredicted(double[] actual, double[] predicted) {
    return IntStream.range(0, actual.length)
        .mapToDouble(i -> Double.isNaN(actual[i]) ? predicted[i] : actual[i])
        .toArray();
  }

  private static Span target(Subject subject, String prefix, double[]... values) {
    Span span = Span.around(prefix + subject.rows().classAttribute().name(), values);
    return new Span(
        span.name(),
        span.low(),
        span.high(),
        List.of(),
        subject.rows().classAttribute().isDate(),
        0);
  }

  /** One output along the first attribute of a slice that has no second. */
  private static double[] along(Slice slice, double[][] values, int output) {
    return IntStream.range(0, slice.xs.length)
        .mapToDouble(i -> values[i * slice.ys.length][output])
        .toArray();
  }

  private static Path2D path(double[] xs, double[] ys) {
    Path2D path = new Path2D.Double();
    path.moveTo(xs[0], ys[0]);
    IntStream.range(1, xs.length).forEach(i -> path.lineTo(xs[i], ys[i]));
    return path;
  }
}
