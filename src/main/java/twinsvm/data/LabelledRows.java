package twinsvm.data;

import java.util.Arrays;
import java.util.function.IntPredicate;
import twinsvm.math.Vectors;

/** Rows with a positive weight and a class index each. The index of an unlabelled row is -1. */
public record LabelledRows(Rows rows, double[] weights, int[] labels, int classCount) {
  public static final int UNLABELLED = -1;

  /** The classes that have rows, in order. */
  public int[] presentClasses() {
    return Vectors.nonZero(rowsByClass());
  }

  /** The number of rows in each class, whatever their weights. */
  public double[] rowsByClass() {
    double[] counts = new double[classCount];
    for (int label : labels) {
      if (label != UNLABELLED) {
        counts[label]++;
      }
    }
    return counts;
  }

  /** Some of the rows, with the group's weights. */
  public LabelledRows select(Group group) {
    return new LabelledRows(
        rows.select(group.rows()),
        group.weights(),
        Vectors.select(labels, group.rows()),
        classCount);
  }

  /** Two classes and the unlabelled rows, without the other classes. */
  public TwoClasses pair(int positive, int negative) {
    int[] kept = rowsOfPair(positive, negative);
    if (kept.length == labels.length) {
      return againstRest(positive);
    }
    return select(new Group(kept, Vectors.select(weights, kept))).againstRest(positive);
  }

  /** The rows that {@link #pair} keeps. */
  public int[] rowsOfPair(int positive, int negative) {
    return where(label -> label == positive || label == negative || label == UNLABELLED);
  }

  /** One class as the positive one, and all the others as the negative one. */
  public TwoClasses againstRest(int positive) {
    return new TwoClasses(
        rows,
        weights,
        group(label -> label == positive),
        group(label -> label != positive && label != UNLABELLED),
        group(label -> label == UNLABELLED));
  }

  private Group group(IntPredicate wanted) {
    int[] members = where(wanted);
    return new Group(members, Vectors.select(weights, members));
  }

  private int[] where(IntPredicate wanted) {
    int[] found = new int[labels.length];
    int count = 0;
    for (int i = 0; i < labels.length; i++) {
      if (wanted.test(labels[i])) {
        found[count++] = i;
      }
    }
    return Arrays.copyOf(found, count);
  }
}
