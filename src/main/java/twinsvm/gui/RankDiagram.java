package twinsvm.gui;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import twinsvm.bridge.study.Ranking;

/**
 * Demsar's critical-difference diagram: the mean ranks on an axis, the best on the left, and a bar
 * across each group that Nemenyi's test cannot tell apart.
 */
public final class RankDiagram {
  private static final FontRenderContext METRICS = new FontRenderContext(null, true, true);
  private static final int LONGEST_LABEL = 70;
  private static final int MARGIN = 18;
  private static final int AXIS_Y = 136;
  private static final int AXIS_LENGTH = 420;
  private static final int BAR_STEP = 9;
  private static final int LINE_STEP = 22;

  /** From an end of the axis to the names, with room for the mean rank between. */
  private static final int ARM = 50;

  private final Ranking ranking;
  private final int[] order;
  private final List<int[]> cliques;
  private final String title;
  private final int onLeft;
  private final double axisStart;
  private final double firstLine;
  private final int width;
  private final int height;

  private RankDiagram(Ranking ranking, String subject) {
    this.ranking = ranking;
    order = ranking.order();
    cliques = ranking.cliques();
    String heading = "Mean rank by " + ranking.scores().measure();
    title = Style.text(subject.isEmpty() ? heading : heading + ", " + subject, 2 * LONGEST_LABEL);
    onLeft = (order.length + 1) / 2;
    axisStart = MARGIN + widest(0, onLeft) + ARM;
    firstLine = AXIS_Y + 28 + BAR_STEP * cliques.size();
    double headings = Math.max(widthOf(title, Style.TITLE), widthOf(caption(), Style.SMALL));
    double diagram = axisStart + AXIS_LENGTH + ARM + widest(onLeft, order.length);
    width = (int) Math.max(MARGIN + headings * 1.05, diagram) + MARGIN;
    height = (int) firstLine + LINE_STEP * onLeft;
  }

  /** The subject follows the measure in the title, and may be empty. */
  public static Picture of(Ranking ranking, String subject) {
    RankDiagram diagram = new RankDiagram(ranking, subject);
    return new Picture(diagram::draw, diagram.width, diagram.height);
  }

  private void draw(Graphics2D page, Rectangle2D area) {
    double scale = Math.min(area.getWidth() / width, area.getHeight() / height);
    page.translate(area.getX(), area.getY());
    page.scale(scale, scale);
    write(page, title, Style.TITLE, MARGIN, 28);
    write(page, caption(), Style.SMALL, MARGIN, 48);
    page.setStroke(Style.solid(1));
    drawAxis(page);
    IntStream.range(0, order.length).forEach(place -> drawScheme(page, place));
    drawCriticalDifference(page);
    page.setStroke(Style.solid(4));
    for (int k = 0; k < cliques.size(); k++) {
      double y = AXIS_Y + 13 + BAR_STEP * k;
      page.draw(new Line2D.Double(at(cliques.get(k)[0]) - 3, y, at(cliques.get(k)[1]) + 3, y));
    }
  }

  private String caption() {
    return String.format(
        Locale.ROOT,
        "%d data sets; %s scores rank first; Friedman p = %.2g. Bars join schemes that Nemenyi's"
            + " test cannot tell apart at level %s.",
        ranking.friedman().dataSets(),
        ranking.scores().higherIsBetter() ? "higher" : "lower",
        ranking.friedman().p(),
        ranking.level());
  }

  private void drawAxis(Graphics2D page) {
    page.draw(new Line2D.Double(x(1), AXIS_Y, x(order.length), AXIS_Y));
    int step = 1 + order.length / 20;
    for (int rank = 1; rank <= order.length; rank += step) {
      page.draw(new Line2D.Double(x(rank), AXIS_Y - 6, x(rank), AXIS_Y));
      String number = String.valueOf(rank);
      write(page, number, Style.SMALL, x(rank) - widthOf(number, Style.SMALL) / 2, AXIS_Y - 11);
    }
    write(page, "best", Style.SMALL, x(1) - 14 - widthOf("best", Style.SMALL), AXIS_Y - 11);
    write(page, "worst", Style.SMALL, x(order.length) + 16, AXIS_Y - 11);
  }

  private void drawCriticalDifference(Graphics2D page) {
    double difference = ranking.criticalDifference();
    double end = x(Math.min(order.length, 1 + difference));
    double y = AXIS_Y - 40;
    String text = String.format(Locale.ROOT, "Critical difference: %.2f", difference);
    boolean fits = 1 + difference <= order.length;
    write(page, fits ? text : text + ", which is longer than the axis", Style.SMALL, x(1), y - 9);
    page.setPaint(Palette.colour(0));
    page.setStroke(Style.solid(2));
    page.draw(new Line2D.Double(x(1), y, end, y));
    page.draw(new Line2D.Double(x(1), y - 4, x(1), y + 4));
    if (fits) {
      page.draw(new Line2D.Double(end, y - 4, end, y + 4));
    }
  }

  /** The outermost schemes take the top lines, so that no two lines cross. */
  private void drawScheme(Graphics2D page, int place) {
    boolean left = place < onLeft;
    double y = firstLine + LINE_STEP * (left ? place : order.length - 1 - place);
    double end = left ? x(1) - ARM + 8 : x(order.length) + ARM - 8;
    Path2D line = new Path2D.Double();
    line.moveTo(at(place), AXIS_Y);
    line.lineTo(at(place), y);
    line.lineTo(end, y);
    page.draw(line);
    String rank = String.format(Locale.ROOT, "%.2f", ranking.meanRank(order[place]));
    write(page, rank, Style.SMALL, left ? end + 2 : end - 2 - widthOf(rank, Style.SMALL), y - 4);
    String name = label(place);
    write(page, name, Style.LABEL, left ? end - 8 - widthOf(name, Style.LABEL) : end + 8, y + 4);
  }

  private double x(double rank) {
    return axisStart + AXIS_LENGTH * (rank - 1) / (order.length - 1);
  }

  private double at(int place) {
    return x(ranking.meanRank(order[place]));
  }

  private String label(int place) {
    return Style.text(ranking.scores().schemes().get(order[place]).label(), LONGEST_LABEL);
  }

  private double widest(int from, int to) {
    return IntStream.range(from, to)
        .mapToDouble(place -> widthOf(label(place), Style.LABEL))
        .max()
        .orElse(0);
  }

  private static double widthOf(String text, Font font) {
    return font.getStringBounds(text, METRICS).getWidth();
  }

  private static void write(Graphics2D page, String text, Font font, double x, double y) {
    page.setFont(font);
    page.drawString(text, (float) x, (float) y);
  }
}
