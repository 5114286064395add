package twinsvm.data;

/**
 * Rows in consecutive bags, none of which is empty.
 *
 * @param starts bag b holds the rows from entry b up to entry b + 1
 */
public record Bags(Rows rows, int[] starts) {

  public int size() {
    return starts.length - 1;
  }

  /** The row with the largest score in each bag. Ties go to the lower index. */
  public int[] best(double[] scores) {
    int[] best = new int[size()];
    for (int bag = 0; bag < best.length; bag++) {
      best[bag] = starts[bag];
      for (int i = starts[bag] + 1; i < starts[bag + 1]; i++) {
        best[bag] = scores[i] > scores[best[bag]] ? i : best[bag];
      }
    }
    return best;
  }
}
