package twinsvm.gui;

import java.awt.Color;
import java.awt.Stroke;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import twinsvm.bridge.ModelPlanes;
import twinsvm.math.Vectors;
import weka.core.Utils;

/** The class that a model predicts over two attributes, with its planes and the rows. */
final class RegionsPlot {
  static final Stroke BOUNDARY = Style.solid(1.4);

  /** A region of fewer nodes has no room for its name. */
  private static final int LEAST_NAMED = 40;

  private RegionsPlot() {}

  static Picture draw(Subject subject, Slice slice, @Nullable ModelPlanes planes) throws Exception {
    Sketch sketch = new Sketch(slice.across, slice.up);
    if (!slice.others().isEmpty()) {
      sketch.say(slice.heldValues());
      sketch.say("Rows keep their own values, so a correct one can lie in another class's region.");
    }
    slice.explainRows(sketch);
    double[][] scores = slice.evaluate(subject.scores());
    int[] winners = Arrays.stream(scores).mapToInt(Utils::maxIndex).toArray();
    int[] present = Arrays.stream(winners).distinct().sorted().toArray();
    regions(sketch, slice, scores, present);
    double[] actual = subject.actual();
    double[] predicted = subject.predictions();
    new Marks(subject)
        .rows(sketch, slice.rowsAcross(), slice.rowsUp(), actual, i -> actual[i] != predicted[i]);
    if (present.length > 1) {
      sketch.key("decision boundary", Palette.INK, BOUNDARY);
    } else {
      sketch.say("The model predicts " + subject.label(present[0]) + " all over this slice.");
    }
    if (subject.rows().numClasses() > Palette.size()) {
      Arrays.stream(present).forEach(label -> name(sketch, subject, slice, winners, label));
    }
    if (planes != null && slice.across.isNominal() && slice.up.isNominal()) {
      sketch.say("Planes need a numeric axis, and are not drawn.");
    } else if (planes != null) {
      planes(sketch, subject, slice, planes);
    }
    return sketch.picture(subject.name() + ": decision regions");
  }

  /** The share of the rows that lie in the region of the class that the model gives them. */
  static double agreement(Subject subject, Slice slice) throws Exception {
    double[][] grid = slice.evaluate(subject.scores());
    double[][] byClass =
        IntStream.range(0, grid[0].length)
            .mapToObj(label -> slice.atRows(Subject.column(grid, label)))
            .toArray(double[][]::new);
    double[] predicted = subject.predictions();
    return IntStream.range(0, predicted.length)
        .filter(i -> !Double.isNaN(byClass[0][i]))
        .mapToDouble(i -> Utils.maxIndex(Subject.column(byClass, i)) == predicted[i] ? 1 : 0)
        .average()
        .orElse(0);
  }

  /** Each class covers those before it wherever it beats them all, which leaves no gaps. */
  private static void regions(Sketch sketch, Slice slice, double[][] scores, int[] present) {
    double[] best = Subject.column(scores, present[0]);
    double[] lead = new double[best.length];
    sketch.area(Contours.area(slice.xs, slice.ys, lead), tint(present[0]));
    for (int k = 1; k < present.length; k++) {
      for (int node = 0; node < best.length; node++) {
        // A tie goes to the earlier class.
        lead[node] = Math.nextDown(scores[node][present[k]] - best[node]);
        best[node] = Math.max(best[node], scores[node][present[k]]);
      }
      sketch.area(Contours.area(slice.xs, slice.ys, lead), tint(present[k]));
      sketch.border(Contours.lines(slice.xs, slice.ys, lead), BOUNDARY);
    }
  }

  private static Color tint(int label) {
    return Palette.tint(Palette.colour(label));
  }

  /** Once colours repeat, a region carries its name, at its node nearest to its centre. */
  private static void name(Sketch sketch, Subject subject, Slice slice, int[] winners, int label) {
    int height = slice.ys.length;
    int[] nodes = IntStream.range(0, winners.length).filter(n -> winners[n] == label).toArray();
    if (nodes.length < LEAST_NAMED) {
      return;
    }
    double column = Arrays.stream(nodes).map(n -> n / height).average().orElseThrow();
    double row = Arrays.stream(nodes).map(n -> n % height).average().orElseThrow();
    int middle =
        Arrays.stream(nodes)
            .boxed()
            .min(
                Comparator.comparingDouble(
                    n -> Math.hypot(Math.floorDiv(n, height) - column, n % height - row)))
            .orElseThrow();
    sketch.tag(subject.label(label), slice.xs[middle / height], slice.ys[middle % height]);
  }

  private static void planes(Sketch sketch, Subject subject, Slice slice, ModelPlanes planes)
      throws Exception {
    double[][] values = slice.evaluate(rows -> subject.values(planes, rows));
    boolean twin = planes.count() == 2;
    if (subject.planes().size() > 1) {
      sketch.say(
          (twin ? "The planes are those of " : "The plane is that of ")
              + subject.pair(planes)
              + ".");
    }
    for (int side = 0; side < 2; side++) {
      int label = side == 0 ? planes.first() : planes.second();
      double[] level =
          twin
              ? Subject.column(values, side)
              : Vectors.shifted(Subject.column(values, 0), side == 0 ? -1 : 1);
      String margin = "margin f = " + (side == 0 ? "1" : "-1") + " (" + subject.label(label) + ")";
      Path2D line = Contours.lines(slice.xs, slice.ys, level);
      sketch.line(
          twin ? subject.plane(planes, side) : margin,
          line,
          new Marks(subject, planes).colour(label),
          Style.dashed(twin ? 2.2 : 1.5, side == 0 ? 11 : 4));
    }
  }
}
