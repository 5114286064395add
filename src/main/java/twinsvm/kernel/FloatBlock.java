package twinsvm.kernel;

import twinsvm.math.loops.FloatRowSums;

/** A block in single precision, which halves the memory that each sweep reads. */
record FloatBlock(float[][] values) implements KernelBlock {
  /** Rows wait until this many can be added in one loop. */
  private static final int BATCH = 4;

  @Override
  public void copyRow(int row, double[] out) {
    float[] own = values[row];
    for (int j = 0; j < own.length; j++) {
      out[j] = own[j];
    }
  }

  @Override
  public Sum sum() {
    return new Sum() {
      private final float[] sum = new float[values[0].length];
      private final int[] rows = new int[BATCH];
      private final float[] factors = new float[BATCH];
      private int waiting;

      @Override
      public double at(int column) {
        double value = sum[column];
        for (int k = 0; k < waiting; k++) {
          value += factors[k] * values[rows[k]][column];
        }
        return value;
      }

      @Override
      public void addRow(int row, double factor) {
        rows[waiting] = row;
        factors[waiting++] = (float) factor;
        if (waiting == BATCH) {
          FloatRowSums.addRows(sum, factors, values, rows, BATCH, sum.length);
          waiting = 0;
        }
      }
    };
  }
}
