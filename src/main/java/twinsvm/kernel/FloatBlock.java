package twinsvm.kernel;

import twinsvm.math.FloatProducts;

/** A block in single precision, which halves the memory that each sweep reads. */
record FloatBlock(float[][] values) implements KernelBlock {
  @Override
  public Sum sum() {
    float[] sum = new float[values[0].length];
    return new Sum() {
      @Override
      public double at(int column) {
        return sum[column];
      }

      @Override
      public void addRow(int row, double factor) {
        FloatProducts.addScaled(sum, (float) factor, values[row]);
      }
    };
  }
}
