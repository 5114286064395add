package twinsvm.bridge.checks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import weka.core.Instance;

/** Finds the rows that agree in some attributes. Sparse and dense rows compare alike. */
public final class SameValues {
  private SameValues() {}

  /** For each row, the index of the first row with the same values. Missing values are equal. */
  public static int[] firstOfEach(List<Instance> rows, IntPredicate compared) {
    Map<ComparedRow, Integer> seen = new HashMap<>();
    int[] first = new int[rows.size()];
    for (int i = 0; i < first.length; i++) {
      Integer earlier = seen.putIfAbsent(new ComparedRow(rows.get(i), compared), i);
      first[i] = earlier == null ? i : earlier;
    }
    return first;
  }

  static boolean inAllAttributes(Instance one, Instance other) {
    return new ComparedRow(one, a -> true).equals(new ComparedRow(other, a -> true));
  }

  private record ComparedRow(Instance row, IntPredicate compared) {
    @Override
    public int hashCode() {
      long hash = 0;
      for (int k = 0; k < row.numValues(); k++) {
        if (row.valueSparse(k) != 0 && compared.test(row.index(k))) {
          hash = (hash + row.index(k) + Double.hashCode(row.valueSparse(k))) * 0x9E3779B97F4A7C15L;
          hash ^= hash >>> 29;
        }
      }
      return Long.hashCode(hash);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof ComparedRow that && isMatchedBy(that.row) && that.isMatchedBy(row);
    }

    private boolean isMatchedBy(Instance other) {
      for (int k = 0; k < row.numValues(); k++) {
        int attribute = row.index(k);
        if (compared.test(attribute)
            && Double.compare(row.valueSparse(k) + 0.0, other.value(attribute) + 0.0) != 0) {
          return false;
        }
      }
      return true;
    }
  }
}
