package twinsvm.selection.cells;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import twinsvm.data.Rows;

/**
 * A division of the encoded space, as a tree whose leaves are the regions. A row goes to the first
 * part with the highest score, {@code centre . row + offset}.
 *
 * @param first the number of the first region in this tree; the others follow it
 * @param parts none for a leaf
 */
record Regions(int first, double[][] centres, double[] offsets, List<Regions> parts)
    implements Serializable {
  private static final long serialVersionUID = 1;

  static Regions leaf(int number) {
    return new Regions(number, new double[0][], new double[0], List.of());
  }

  int size() {
    return parts.isEmpty() ? 1 : parts.stream().mapToInt(Regions::size).sum();
  }

  /** The region in which a row lies. */
  int home(Rows rows, int row) {
    return parts.isEmpty() ? first : parts.get(bestPart(rows, row)).home(rows, row);
  }

  int bestPart(Rows rows, int row) {
    int best = 0;
    double highest = Double.NEGATIVE_INFINITY;
    for (int part = 0; part < offsets.length; part++) {
      double score = score(part, rows, row);
      if (score > highest) {
        highest = score;
        best = part;
      }
    }
    return best;
  }

  /**
   * Visits each region with the rows' shortfalls there: by how much they miss the highest score,
   * summed along the path to it. That is 0 at home, and grows with the distance from the border.
   */
  void forEach(Rows rows, ObjIntConsumer<double[]> visit) {
    forEach(rows, new double[rows.size()], visit);
  }

  private void forEach(Rows rows, double[] above, ObjIntConsumer<double[]> visit) {
    if (parts.isEmpty()) {
      visit.accept(above, first);
      return;
    }
    double[] highest = new double[above.length];
    Arrays.setAll(highest, i -> score(bestPart(rows, i), rows, i));
    for (int part = 0; part < offsets.length; part++) {
      double[] shortfalls = new double[above.length];
      for (int i = 0; i < shortfalls.length; i++) {
        shortfalls[i] = above[i] + (highest[i] - score(part, rows, i));
      }
      parts.get(part).forEach(rows, shortfalls, visit);
    }
  }

  private double score(int part, Rows rows, int row) {
    return rows.dotStored(row, centres[part]) + offsets[part];
  }
}
