package twinsvm.math.loops;

/**
 * The other side of {@link FloatRows}.
 *
 * @param transposed by attribute and then by column
 */
public record FloatColumns(float[][] transposed, float[] terms) {
  public int size() {
    return terms.length;
  }
}
