package twinsvm.kernel;

import twinsvm.math.Vectors;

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

  static KernelBlock of(double[][] values) {
    return () -> {
      double[] sum = new double[values.length];
      return new Sum() {
        @Override
        public double at(int column) {
          return sum[column];
        }

        @Override
        public void addRow(int row, double factor) {
          Vectors.addScaled(sum, factor, values[row]);
        }
      };
    };
  }
}
