package twinsvm.gui;

import java.awt.Color;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.data.category.DefaultCategoryDataset;
import twinsvm.bridge.ModelPlanes;
import twinsvm.bridge.ModelPlanes.Weights;

/** The weights of linear planes by attribute, largest first. */
final class WeightsPlot {
  private static final int MOST_BARS = 20;

  /** Shortened names may be alike, and must still be two bars. */
  private record Key(int rank, String name) implements Comparable<Key> {
    @Override
    public int compareTo(Key other) {
      return Integer.compare(rank, other.rank);
    }

    @Override
    public String toString() {
      return name;
    }
  }

  private WeightsPlot() {}

  static Picture draw(Subject subject, ModelPlanes planes) {
    if (!planes.isLinear()) {
      throw new IllegalArgumentException(
          "Only a linear model has a weight for each attribute. This one works through a kernel or"
              + " a graph of the rows (kernel: "
              + planes.kernel()
              + "). The twin view shows any model.");
    }
    List<Weights> all = planes.weights();
    List<Weights> shown =
        all.stream().sorted(Comparator.comparingDouble(w -> -size(w))).limit(MOST_BARS).toList();
    DefaultCategoryDataset data = new DefaultCategoryDataset();
    BarRenderer bars = new BarRenderer();
    for (int p = 0; p < planes.count(); p++) {
      for (int k = 0; k < shown.size(); k++) {
        Key column = new Key(k, Style.text(shown.get(k).column(), 40));
        data.addValue(shown.get(k).byPlane()[p], series(subject, planes, p), column);
      }
      bars.setSeriesPaint(p, colour(subject, planes, p));
    }
    bars.setBarPainter(new StandardBarPainter());
    bars.setShadowVisible(false);
    bars.setItemMargin(0.05);
    bars.setMaximumBarWidth(0.08);
    CategoryAxis names = new CategoryAxis("Attribute");
    names.setLowerMargin(0.015);
    names.setUpperMargin(0.015);
    names.setCategoryMargin(0.3);
    names.setMaximumCategoryLabelWidthRatio(0.5f);
    double[] weights = shown.stream().flatMapToDouble(w -> Arrays.stream(w.byPlane())).toArray();
    Span span = Span.around("Weight of the scaled attribute", weights, new double[] {0});
    CategoryPlot plot = new CategoryPlot(data, names, span.axis(), bars);
    plot.setOrientation(PlotOrientation.HORIZONTAL);
    plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
    plot.addRangeMarker(new ValueMarker(0, Palette.INK, Style.solid(1)));
    return new Picture(
        Style.chart(subject.name() + ": weights", caption(subject, planes, all), plot),
        Sketch.WIDTH,
        Math.min(Sketch.HEIGHT, 240 + 36 * shown.size()));
  }

  private static String caption(Subject subject, ModelPlanes planes, List<Weights> all) {
    long unused = all.stream().filter(w -> size(w) == 0).count();
    return (subject.planes().size() > 1 ? "Shown: " + subject.pair(planes) + ". " : "")
        + (all.size() > MOST_BARS ? "The " + MOST_BARS + " largest of " + all.size() + ". " : "")
        + (unused > 0 ? "Columns with no weight: " + unused + ". " : "")
        + "Weights apply after the model's scaling (-N), so standardised attributes can be"
        + " compared.";
  }

  private static String series(Subject subject, ModelPlanes planes, int index) {
    return planes.count() == 1 && !subject.isRegression()
        ? "the plane: positive favours " + subject.label(planes.first())
        : subject.plane(planes, index);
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
