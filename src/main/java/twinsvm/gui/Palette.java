package twinsvm.gui;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;

/** Colours and markers that colour-blind readers can tell apart. */
public final class Palette {
  public static final Color INK = new Color(0x222222);
  public static final Color GREY = new Color(0x9A9A9A);

  /** Okabe and Ito's colours, less the yellow, which is too faint on white. */
  private static final int[] COLOURS = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000
  };

  /** Stops of the viridis scale, whose lightness rises steadily. */
  private static final int[] SCALE = {0x440154, 0x3B528B, 0x21918C, 0x5EC962, 0xFDE725};

  private Palette() {}

  /** How many colours there are before they repeat. */
  public static int size() {
    return COLOURS.length;
  }

  public static Color colour(int index) {
    return new Color(COLOURS[index % COLOURS.length]);
  }

  /** A pale form of a colour, on which the colour itself stands out. */
  static Color tint(Color colour) {
    return mix(Color.WHITE, colour, 0.15);
  }

  /** The colour of a quantity, from dark at 0 to light at 1. */
  static Color scale(double share) {
    double at = Math.max(0, Math.min(1, share)) * (SCALE.length - 1);
    int stop = Math.min((int) at, SCALE.length - 2);
    return mix(new Color(SCALE[stop]), new Color(SCALE[stop + 1]), at - stop);
  }

  /** Five shapes against seven colours give 35 different pairs. */
  static Shape marker(int index, double radius) {
    return switch (index % 5) {
      case 0 -> circle(radius);
      case 1 -> polygon(3, 1.35 * radius, -90);
      case 2 -> polygon(4, 1.2 * radius, 45);
      case 3 -> polygon(4, 1.25 * radius, 0);
      default -> polygon(3, 1.35 * radius, 90);
    };
  }

  static Shape circle(double radius) {
    return new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
  }

  private static Shape polygon(int corners, double radius, double firstDegrees) {
    Path2D path = new Path2D.Double();
    for (int k = 0; k < corners; k++) {
      double angle = Math.toRadians(firstDegrees + 360.0 * k / corners);
      if (k == 0) {
        path.moveTo(radius * Math.cos(angle), radius * Math.sin(angle));
      } else {
        path.lineTo(radius * Math.cos(angle), radius * Math.sin(angle));
      }
    }
    path.closePath();
    return path;
  }

  static Color mix(Color from, Color to, double share) {
    return new Color(
        (int) Math.round(from.getRed() + share * (to.getRed() - from.getRed())),
        (int) Math.round(from.getGreen() + share * (to.getGreen() - from.getGreen())),
        (int) Math.round(from.getBlue() + share * (to.getBlue() - from.getBlue())));
  }
}
