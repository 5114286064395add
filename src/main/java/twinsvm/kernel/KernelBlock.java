package twinsvm.kernel;

/** The kernel among some rows, held in memory for coordinate descent. Threads may share it. */
public interface KernelBlock {
  /** A running sum of the block's rows. */
  interface Sum {
    double at(int column);

    void addRow(int row, double factor);

    default void addTo(double[] scores) {
      for (int column = 0; column < scores.length; column++) {
        scores[column] += at(column);
      }
    }
  }

  /** A new sum, which starts at 0. */
  Sum sum();

  void copyRow(int row, double[] out);

  static KernelBlock of(double[][] values) {
    return new DoubleBlock(values);
  }
}
