package twinsvm.selection.cells;

import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import twinsvm.data.Group;
import twinsvm.data.Partition;
import twinsvm.data.RowShard;
import twinsvm.math.Vectors;

/** No border can divide the copies of a row, so a cell that they crowd keeps only some of them. */
final class RepeatedRows {
  private RepeatedRows() {}

  private record Contents(DoubleBuffer values, IntBuffer indices, double label) {}

  /**
   * Keeps as many copies of each row as fit, at least one, and gives them the weight of all. Copies
   * in a classification share their class, so a sum of weighted losses stays as it was. Those in a
   * regression are a random sample of the row's targets.
   */
  static Group thinned(RowShard data, Group cell, boolean byClass, int wantedRows) {
    Collection<int[]> copies = copies(data, cell.rows(), byClass);
    int most = mostCopies(copies, wantedRows);
    double[] weights = new double[cell.size()];
    SplittableRandom random = new SplittableRandom(0);
    for (int[] same : copies) {
      Vectors.shuffle(same, same.length, random);
      int[] kept = IntStream.of(same).limit(most).toArray();
      double factor =
          Vectors.sum(Vectors.select(cell.weights(), same))
              / Vectors.sum(Vectors.select(cell.weights(), kept));
      for (int k : kept) {
        weights[k] = factor * cell.weights()[k];
      }
    }
    int[] kept = Vectors.nonZero(weights);
    return new Group(Vectors.select(cell.rows(), kept), Vectors.select(weights, kept));
  }

  /** The places among the members at which each distinct row stands. */
  private static Collection<int[]> copies(RowShard data, int[] members, boolean byClass) {
    Map<Contents, Integer> firstPlaces = new HashMap<>();
    int[] numbers = new int[members.length];
    for (int k = 0; k < members.length; k++) {
      Contents contents =
          new Contents(
              DoubleBuffer.wrap(data.rows().values(members[k])),
              IntBuffer.wrap(data.rows().indices(members[k])),
              byClass ? data.outcomes()[members[k]] : 0);
      numbers[k] = firstPlaces.merge(contents, k, Math::min);
    }
    return Partition.of(numbers).values();
  }

  private static int mostCopies(Collection<int[]> copies, int wantedRows) {
    int[] sizes = copies.stream().mapToInt(same -> same.length).sorted().toArray();
    int left = wantedRows;
    for (int k = 0; k < sizes.length; k++) {
      int share = left / (sizes.length - k);
      if (sizes[k] > share) {
        return Math.max(1, share);
      }
      left -= sizes[k];
    }
    return wantedRows;
  }
}
