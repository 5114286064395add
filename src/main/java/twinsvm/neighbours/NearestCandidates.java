package twinsvm.neighbours;

import java.util.Arrays;
import twinsvm.data.Rows;
import twinsvm.kernel.RadialKernel;

/** The nearest rows to one query so far, in order. Tiles only nominate: distances are exact. */
final class NearestCandidates {
  final int[] indices;
  final double[] squaredDistances;

  private final Rows queries;
  private final int query;
  private final int excluded;
  private final double squaredLength;

  /** The excluded row is the query itself, or -1. */
  NearestCandidates(Rows queries, int query, int excluded, int count) {
    this.queries = queries;
    this.query = query;
    this.excluded = excluded;
    squaredLength = -2 * RadialKernel.term(queries, query);
    indices = new int[count];
    squaredDistances = new double[count];
    Arrays.fill(indices, Integer.MAX_VALUE);
    Arrays.fill(squaredDistances, Double.POSITIVE_INFINITY);
  }

  /** The squared distance beyond which no row can enter. */
  double reach() {
    return squaredDistances[indices.length - 1];
  }

  boolean isFull() {
    return indices[indices.length - 1] != Integer.MAX_VALUE;
  }

  /** How far a tile's squared distance may be off, for rows up to this squared length. */
  double rounding(double longest) {
    return Closeness.ROUNDING * (squaredLength + longest);
  }

  /** Takes in some rows, by rising index, given their {@link Closeness} to the query. */
  void consider(Rows rows, int[] members, double[] closeness, double longest) {
    double rounding = rounding(longest);
    double least = -(reach() + rounding) / 2;
    for (int j = 0; j < members.length; j++) {
      // An overflow gives NaN, which must be nominated too.
      if (!(closeness[j] < least) && members[j] != excluded) {
        if (reach() == 0 && members[j] > indices[indices.length - 1]) {
          return;
        }
        offer(members[j], queries.squaredDistance(query, rows, members[j]));
        least = -(reach() + rounding) / 2;
      }
    }
  }

  private void offer(int row, double squaredDistance) {
    int place = indices.length;
    while (place > 0
        && (squaredDistance < squaredDistances[place - 1]
            || (squaredDistance == squaredDistances[place - 1] && row < indices[place - 1]))) {
      place--;
    }
    int moved = indices.length - 1 - place;
    if (moved >= 0) {
      System.arraycopy(indices, place, indices, place + 1, moved);
      System.arraycopy(squaredDistances, place, squaredDistances, place + 1, moved);
      indices[place] = row;
      squaredDistances[place] = squaredDistance;
    }
  }
}
