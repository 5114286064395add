package twinsvm.spark;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.SparseInstance;
import weka.core.Utils;

/**
 * Rows as they were read, one after another in a flat array. The table is read only once, so labels
 * are numbered within the shard, and get their final numbers when those of all shards are known.
 *
 * @param indices the attribute of each value; empty if every row has them all
 * @param ends where each row's values end
 * @param labels for each nominal attribute, the labels in the order of their numbers
 */
record RawShard(
    int width,
    double[] values,
    int[] indices,
    int[] ends,
    double[] weights,
    Map<Integer, List<Object>> labels)
    implements Serializable {
  private static final long serialVersionUID = 1;

  /** A shard's kernel values must fit in a task's memory, and its rows should fit in the cache. */
  private static final int MOST_ROWS = 2048;

  private static final int MOST_ENTRIES = 1 << 20;

  /** Reads the next shard. Each row has the fields, and then its weight. */
  static RawShard read(Iterator<Row> source, SparkRowReader reader, int classField, Field weight) {
    Map<Integer, Map<Object, Integer>> codes = new HashMap<>();
    SparkRowReader.Codes inOrder =
        (attribute, label) -> {
          Map<Object, Integer> own = codes.computeIfAbsent(attribute, a -> new LinkedHashMap<>());
          return own.computeIfAbsent(label, unused -> own.size());
        };
    int[] ends = new int[MOST_ROWS];
    double[] weights = new double[MOST_ROWS];
    int count = 0;
    reader.clear();
    while (count < MOST_ROWS && reader.count() < MOST_ENTRIES && source.hasNext()) {
      Row row = source.next();
      weights[count] = weight(row.get(row.size() - 1), weight);
      if (weights[count] > 0 && !row.isNullAt(classField)) {
        reader.append(row, inOrder);
        ends[count++] = reader.count();
      }
    }
    Map<Integer, List<Object>> labels = new HashMap<>();
    codes.forEach((attribute, own) -> labels.put(attribute, List.copyOf(own.keySet())));
    boolean dense = reader.count() == (long) count * reader.width();
    return new RawShard(
        reader.width(),
        reader.values(),
        dense ? new int[0] : reader.indices(),
        Arrays.copyOf(ends, count),
        Arrays.copyOf(weights, count),
        labels);
  }

  private static double weight(@Nullable Object cell, Field field) {
    if (cell instanceof Double weight && weight >= 0 && weight < Double.POSITIVE_INFINITY) {
      return weight;
    }
    throw field.refusal("holds the weight " + cell + ". Weights must be finite and at least 0.");
  }

  int size() {
    return ends.length;
  }

  /** The rows as instances, given the final number of each label of each nominal attribute. */
  List<Instance> instances(Map<Integer, Map<Object, Integer>> codes) {
    double[][] rows = new double[size()][];
    Arrays.setAll(rows, i -> Arrays.copyOfRange(values, start(i), ends[i]));
    labels.forEach(
        (attribute, own) ->
            recode(
                rows,
                attribute,
                own.stream().mapToInt(requireNonNull(codes.get(attribute))::get).toArray()));
    List<Instance> instances = new ArrayList<>(rows.length);
    for (int i = 0; i < rows.length; i++) {
      instances.add(
          indices.length == 0
              ? new DenseInstance(weights[i], rows[i])
              : new SparseInstance(
                  weights[i], rows[i], Arrays.copyOfRange(indices, start(i), ends[i]), width));
    }
    return instances;
  }

  private void recode(double[][] rows, int attribute, int[] numbers) {
    for (int i = 0; i < rows.length; i++) {
      int at =
          indices.length == 0
              ? attribute
              : Arrays.binarySearch(indices, start(i), ends[i], attribute) - start(i);
      if (!Utils.isMissingValue(rows[i][at])) {
        rows[i][at] = numbers[(int) rows[i][at]];
      }
    }
  }

  private int start(int row) {
    return row == 0 ? 0 : ends[row - 1];
  }
}
