package twinsvm.bridge;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import twinsvm.bridge.checks.HeaderCheck;
import twinsvm.bridge.inputs.Characters;
import twinsvm.bridge.inputs.Vocabulary;
import twinsvm.data.Rows;
import twinsvm.math.Memory;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.selection.learned.ColumnSource;
import twinsvm.selection.learned.ColumnTransform;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/**
 * Turns Weka's instances into rows of numbers. {@link EncodingPlan} makes one.
 *
 * @param header the training data's attributes
 * @param firstColumn attribute a takes the columns from entry a up to entry a + 1
 * @param typical by attribute, what stands in for a missing value
 * @param shift by attribute: a single column stores (value - shift) scale
 * @param scale by attribute
 * @param centre by column, the part of the shift that sparse rows leave implicit
 * @param storedAtZero the attributes whose value 0 does not encode as nothing, in rising order
 * @param dense whether rows store every column
 * @param vocabularies those of the text attributes, by index; null if there are none
 * @param deviations by attribute, the standard deviation; null in a model of release 1.0.0
 * @param transform that of a learned kernel, which then makes the columns; otherwise null
 */
public record Encoding(
    Instances header,
    int[] firstColumn,
    double[] typical,
    double[] shift,
    double[] scale,
    double[] centre,
    int[] storedAtZero,
    boolean dense,
    @Nullable Map<Integer, Vocabulary> vocabularies,
    double @Nullable [] deviations,
    @Nullable ColumnTransform transform)
    implements Serializable {
  private static final long serialVersionUID = 1;

  /** The number of columns that an attribute takes: none for the class, several for indicators. */
  public int columns(int attribute) {
    return firstColumn[attribute + 1] - firstColumn[attribute];
  }

  /** What makes the weights of attributes comparable: 1 for labels and words. */
  double deviation(int attribute) {
    if (!header.attribute(attribute).isNumeric()) {
      return 1;
    }
    return deviations == null ? 1 / scale[attribute] : deviations[attribute];
  }

  /** Null unless the attribute is read as text. */
  public @Nullable Vocabulary vocabulary(int attribute) {
    return vocabularies == null ? null : vocabularies.get(attribute);
  }

  public Rows encode(List<Instance> instances, Workers workers) {
    int width = centre.length;
    if (dense) {
      Memory.require(
          instances.size() * (24.0 + 8.0 * width), "Encoding the data", "Train on a sample");
    }
    if (transform != null) {
      return transformed(transform, instances, workers);
    }
    double[][] values = new double[instances.size()][];
    int[][] indices = new int[instances.size()][];
    workers.forRanges(
        values.length,
        2048,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            RowBuilder row = build(instances.get(i));
            values[i] = dense ? row.values : Arrays.copyOf(row.values, row.count);
            indices[i] = dense ? row.indices : Arrays.copyOf(row.indices, row.count);
          }
        });
    return dense ? Rows.dense(values, width) : Rows.sparse(values, indices, centre);
  }

  /** The encoding that reads the same attributes, and leaves the columns to a transform. */
  Encoding through(ColumnTransform learned) {
    int count = header.numAttributes();
    int[] first = new int[count + 1];
    for (ColumnSource source : learned.sources()) {
      first[source.attribute() + 1]++;
    }
    Arrays.parallelPrefix(first, Integer::sum);
    return new Encoding(
        header,
        first,
        typical,
        new double[count],
        Vectors.filled(count, 1),
        new double[learned.width()],
        new int[0],
        true,
        vocabularies,
        deviations,
        learned);
  }

  private Rows transformed(ColumnTransform learned, List<Instance> instances, Workers workers) {
    double[][] values = new double[instances.size()][];
    workers.forRanges(
        values.length,
        256,
        (from, to) -> {
          double[][] given =
              instances.subList(from, to).stream()
                  .map(this::attributeValues)
                  .toArray(double[][]::new);
          System.arraycopy(learned.apply(given), 0, values, from, to - from);
        });
    return Rows.dense(values, learned.width());
  }

  /** By attribute that is read: its number or the index of its label, and NaN if it has none. */
  double[] attributeValues(Instance instance) {
    requireAttributes(instance);
    double[] values = new double[header.numAttributes()];
    Arrays.setAll(values, a -> columns(a) > 0 ? attributeValue(instance, a) : 0);
    return values;
  }

  private double attributeValue(Instance instance, int index) {
    Vocabulary text = vocabulary(index);
    if (text != null) {
      int[] terms = text.termsIn(instance, index);
      return terms.length == 0 ? Double.NaN : terms[0];
    }
    double value = instance.value(index);
    requireFinite(header.attribute(index), value);
    if (isPastTheLabels(header.attribute(index), value)) {
      throw undeclaredLabel(header.attribute(index));
    }
    return value;
  }

  static void requireFinite(Attribute attribute, double value) {
    if (Double.isInfinite(value)) {
      throw new IllegalArgumentException(
          "Attribute '"
              + attribute.name()
              + "' holds "
              + value
              + ". Replace that by a finite number, or by ? for a missing value.");
    }
  }

  void requireAttributes(Instance instance) {
    // Text is read by its content, so its labels may differ.
    HeaderCheck.require(header, a -> columns(a) > 0 && vocabulary(a) == null, instance);
  }

  static IllegalArgumentException undeclaredLabel(Attribute attribute) {
    return new IllegalArgumentException(
        "Attribute '"
            + attribute.name()
            + "' has a label that the training data did not declare. Use the same header.");
  }

  private RowBuilder build(Instance instance) {
    requireAttributes(instance);
    RowBuilder row =
        new RowBuilder(centre.length, instance.numValues() + storedAtZero.length, dense);
    int next = 0;
    for (int k = 0; k < instance.numValues(); k++) {
      int attribute = instance.index(k);
      // A sparse instance leaves out its zeros, some of which must be stored all the same.
      for (; next < storedAtZero.length && storedAtZero[next] <= attribute; next++) {
        if (storedAtZero[next] < attribute) {
          put(instance, storedAtZero[next], 0, row);
        }
      }
      if (columns(attribute) > 0) {
        put(instance, attribute, instance.valueSparse(k), row);
      }
    }
    for (; next < storedAtZero.length; next++) {
      put(instance, storedAtZero[next], 0, row);
    }
    return row;
  }

  private void put(Instance instance, int attribute, double given, RowBuilder row) {
    Vocabulary text = vocabulary(attribute);
    if (text != null) {
      int[] terms = text.termsIn(instance, attribute);
      row.putAll(firstColumn[attribute], terms, text.values(terms));
    } else if (columns(attribute) == Characters.MOST && header.attribute(attribute).isString()) {
      double[] codes = Characters.codes(instance, attribute);
      row.putAll(firstColumn[attribute], Vectors.range(0, codes.length), codes);
    } else {
      putValue(attribute, given, row);
    }
  }

  private void putValue(int attribute, double given, RowBuilder row) {
    double value = Utils.isMissingValue(given) ? typical[attribute] : given;
    if (!Double.isFinite(value)) {
      requireFinite(header.attribute(attribute), value);
    }
    if (columns(attribute) == 1) {
      // A third label would otherwise be encoded as twice the second.
      if (value >= 1 && isPastTheLabels(header.attribute(attribute), value)) {
        throw undeclaredLabel(header.attribute(attribute));
      }
      row.put(firstColumn[attribute], (value - shift[attribute]) * scale[attribute]);
    } else if (value >= 0 && value < columns(attribute)) {
      row.put(firstColumn[attribute] + (int) value, 1);
    } else {
      throw undeclaredLabel(header.attribute(attribute));
    }
  }

  private static boolean isPastTheLabels(Attribute attribute, double value) {
    return attribute.isNominal() && value >= attribute.numValues();
  }

  private static final class RowBuilder {
    private static final int[] EVERY_COLUMN = {};

    double[] values;
    int[] indices;
    final boolean dense;
    int count;

    RowBuilder(int width, int mostEntries, boolean dense) {
      this.dense = dense;
      values = new double[dense ? width : mostEntries];
      indices = dense ? EVERY_COLUMN : new int[mostEntries];
    }

    void putAll(int first, int[] offsets, double[] entries) {
      if (!dense) {
        values = Arrays.copyOf(values, values.length + offsets.length);
        indices = Arrays.copyOf(indices, values.length);
      }
      for (int k = 0; k < offsets.length; k++) {
        put(first + offsets[k], entries[k]);
      }
    }

    void put(int column, double value) {
      if (dense) {
        values[column] = value;
      } else if (value != 0) {
        values[count] = value;
        indices[count++] = column;
      }
    }
  }
}
