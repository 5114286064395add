package twinsvm.gui;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.ui.Drawable;
import org.jfree.svg.SVGGraphics2D;
import org.jfree.svg.ViewBox;
import twinsvm.files.WholeFile;

/**
 * A chart or any other drawing, with its size in points. It needs no display, and one thread at a
 * time may use it.
 */
public record Picture(Drawable drawing, int width, int height) {
  /** Pixels to a point in a PNG file, which keeps it sharp in print. */
  private static final int PNG_SCALE = 2;

  /** Refuses a file whose name gives no format. */
  public static void requireFormat(Path file) {
    if (!endsIn(file, ".png") && !endsIn(file, ".svg")) {
      throw new IllegalArgumentException(
          "The picture's name '" + file + "' gives no format. End it in .png or .svg.");
    }
  }

  /** Writes PNG or SVG, as the file's name says. */
  public void save(Path file) throws IOException {
    requireFormat(file);
    byte[] bytes = endsIn(file, ".png") ? png() : svg().getBytes(StandardCharsets.UTF_8);
    WholeFile.write(file, temporary -> Files.write(temporary, bytes));
  }

  public Picture sized(int otherWidth, int otherHeight) {
    return new Picture(drawing, otherWidth, otherHeight);
  }

  public byte[] png() throws IOException {
    return ChartUtils.encodeAsPNG(image(PNG_SCALE));
  }

  public String svg() {
    SVGGraphics2D page = new SVGGraphics2D(width, height);
    // The default prefix is the time, so that no two files would be alike.
    page.setDefsKeyPrefix("p");
    page.setGeomDoubleConverter(value -> Double.toString(Math.round(100 * value) / 100.0));
    draw(page);
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        + page.getSVGElement(null, true, new ViewBox(0, 0, width, height), null, null)
            .replace(Style.JOINER, "")
        + "\n";
  }

  BufferedImage image(double scale) {
    BufferedImage image =
        new BufferedImage(
            (int) Math.ceil(scale * width),
            (int) Math.ceil(scale * height),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D page = image.createGraphics();
    page.scale(scale, scale);
    draw(page);
    page.dispose();
    return image;
  }

  private void draw(Graphics2D page) {
    page.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    page.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    page.setPaint(Color.WHITE);
    page.fill(new Rectangle2D.Double(0, 0, width + 1, height + 1));
    page.setPaint(Palette.INK);
    page.setFont(Style.LABEL);
    drawing.draw(page, new Rectangle2D.Double(0, 0, width, height));
  }

  private static boolean endsIn(Path file, String ending) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
  }
}
