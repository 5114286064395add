package twinsvm.gui;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.xy.XYDataset;

/** What a picture with two axes really shows, in the units of those axes. */
final class Drawn {
  final XYPlot plot;
  private final BufferedImage image;
  private final Rectangle2D area;

  Drawn(Picture picture) {
    JFreeChart chart = (JFreeChart) picture.drawing();
    ChartRenderingInfo info = new ChartRenderingInfo(null);
    plot = chart.getXYPlot();
    image = chart.createBufferedImage(picture.width(), picture.height(), info);
    area = info.getPlotInfo().getDataArea();
  }

  Color colourAt(double x, double y) {
    return new Color(
        image.getRGB(
            (int) plot.getDomainAxis().valueToJava2D(x, area, plot.getDomainAxisEdge()),
            (int) plot.getRangeAxis().valueToJava2D(y, area, plot.getRangeAxisEdge())));
  }

  /** The dots of a colour. */
  List<Point2D> dots(Color colour) {
    List<Point2D> dots = new ArrayList<>();
    XYDataset data = plot.getDataset();
    for (int s = 0; s < data.getSeriesCount(); s++) {
      for (int i = 0;
          i < data.getItemCount(s) && colour.equals(plot.getRenderer().getSeriesPaint(s));
          i++) {
        dots.add(new Point2D.Double(data.getXValue(s, i), data.getYValue(s, i)));
      }
    }
    return dots;
  }
}
