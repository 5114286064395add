package twinsvm.gui;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jfree.chart.axis.DateAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.ValueAxis;
import twinsvm.math.Vectors;
import weka.core.Attribute;
import weka.core.Instances;

/**
 * One direction of a plot.
 *
 * @param labels those of a nominal quantity, whose k-th takes the band round k; otherwise empty
 * @param spread how far dots are moved at random, where many would otherwise be one
 */
record Span(
    String name, double low, double high, List<String> labels, boolean dates, double spread) {
  private static final double MARGIN = 0.04;
  private static final double SPREAD = 0.36;

  /** A number is spread if it takes at most this many values, each in this many rows or so. */
  private static final int FEW = 20;

  /** A span that holds all these values, but for missing ones. */
  static Span around(String name, double[]... values) {
    DoubleSummaryStatistics range =
        Arrays.stream(values)
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .summaryStatistics();
    double low = range.getCount() == 0 ? 0 : range.getMin();
    double high = range.getCount() == 0 ? 0 : range.getMax();
    double size = Math.max(Math.abs(low), Math.abs(high));
    double margin = high - low > 1e-12 * size ? MARGIN * (high - low) : size > 0 ? size / 10 : 1;
    return new Span(name, low - margin, high + margin, List.of(), false, 0);
  }

  static Span bands(String name, List<String> labels) {
    return new Span(name, -0.5, labels.size() - 0.5, labels, false, SPREAD);
  }

  static Span of(Instances rows, int index) {
    Attribute attribute = rows.attribute(index);
    if (attribute.isNominal()) {
      return bands(
          attribute.name(),
          IntStream.range(0, attribute.numValues()).mapToObj(attribute::value).toList());
    }
    double[] values = rows.attributeToDoubleArray(index);
    double spread = spread(values);
    Span span =
        around(attribute.name(), Vectors.shifted(values, -spread), Vectors.shifted(values, spread));
    return new Span(span.name, span.low, span.high, List.of(), attribute.isDate(), spread);
  }

  private static double spread(double[] values) {
    double[] levels = Arrays.stream(values).filter(Double::isFinite).sorted().distinct().toArray();
    if (levels.length > FEW || values.length < FEW * levels.length) {
      return 0;
    }
    return SPREAD
        * IntStream.range(1, levels.length)
            .mapToDouble(k -> levels[k] - levels[k - 1])
            .min()
            .orElse(0);
  }

  Span named(String other) {
    return new Span(other, low, high, labels, dates, spread);
  }

  boolean isNominal() {
    return !labels.isEmpty();
  }

  /**
   * Where a function is evaluated: at so many even steps, or just inside both edges of each band.
   */
  double[] nodes(int count) {
    if (isNominal()) {
      return IntStream.range(0, labels.size())
          .mapToObj(k -> new double[] {k - 0.4999, k + 0.4999})
          .flatMapToDouble(Arrays::stream)
          .toArray();
    }
    return IntStream.range(0, count)
        .mapToDouble(k -> low + k * (high - low) / (count - 1))
        .toArray();
  }

  double valueAt(double position) {
    return isNominal() ? Math.round(position) : position;
  }

  /** Where values are drawn. */
  double[] places(double[] values, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return Arrays.stream(values).map(v -> v + spread * random.nextDouble(-1, 1)).toArray();
  }

  ValueAxis axis() {
    ValueAxis axis;
    if (isNominal()) {
      SymbolAxis symbols =
          new SymbolAxis(name, labels.stream().map(l -> Style.text(l, 26)).toArray(String[]::new));
      symbols.setGridBandsVisible(false);
      symbols.setTickMarksVisible(false);
      axis = symbols;
    } else {
      axis = dates ? new DateAxis(name) : numbers(name);
    }
    axis.setRange(low, high);
    return axis;
  }

  /** An axis with a few round ticks, where the library's own would crowd it. */
  private NumberAxis numbers(String label) {
    NumberAxis axis = new NumberAxis(label);
    double rough = (high - low) / 9;
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    double step =
        power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
    boolean plain = step >= 1e-7 && step <= 1e9;
    axis.setTickUnit(
        new NumberTickUnit(
            step,
            new DecimalFormat(
                plain ? "#,##0.#######" : "0.#########E0",
                DecimalFormatSymbols.getInstance(Locale.ROOT))));
    return axis;
  }
}
