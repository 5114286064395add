package twinsvm.bridge;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The automatic scaling of sparse data, such as word counts. Standardising would multiply a rare
 * attribute by the inverse root of its frequency, which makes the regularisation negligible: the
 * model overfits, and the solvers converge slowly. So these attributes keep their proportions.
 *
 * @param factor what multiplies them all
 * @param rare the number of attributes that are mostly 0
 */
record SparseScale(double factor, int rare) {
  /** An attribute is rare if at most this share of its values are not 0. */
  private static final double MOST_DENSITY = 0.1;

  /** Fewer rare attributes do little harm when they are standardised. */
  private static final int FEWEST_RARE = 50;

  /** The default costs suit rows whose Euclidean length lies between these. */
  private static final double SHORTEST_ROW = 1;

  private static final double LONGEST_ROW = 8;

  /** The typical size of a value is estimated from about this many attributes. */
  private static final int SAMPLE = 1000;

  /** Empty unless the numeric inputs, whose summaries these are, are sparse. */
  static Optional<SparseScale> of(List<AttributeSummary> numeric) {
    List<AttributeSummary> rare = new ArrayList<>();
    int varying = 0;
    double entriesPerRow = 0;
    for (AttributeSummary summary : numeric) {
      if (summary.most() > summary.least()) {
        varying++;
        entriesPerRow += covers(summary) ? summary.density() : 0;
        if (summary.density() <= MOST_DENSITY) {
          rare.add(summary);
        }
      }
    }
    if (rare.size() < FEWEST_RARE || 2 * rare.size() <= varying) {
      return Optional.empty();
    }
    double length = medianSize(rare) * Math.sqrt(entriesPerRow);
    double factor = Math.min(LONGEST_ROW, Math.max(SHORTEST_ROW, length)) / length;
    return factor > 0 && Double.isFinite(factor)
        ? Optional.of(new SparseScale(factor, rare.size()))
        : Optional.empty();
  }

  /** The median keeps a few attributes in other units from setting the factor. */
  private static double medianSize(List<AttributeSummary> rare) {
    double[] sizes =
        IntStream.iterate(0, a -> a < rare.size(), a -> a + 1 + rare.size() / SAMPLE)
            .mapToDouble(a -> rare.get(a).sizeOfNonZeros())
            .sorted()
            .toArray();
    return sizes[sizes.length / 2];
  }

  /** An attribute that is never 0 is a measurement beside the sparse ones, and is standardised. */
  private static boolean covers(AttributeSummary summary) {
    return summary.density() < 1;
  }

  /** No attribute spreads wider than a standardised one. */
  double scale(AttributeSummary summary) {
    double standardising = summary.deviation() > Double.MIN_NORMAL ? 1 / summary.deviation() : 1;
    return covers(summary) ? Math.min(factor, standardising) : standardising;
  }

  String note() {
    return String.format(
        Locale.ROOT,
        "Scaling: the data is sparse (%d attributes are mostly 0), so its values %s, except that no"
            + " standard deviation exceeds 1. Give -N 1 to standardise them instead.",
        rare,
        factor == 1
            ? "keep their size"
            : String.format(Locale.ROOT, "are all multiplied by %.3g", factor));
  }
}
