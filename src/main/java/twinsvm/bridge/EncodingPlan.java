package twinsvm.bridge;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import twinsvm.bridge.checks.DataCheck;
import twinsvm.bridge.inputs.KernelInput;
import twinsvm.bridge.inputs.Vocabulary;
import twinsvm.data.Scaling;
import twinsvm.math.Workers;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/**
 * Fits an {@link Encoding} to training rows.
 *
 * @param inputs by attribute, whether it is encoded
 * @param distancesOnly whether the kernel sees only differences, so that centring is harmless and
 *     saves digits
 */
public record EncodingPlan(
    Instances header, boolean[] inputs, Scaling scaling, boolean distancesOnly) {
  /** Rows are stored whole above this share of entries that are not 0. */
  private static final double DENSE_ROWS = 0.6;

  /** A column this full is shifted explicitly, even among sparse ones. */
  private static final double DENSE_COLUMN = 0.5;

  /** The solvers square and sum encoded values, so larger ones would overflow. */
  private static final double LARGEST = 1e30;

  Encoding fit(List<Instance> rows, double[] weights, Workers workers) {
    return fit(AttributeSummary.of(header, inputs, rows, weights, workers));
  }

  Encoding fit(AttributeSummary[] summaries) {
    return fit(summaries, Map.of(), -1);
  }

  /**
   * The vocabularies are those of the text attributes, by index.
   *
   * @param verbatim the attribute that the kernel needs as it is, or -1
   */
  Encoding fit(AttributeSummary[] summaries, Map<Integer, Vocabulary> vocabularies, int verbatim) {
    int count = inputs.length;
    int[] firstColumn = new int[count + 1];
    for (int a = 0; a < count; a++) {
      firstColumn[a + 1] = firstColumn[a] + columns(a, vocabularies.get(a), verbatim);
    }
    boolean dense = storedPerRow(summaries, firstColumn) >= DENSE_ROWS * firstColumn[count];
    double[] typical = new double[count];
    double[] shift = new double[count];
    double[] scale = new double[count];
    double[] centre = new double[firstColumn[count]];
    Optional<SparseScale> sparse = sparseScale(summaries);
    for (int a = 0; a < count; a++) {
      AttributeSummary summary = summaries[a];
      typical[a] = summary.typical();
      scale[a] = 1;
      if (inputs[a] && header.attribute(a).isNumeric()) {
        scale[a] = sparse.map(common -> common.scale(summary)).orElseGet(() -> scale(summary));
        if (dense || summary.density() > DENSE_COLUMN) {
          shift[a] = origin(summary);
        } else if (distancesOnly || sparse.isEmpty()) {
          centre[firstColumn[a]] = origin(summary) * scale[a];
        }
        requireModerate(header.attribute(a), summary, scale[a]);
        if (summary.variesByRoundingOnly() && scaling != Scaling.NONE) {
          // Scaling would blow the rounding errors up to the size of the other attributes.
          scale[a] = 0;
          centre[firstColumn[a]] = 0;
        }
      }
    }
    int[] storedAtZero =
        IntStream.range(0, count)
            .filter(
                a ->
                    shift[a] != 0
                        || firstColumn[a + 1] - firstColumn[a] > 1
                        || vocabularies.containsKey(a))
            .toArray();
    return new Encoding(
        header,
        firstColumn,
        typical,
        shift,
        scale,
        centre,
        storedAtZero,
        dense,
        vocabularies.isEmpty() ? null : new TreeMap<>(vocabularies),
        Arrays.stream(summaries).mapToDouble(AttributeSummary::deviation).toArray(),
        null);
  }

  /** Empty unless the scaling is automatic and finds the data sparse. */
  Optional<SparseScale> sparseScale(AttributeSummary[] summaries) {
    return scaling != Scaling.AUTO
        ? Optional.empty()
        : SparseScale.of(
            IntStream.range(0, inputs.length)
                .filter(a -> inputs[a] && header.attribute(a).isNumeric())
                .mapToObj(a -> summaries[a])
                .toList());
  }

  private double storedPerRow(AttributeSummary[] summaries, int[] firstColumn) {
    double stored = 0;
    for (int a = 0; a < inputs.length; a++) {
      double density = inputs[a] ? summaries[a].density() : 0;
      stored += firstColumn[a + 1] - firstColumn[a] > 1 || density > DENSE_COLUMN ? 1 : density;
    }
    return stored;
  }

  private int columns(int attribute, @Nullable Vocabulary text, int verbatim) {
    if (attribute == verbatim) {
      return KernelInput.columns(header.attribute(attribute));
    }
    if (text != null) {
      return text.terms().length;
    }
    return inputs[attribute] ? DataCheck.columns(header.attribute(attribute)) : 0;
  }

  double origin(AttributeSummary summary) {
    if (scaling == Scaling.STANDARDISE || scaling == Scaling.AUTO || distancesOnly) {
      return summary.typical();
    }
    return scaling == Scaling.NORMALISE ? summary.least() : 0;
  }

  double scale(AttributeSummary summary) {
    double spread =
        switch (scaling) {
          case NORMALISE -> summary.most() - summary.least();
          case STANDARDISE, AUTO -> summary.deviation();
          case NONE -> 1;
        };
    return spread > Double.MIN_NORMAL ? 1 / spread : 1;
  }

  void requireModerate(Attribute attribute, AttributeSummary summary, double scale) {
    double origin = origin(summary);
    double reach = Math.max(summary.most() - origin, origin - summary.least()) * scale;
    if (!(reach <= LARGEST && scale > 0)) {
      throw new IllegalArgumentException(
          "Attribute '"
              + attribute.name()
              + "' runs from "
              + summary.least()
              + " to "
              + summary.most()
              + ", which is too large to compute with. "
              + (scaling == Scaling.NONE ? "Scale it with -N auto." : "Correct or remove it."));
    }
  }
}
