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

  private RegressionPlots() {}

  /** The effect of one attribute, as the prediction between its two bounds. */
  static Picture curves(Subject subject, Slice slice, @Nullable ModelPlanes planes)
      throws Exception {
    double[] middle = Subject.column(slice.evaluate(subject.scores()), 0);
    double[][] bounds = {};
    if (planes != null && planes.count() == 2) {
      double[][] values = slice.evaluate(rows -> subject.values(planes, rows));
      bounds = new double[][] {Subject.column(values, 0), Subject.column(values, 1)};
    }
    double[] actual = subject.actual();
    double[] reach = Arrays.stream(bounds).flatMapToDouble(Arrays::stream).toArray();
    double[] shown = withResiduals(subject, slice, middle);
    Sketch sketch = new Sketch(slice.across, target(subject, "", shown, middle, reach));
    explain(sketch, slice, "A row is drawn at the curve plus its own error (partial residual).");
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
    }
    return sketch.picture(subject.name() + ": effect of " + Style.text(slice.across.name(), 40));
  }

  /** The prediction over two attributes as colour, under rows in the colour of their own value. */
  static Picture surface(Subject subject, Slice slice) throws Exception {
    double[] heights = Subject.column(slice.evaluate(subject.scores()), 0);
    double[] actual = subject.actual();
    double[] shown = withResiduals(subject, slice, heights);
    Span range = target(subject, "", shown, heights);
    double step = (range.high() - range.low()) / Sketch.SHADES;
    List<Color> shades =
        IntStream.range(0, Sketch.SHADES)
            .mapToObj(k -> Palette.scale(k / (Sketch.SHADES - 1.0)))
            .toList();
    Sketch sketch = new Sketch(slice.across, slice.up);
    sketch.say("The background is the prediction.");
    explain(sketch, slice, "A row's colour is the background plus its own error.");
    double[] xs = slice.rowsAcross();
    double[] ys = slice.rowsUp();
    sketch.dots("unlabelled", xs, ys, i -> Double.isNaN(actual[i]), Marks.unlabelled(xs.length));
    for (int k = 0; k < shades.size(); k++) {
      double floor = range.low() + k * step;
      sketch.area(
          Contours.area(slice.xs, slice.ys, Vectors.shifted(heights, -floor)), shades.get(k));
      Mark mark =
          new Mark(Palette.circle(Marks.radius(xs.length) + 0.5), shades.get(k), Color.WHITE, 0.8);
      sketch.dots(
          "",
          xs,
          ys,
          i -> !Double.isNaN(actual[i]) && shown[i] >= floor && shown[i] < floor + step,
          mark);
    }
    sketch.key("row", new Mark(Palette.circle(4), Palette.scale(0.5), Color.WHITE, 0.8));
    sketch.scale(range, shades);
    return sketch.picture(subject.name() + ": effect of two attributes");
  }

  /**
   * Each row's error, added to the slice's prediction at that row. Its actual value would also show
   * the effects of the other attributes, and so stray from a correct curve.
   */
  private static double[] withResiduals(Subject subject, Slice slice, double[] grid)
      throws Exception {
    double[] shown = subject.actualOrPredicted();
    if (!slice.others().isEmpty()) {
      Vectors.addScaled(shown, -1, subject.predictions());
      Vectors.addScaled(shown, 1, slice.atRows(grid));
    }
    return shown;
  }

  private static void explain(Sketch sketch, Slice slice, String residuals) {
    if (!slice.others().isEmpty()) {
      sketch.say(
          "The prediction is averaged over the rows' values of the other attributes (partial"
              + " dependence).");
      sketch.say(residuals);
      sketch.say("Where rows are few, the model extrapolates.");
    }
    slice.explainRows(sketch);
  }

  /** Each row's value and its own two bounds against its prediction, in any dimension. */
  static Picture bounds(Subject subject, @Nullable ModelPlanes planes) throws Exception {
    double[] actual = subject.actual();
    double[] predicted = subject.predictions();
    double[] shown = subject.actualOrPredicted();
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
      sketch.say("This model has no bounds to draw.");
    }
    sketch.say(subject.note());
    diagonal(sketch, across);
    return sketch.picture(subject.name() + ": twin view");
  }

  static void diagonal(Sketch sketch, Span across) {
    double[] ends = {across.low(), across.high()};
    sketch.line("exact prediction", path(ends, ends), Palette.INK, RegionsPlot.BOUNDARY);
  }

  static Mark dot(int rows) {
    return new Mark(Palette.circle(0.85 * Marks.radius(rows)), ROWS, Color.WHITE, 0.5);
  }

  private static void rows(Sketch sketch, double[] xs, double[] actual, double[] ys) {
    sketch.dots(
        "unlabelled, at its prediction",
        xs,
        ys,
        i -> Double.isNaN(actual[i]),
        Marks.unlabelled(xs.length));
    sketch.dots("row", xs, ys, i -> !Double.isNaN(actual[i]), dot(xs.length));
  }

  static Span target(Subject subject, String prefix, double[]... values) {
    Span span = Span.around(prefix + subject.rows().classAttribute().name(), values);
    return new Span(
        span.name(),
        span.low(),
        span.high(),
        List.of(),
        subject.rows().classAttribute().isDate(),
        0);
  }

  private static Path2D path(double[] xs, double[] ys) {
    Path2D path = new Path2D.Double();
    path.moveTo(xs[0], ys[0]);
    IntStream.range(1, xs.length).forEach(i -> path.lineTo(xs[i], ys[i]));
    return path;
  }
}
