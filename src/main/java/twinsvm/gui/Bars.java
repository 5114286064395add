package twinsvm.gui;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.data.category.DefaultCategoryDataset;

/** Gathers a chart of horizontal bars, with one group of bars for each attribute. */
final class Bars {
  /** More names than this do not fit. */
  static final int MOST = 20;

  private final List<String> names;
  private final DefaultCategoryDataset data = new DefaultCategoryDataset();
  private final BarRenderer renderer = new BarRenderer();
  private final List<double[]> lengths = new ArrayList<>(List.of(new double[1]));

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

  Bars(List<String> names) {
    this.names = names;
    renderer.setBarPainter(new StandardBarPainter());
    renderer.setShadowVisible(false);
    renderer.setItemMargin(0.05);
    renderer.setMaximumBarWidth(0.08);
  }

  /** Adds a bar to each attribute. */
  void add(String series, Color colour, double[] values) {
    renderer.setSeriesPaint(data.getRowCount(), colour);
    for (int k = 0; k < values.length; k++) {
      data.addValue(values[k], series, new Key(k, Style.text(names.get(k), 40)));
    }
    lengths.add(values);
  }

  Picture picture(String title, String caption, String quantity) {
    CategoryAxis attributes = new CategoryAxis("Attribute");
    attributes.setLowerMargin(0.015);
    attributes.setUpperMargin(0.015);
    attributes.setCategoryMargin(0.3);
    attributes.setMaximumCategoryLabelWidthRatio(0.5f);
    Span span = Span.around(quantity, lengths.toArray(double[][]::new));
    CategoryPlot plot = new CategoryPlot(data, attributes, span.axis(), renderer);
    plot.setOrientation(PlotOrientation.HORIZONTAL);
    plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
    plot.addRangeMarker(new ValueMarker(0, Palette.INK, Style.solid(1)));
    JFreeChart chart = Style.chart(title, caption, plot);
    chart.getLegend().setVisible(data.getRowCount() > 1);
    return new Picture(chart, Sketch.WIDTH, Math.min(Sketch.HEIGHT, 240 + 36 * names.size()));
  }
}
