package twinsvm.bridge.text;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/**
 * The training rows of each cluster, in brief.
 *
 * @param sizes by cluster
 * @param centres by cluster and then for the first attributes, the mean or the index of the
 *     commonest label; NaN if no row has a value
 */
public record ClusterSummary(int[] sizes, double[][] centres) implements Serializable {
  private static final long serialVersionUID = 1;

  private static final int MOST_ATTRIBUTES = 100;
  private static final int CLUSTERS_SIDE_BY_SIDE = 4;

  public static ClusterSummary of(
      Instances header, List<Instance> rows, int[] clusterOf, int clusters) {
    int[] sizes = new int[clusters];
    double[][] centres = new double[clusters][Math.min(MOST_ATTRIBUTES, header.numAttributes())];
    for (int c = 0; c < clusters; c++) {
      int cluster = c;
      List<Instance> members =
          IntStream.range(0, rows.size())
              .filter(i -> clusterOf[i] == cluster)
              .mapToObj(rows::get)
              .toList();
      sizes[c] = members.size();
      Arrays.setAll(centres[c], a -> centre(members, header.attribute(a)));
    }
    return new ClusterSummary(sizes, centres);
  }

  private static double centre(List<Instance> members, Attribute attribute) {
    double[] values =
        members.stream()
            .mapToDouble(row -> row.value(attribute.index()))
            .filter(Double::isFinite)
            .toArray();
    if (values.length == 0 || !attribute.isNominal()) {
      return Arrays.stream(values).average().orElse(Double.NaN);
    }
    int[] counts = new int[attribute.numValues()];
    Arrays.stream(values).forEach(label -> counts[(int) label]++);
    return Utils.maxIndex(counts);
  }

  public String describe(Instances header, int decimals) {
    StringBuilder text =
        new StringBuilder("Each cluster's training rows, with their means or commonest labels:\n");
    int total = IntStream.of(sizes).sum();
    for (int first = 0; first < sizes.length; first += CLUSTERS_SIDE_BY_SIDE) {
      List<List<String>> rows = new ArrayList<>();
      rows.add(row(first, c -> "cluster " + c, ""));
      rows.add(row(first, c -> String.valueOf(sizes[c]), "(rows)"));
      rows.add(row(first, c -> TextLayout.percent((double) sizes[c] / total), "(share)"));
      for (int a = 0; a < centres[0].length; a++) {
        Attribute attribute = header.attribute(a);
        rows.add(
            row(
                first,
                c -> value(attribute, centres[c][attribute.index()], decimals),
                attribute.name()));
      }
      text.append(first > 0 ? "\n" : "").append(TextLayout.table(rows));
    }
    int hidden = header.numAttributes() - centres[0].length;
    return text + (hidden > 0 ? "  (" + hidden + " more attributes)\n" : "");
  }

  private List<String> row(int first, IntFunction<String> cell, String label) {
    List<String> row = new ArrayList<>();
    IntStream.range(first, Math.min(sizes.length, first + CLUSTERS_SIDE_BY_SIDE))
        .mapToObj(cell)
        .forEach(row::add);
    row.add(label);
    return row;
  }

  private static String value(Attribute attribute, double value, int decimals) {
    if (Double.isNaN(value)) {
      return "?";
    }
    if (attribute.isNominal()) {
      return attribute.value((int) value);
    }
    return attribute.isDate() ? attribute.formatDate(value) : TextLayout.number(value, decimals);
  }
}
