package twinsvm.bench;

import java.awt.BasicStroke;
import java.io.IOException;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import twinsvm.gui.Palette;
import twinsvm.gui.Picture;
import twinsvm.gui.Style;

/** A line plot with a legend. */
public final class Plot {
  private final String title;
  private final ValueAxis horizontal;
  private final ValueAxis vertical;
  private final Map<String, XYSeries> lines = new LinkedHashMap<>();

  private Plot(String title, ValueAxis horizontal, ValueAxis vertical) {
    this.title = title;
    this.horizontal = horizontal;
    this.vertical = vertical;
  }

  public static Plot linear(String title, String horizontal, String vertical) {
    NumberAxis values = new NumberAxis(vertical);
    values.setAutoRangeIncludesZero(false);
    return new Plot(title, new NumberAxis(horizontal), values);
  }

  public static Plot logarithmicAcross(String title, String horizontal, String vertical) {
    return new Plot(title, logAxis(horizontal), linear(title, horizontal, vertical).vertical);
  }

  private static LogAxis logAxis(String label) {
    LogAxis axis = new LogAxis(label);
    axis.setNumberFormatOverride(
        new DecimalFormat("#,##0.###", DecimalFormatSymbols.getInstance(Locale.ROOT)));
    axis.setTickUnit(new NumberTickUnit(1));
    axis.setMinorTickCount(9);
    axis.setMinorTickMarksVisible(true);
    return axis;
  }

  public void add(String line, double x, double y) {
    lines.computeIfAbsent(line, XYSeries::new).add(x, y);
  }

  void save(Path file) throws IOException {
    XYSeriesCollection data = new XYSeriesCollection();
    lines.values().forEach(data::addSeries);
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    renderer.setDrawSeriesLineAsPath(true);
    for (int s = 0; s < lines.size(); s++) {
      // Once the colours run out, ever shorter dashes tell the lines apart.
      int round = s / Palette.size();
      renderer.setSeriesPaint(s, Palette.colour(s));
      renderer.setSeriesStroke(
          s, round == 0 ? new BasicStroke(2) : Style.dashed(2, 9.0 / (round * round)));
    }
    XYPlot plot = new XYPlot(data, horizontal, vertical, renderer);
    new Picture(Style.chart(title, "", plot), 860, 480 + 5 * lines.size()).save(file);
  }
}
