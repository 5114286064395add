package twinsvm.gui;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** A histogram of one score for each of two classes, on the two sides of a decision threshold. */
final class ScoreHistograms {
  private static final int FEWEST_BINS = 24;

  /** The part of its band that a histogram's highest bar takes. The counts stand above that. */
  private static final double HEIGHT = 0.82;

  private final Span across;
  private final double threshold;
  private final List<Band> bands;

  /**
   * The rows of one class.
   *
   * @param side 1 if their scores should reach the threshold, -1 if not, and 0 if neither is wrong
   */
  record Band(String label, Color colour, int side, double[] scores) {}

  /** The bands run from the bottom up, and those without rows are left out. */
  ScoreHistograms(Span across, double threshold, List<Band> bands) {
    this.across = across;
    this.threshold = threshold;
    this.bands = bands.stream().filter(band -> band.scores.length > 0).toList();
  }

  /** The scores of the rows with a label, which is NaN for the unlabelled ones. */
  static double[] withLabel(double[] scores, double[] labels, double label) {
    return IntStream.range(0, scores.length)
        .filter(i -> Double.compare(labels[i], label) == 0)
        .mapToDouble(i -> scores[i])
        .toArray();
  }

  Sketch sketch(String groups) {
    Span up = Span.bands(groups, bands.stream().map(Band::label).toList());
    Sketch sketch = new Sketch(across, up);
    for (int k = 0; k < bands.size(); k++) {
      histogram(sketch, bands.get(k), k - 0.5);
    }
    Path2D line = new Path2D.Double();
    line.moveTo(threshold, up.low());
    line.lineTo(threshold, up.high());
    sketch.line("decision threshold", line, Palette.INK, RegionsPlot.BOUNDARY);
    return sketch;
  }

  /** Each has its own vertical scale, so that a rare class can be seen. */
  private void histogram(Sketch sketch, Band band, double floor) {
    double range = across.high() - across.low();
    // A power of two, so that probabilities have edges at 0 and 1.
    double width = Math.scalb(1.0, Math.getExponent(range / FEWEST_BINS));
    // One edge lies on the threshold, so no bar mixes right and wrong rows.
    int below = (int) Math.ceil((threshold - across.low()) / width);
    int[] counts = new int[2 * FEWEST_BINS + 2];
    for (double score : band.scores) {
      counts[below + (int) Math.floor((score - threshold) / width)]++;
    }
    int highest = Arrays.stream(counts).max().orElseThrow();
    int errors = 0;
    for (int bin = 0; bin < counts.length; bin++) {
      boolean wrong = band.side == (bin < below ? 1 : -1);
      errors += wrong ? counts[bin] : 0;
      if (counts[bin] > 0) {
        double left = threshold + (bin - below + 0.04) * width;
        double height = Math.max(0.008, HEIGHT * counts[bin] / highest);
        sketch.area(
            new Rectangle2D.Double(left, floor, 0.92 * width, height),
            wrong ? Palette.mix(Color.WHITE, band.colour, 0.45) : band.colour);
      }
    }
    int rows = band.scores.length;
    double x = band.side < 0 ? across.high() - range / 8 : across.low() + range / 8;
    sketch.tag(
        band.side == 0
            ? String.format(Locale.ROOT, "%,d rows", rows)
            : String.format(Locale.ROOT, "%,d of %,d wrong", errors, rows),
        x,
        floor + (1 + HEIGHT) / 2);
  }
}
