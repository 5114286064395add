package twinsvm.gui;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.XYShapeAnnotation;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.DefaultXYDataset;
import org.jspecify.annotations.Nullable;
import twinsvm.math.Vectors;

/** Gathers areas, dots and lines, which lie in that order, into a chart with a legend. */
final class Sketch {
  static final int WIDTH = 860;
  static final int HEIGHT = 620;

  /** The steps of a colour scale. */
  static final int SHADES = 12;

  private static final int LETTERS_ACROSS = 70;

  private final DefaultXYDataset dots = new DefaultXYDataset();
  private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
  private final LegendItemCollection legend = new LegendItemCollection();
  private final List<String> caption = new ArrayList<>();
  private final XYPlot plot;
  private @Nullable PaintScaleLegend scale;

  /** How a dot looks. */
  record Mark(Shape shape, @Nullable Color fill, Color outline, double outlineWidth) {}

  Sketch(Span across, Span up) {
    plot = new XYPlot(dots, across.axis(), up.axis(), renderer);
    plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    plot.setDomainGridlinesVisible(!across.isNominal());
    plot.setRangeGridlinesVisible(!up.isNominal());
    plot.setFixedLegendItems(legend);
    renderer.setUseOutlinePaint(true);
  }

  /** Puts the first band at the top, and turns the labels below if they would not fit. */
  void asMatrix() {
    plot.getRangeAxis().setInverted(true);
    if (plot.getDomainAxis() instanceof SymbolAxis bands) {
      String[] labels = bands.getSymbols();
      int longest = Stream.of(labels).mapToInt(String::length).max().orElse(0);
      bands.setVerticalTickLabels(longest * labels.length > LETTERS_ACROSS);
    }
  }

  /** Adds a sentence to the caption. */
  void say(String sentence) {
    if (!sentence.isEmpty()) {
      caption.add(sentence);
    }
  }

  /** It covers earlier areas and borders. */
  void area(Shape shape, Color fill) {
    renderer.addAnnotation(new XYShapeAnnotation(shape, null, null, fill), Layer.BACKGROUND);
  }

  void border(Shape shape, Stroke stroke) {
    renderer.addAnnotation(stroked(shape, stroke, Palette.INK), Layer.BACKGROUND);
  }

  /** An empty label keeps a line, or dots, out of the legend. */
  void line(String label, Path2D path, Color colour, Stroke stroke) {
    if (path.getCurrentPoint() == null) {
      key(label.isEmpty() ? "" : label + ", not in view", colour, stroke);
    } else {
      plot.addAnnotation(stroked(path, stroke, colour));
      key(label, colour, stroke);
    }
  }

  /** The library skips a shape without area, such as an upright line, so it gets two corners. */
  private XYShapeAnnotation stroked(Shape shape, Stroke stroke, Color colour) {
    Path2D path = new Path2D.Double(shape);
    ValueAxis x = plot.getDomainAxis();
    ValueAxis y = plot.getRangeAxis();
    path.append(
        new Line2D.Double(
            x.getLowerBound(), y.getLowerBound(), x.getLowerBound(), y.getLowerBound()),
        false);
    path.append(
        new Line2D.Double(
            x.getUpperBound(), y.getUpperBound(), x.getUpperBound(), y.getUpperBound()),
        false);
    return new XYShapeAnnotation(path, stroke, colour);
  }

  /** A line in the legend alone. */
  void key(String label, Color colour, Stroke stroke) {
    if (!label.isEmpty()) {
      Shape sample = new Line2D.Double(-13, 0, 13, 0);
      legend.add(new LegendItem(Style.text(label), null, null, null, sample, stroke, colour));
    }
  }

  /** Draws the chosen points that have both coordinates, and returns how many those are. */
  int dots(String label, double[] xs, double[] ys, IntPredicate chosen, Mark mark) {
    int[] rows =
        IntStream.range(0, xs.length)
            .filter(i -> chosen.test(i) && Double.isFinite(xs[i]) && Double.isFinite(ys[i]))
            .toArray();
    if (rows.length > 0) {
      int series = dots.getSeriesCount();
      dots.addSeries(series, new double[][] {Vectors.select(xs, rows), Vectors.select(ys, rows)});
      renderer.setSeriesShape(series, mark.shape);
      renderer.setSeriesShapesFilled(series, mark.fill != null);
      renderer.setSeriesPaint(series, mark.fill == null ? mark.outline : mark.fill);
      renderer.setSeriesOutlinePaint(series, mark.outline);
      renderer.setSeriesOutlineStroke(series, Style.solid(mark.outlineWidth));
      key(label, mark);
    }
    return rows.length;
  }

  /** A dot in the legend alone. */
  void key(String label, Mark mark) {
    if (!label.isEmpty()) {
      Color fill = mark.fill == null ? Color.WHITE : mark.fill;
      Stroke outline = Style.solid(mark.outlineWidth);
      legend.add(
          new LegendItem(
              Style.text(label), null, null, null, mark.shape, fill, outline, mark.outline));
    }
  }

  /** Words on white, which can be read among dots. */
  void tag(String words, double x, double y) {
    text(" " + words + " ", x, y, Palette.INK).setBackgroundPaint(Color.WHITE);
  }

  XYTextAnnotation text(String words, double x, double y, Color colour) {
    return annotate(new XYTextAnnotation(Style.text(words, 24), x, y), colour);
  }

  private XYTextAnnotation annotate(XYTextAnnotation annotation, Color colour) {
    annotation.setFont(Style.SMALL);
    annotation.setPaint(colour);
    plot.addAnnotation(annotation);
    return annotation;
  }

  /** Words that are drawn only where they fit into one unit of the horizontal axis. */
  void textIfItFits(String words, double x, double y, Color colour) {
    XYTextAnnotation annotation =
        new XYTextAnnotation(Style.text(words, 24), x, y) {
          private static final long serialVersionUID = 1;

          @Override
          public void draw(
              Graphics2D canvas,
              XYPlot owner,
              Rectangle2D area,
              ValueAxis across,
              ValueAxis up,
              int renderer,
              PlotRenderingInfo info) {
            double points = across.lengthToJava2D(1, area, RectangleEdge.BOTTOM);
            if (canvas.getFontMetrics(getFont()).stringWidth(getText()) <= points) {
              super.draw(canvas, owner, area, across, up, renderer, info);
            }
          }
        };
    annotate(annotation, colour);
  }

  /** Puts a colour bar beside the plot, with a colour for each of the equal steps of a span. */
  void scale(Span span, List<Color> colours) {
    LookupPaintScale steps = new LookupPaintScale(span.low(), span.high(), Color.WHITE);
    for (int k = 0; k < colours.size(); k++) {
      steps.add(span.low() + k * (span.high() - span.low()) / colours.size(), colours.get(k));
    }
    ValueAxis axis = span.axis();
    Style.axis(axis);
    PaintScaleLegend bar = new PaintScaleLegend(steps, axis);
    bar.setSubdivisionCount(colours.size());
    bar.setPosition(RectangleEdge.RIGHT);
    bar.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
    bar.setMargin(4, 8, 46, 0);
    scale = bar;
  }

  Picture picture(String title) {
    JFreeChart chart = Style.chart(title, String.join(" ", caption), plot);
    if (scale != null) {
      chart.addSubtitle(scale);
    }
    return new Picture(chart, WIDTH, HEIGHT);
  }
}
