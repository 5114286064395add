package twinsvm.gui;

import java.awt.Color;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import twinsvm.bridge.ModelPlanes;
import twinsvm.bridge.ModelPlanes.Weights;

/** The weights of linear planes by attribute, largest first. */
final class WeightsPlot {
  private WeightsPlot() {}

  static Picture draw(Subject subject, ModelPlanes planes) throws Exception {
    List<Weights> all = planes.weights();
    List<Weights> shown =
        all.stream().sorted(Comparator.comparingDouble(w -> -size(w))).limit(Bars.MOST).toList();
    Bars bars = new Bars(shown.stream().map(Weights::column).toList());
    double[][] weights = shown.stream().map(Weights::byPlane).toArray(double[][]::new);
    for (int p = 0; p < planes.count(); p++) {
      bars.add(subject.plane(planes, p), colour(subject, planes, p), Subject.column(weights, p));
    }
    return bars.picture(
        subject.name() + ": weights",
        caption(subject, planes, all),
        "Weight of the scaled attribute");
  }

  private static String caption(Subject subject, ModelPlanes planes, List<Weights> all)
      throws Exception {
    long unused = all.stream().filter(w -> size(w) == 0).count();
    return meaningOfSigns(subject, planes)
        + (subject.planes().size() > 1 ? "Shown: " + subject.pair(planes) + ". " : "")
        + (all.size() > Bars.MOST ? "The " + Bars.MOST + " largest of " + all.size() + ". " : "")
        + (unused > 0 ? "Columns with no weight: " + unused + ". " : "")
        + "Weights apply after the model's scaling (-N), so standardised attributes can be"
        + " compared.";
  }

  private static String meaningOfSigns(Subject subject, ModelPlanes planes) throws Exception {
    if (subject.isRegression()) {
      return "A positive weight raises the prediction, and a negative one lowers it. ";
    }
    if (subject.isClustering()) {
      return "A row joins the cluster of the nearest plane, so a sign favours neither. ";
    }
    double[] gaps = planes.count() == 1 ? new double[] {1} : gapsBetweenClasses(subject, planes);
    if (Arrays.stream(gaps).anyMatch(Double::isNaN)) {
      return "With rows of both classes (-t), this picture says which class a sign favours. ";
    }
    String first = subject.label(gaps[0] >= 0 ? planes.first() : planes.second());
    String second = subject.label(gaps[0] >= 0 ? planes.second() : planes.first());
    return gaps[0] * gaps[gaps.length - 1] >= 0
        ? "A positive weight favours " + first + ", and a negative one " + second + ". "
        : "A positive weight favours " + first + " in plane 1, and " + second + " in plane 2. ";
  }

  /**
   * Each plane's mean value on the first class, less that on the second. A twin plane can face
   * either way, since only the distance to it counts.
   */
  private static double[] gapsBetweenClasses(Subject subject, ModelPlanes planes) throws Exception {
    if (subject.rows().isEmpty()) {
      return new double[] {Double.NaN};
    }
    double[] labels = subject.actualOrPredicted();
    double[][] values = subject.values(planes, subject.rows());
    IntPredicate first = i -> labels[i] == planes.first();
    IntPredicate second =
        planes.second() == ModelPlanes.REST ? first.negate() : i -> labels[i] == planes.second();
    return IntStream.range(0, planes.count())
        .mapToObj(p -> Subject.column(values, p))
        .mapToDouble(column -> mean(column, first) - mean(column, second))
        .toArray();
  }

  private static double mean(double[] values, IntPredicate chosen) {
    return IntStream.range(0, values.length)
        .filter(chosen)
        .mapToDouble(i -> values[i])
        .average()
        .orElse(Double.NaN);
  }

  private static Color colour(Subject subject, ModelPlanes planes, int index) {
    if (subject.isRegression()) {
      return Palette.colour(index);
    }
    return new Marks(subject, planes).colour(index == 0 ? planes.first() : planes.second());
  }

  private static double size(Weights weights) {
    return Arrays.stream(weights.byPlane()).map(Math::abs).sum();
  }
}
