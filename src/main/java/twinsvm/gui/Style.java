package twinsvm.gui;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Stroke;
import java.math.BigDecimal;
import java.math.MathContext;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleInsets;

/** The look that all our charts share. */
public final class Style {
  // A logical font, since only those fall back on other fonts for letters that they lack.
  public static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 16);
  public static final Font LABEL = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
  public static final Font SMALL = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

  /**
   * Invisible. It keeps the SVG writer from taking a user's ampersand for the start of an entity.
   */
  static final String JOINER = "\u2060";

  private static final Color RULES = new Color(0xE4E4E4);
  private static final Color CAPTION = new Color(0x555555);

  static {
    // Otherwise an upright label reaches SVG as outlines, which nobody can search or edit.
    TextUtils.setUseDrawRotatedStringWorkaround(false);
  }

  private Style() {}

  /** A chart with a legend. The caption stands under the title, and may be empty. */
  public static JFreeChart chart(String title, String caption, Plot plot) {
    JFreeChart chart = new JFreeChart(null, TITLE, plot, true);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(10, 8, 6, 14));
    chart.setTitle(heading(title, TITLE, Palette.INK));
    if (!caption.isEmpty()) {
      chart.addSubtitle(heading(caption, SMALL, CAPTION));
    }
    LegendTitle legend = chart.getLegend();
    legend.setItemFont(SMALL);
    legend.setItemPaint(Palette.INK);
    legend.setItemLabelPadding(new RectangleInsets(2, 3, 2, 14));
    plot.setBackgroundPaint(Color.WHITE);
    plot.setOutlinePaint(Palette.GREY);
    if (plot instanceof XYPlot xy) {
      axis(xy.getDomainAxis());
      axis(xy.getRangeAxis());
      xy.setAxisOffset(RectangleInsets.ZERO_INSETS);
      xy.setDomainGridlinePaint(RULES);
      xy.setRangeGridlinePaint(RULES);
      xy.setDomainGridlineStroke(solid(1));
      xy.setRangeGridlineStroke(solid(1));
    } else if (plot instanceof CategoryPlot bars) {
      axis(bars.getDomainAxis());
      axis(bars.getRangeAxis());
      bars.setAxisOffset(RectangleInsets.ZERO_INSETS);
      bars.setRangeGridlinePaint(RULES);
      bars.setRangeGridlineStroke(solid(1));
    }
    return chart;
  }

  /** A user's text as one line, without the characters that XML cannot hold. */
  public static String text(String given) {
    return given
        .replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ")
        .replaceAll("&(?=#?\\w+;)", "&" + JOINER);
  }

  /** The same, with the middle of a long name left out. */
  static String text(String given, int longest) {
    int[] letters = text(given).codePoints().toArray();
    int half = longest / 2;
    return letters.length <= longest
        ? text(given)
        : new String(letters, 0, half) + "…" + new String(letters, letters.length - half, half);
  }

  /** A number to four significant digits. */
  static String number(double value) {
    BigDecimal rounded = new BigDecimal(value, new MathContext(4)).stripTrailingZeros();
    return Math.abs(rounded.scale()) > 8 ? rounded.toString() : rounded.toPlainString();
  }

  static Stroke solid(double width) {
    return new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
  }

  public static Stroke dashed(double width, double dash) {
    float[] pattern = {(float) dash, 4};
    return new BasicStroke(
        (float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, pattern, 0);
  }

  static void axis(Axis axis) {
    if (axis.getLabel() != null) {
      axis.setLabel(text(axis.getLabel(), 80));
    }
    axis.setLabelFont(LABEL);
    axis.setLabelPaint(Palette.INK);
    axis.setTickLabelFont(SMALL);
    axis.setTickLabelPaint(CAPTION);
    axis.setAxisLinePaint(Palette.GREY);
    axis.setTickMarkPaint(Palette.GREY);
  }

  private static TextTitle heading(String words, Font font, Color colour) {
    TextTitle title = new TextTitle(text(words), font);
    title.setPaint(colour);
    title.setHorizontalAlignment(HorizontalAlignment.LEFT);
    title.setTextAlignment(HorizontalAlignment.LEFT);
    title.setPadding(0, 10, 5, 0);
    return title;
  }
}
