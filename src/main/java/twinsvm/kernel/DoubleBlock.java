package twinsvm.kernel;

import twinsvm.math.Vectors;

/** A block in double precision. */
record DoubleBlock(double[][] values) implements KernelBlock {
  @Override
  public void copyRow(int row, double[] out) {
    System.arraycopy(values[row], 0, out, 0, values.length);
  }

  @Override
  public Sum sum() {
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
  }
}
