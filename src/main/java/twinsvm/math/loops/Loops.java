package twinsvm.math.loops;

/**
 * The products that take most of the time. {@link LoopChoice} picks an implementation.
 *
 * <p>Every implementation sums each entry by multiply-adds in the order of the inner index. So all
 * agree to the last bit, and may replace each other in the middle of a fit.
 */
public interface Loops {
  /**
   * Adds a b to out, for the first rows of a, the first depth rows of b and the first length
   * columns. Shorter rows of out are updated as far as they reach; they must come in pairs of equal
   * length, as in a triangle.
   */
  void multiply(double[][] out, double[][] a, double[][] b, int rows, int depth, int length);

  /** Sets out[k][j] to the kernel value of row k and column j. */
  void fill(RadialProfile profile, FloatRows rows, FloatColumns columns, float[][] out);

  /**
   * Adds weights[p][k] times the kernel value of row k and column j to sums[p][j]. The number of
   * sums is even.
   */
  void addSums(
      RadialProfile profile,
      FloatRows rows,
      FloatColumns columns,
      float[][] weights,
      float[][] sums);
}
