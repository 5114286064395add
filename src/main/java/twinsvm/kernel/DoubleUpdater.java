package twinsvm.kernel;

/** Updates scores with any kernel, in double precision. */
record DoubleUpdater(KernelMatrix matrix, Columns columns) implements ScoreUpdater {
  @Override
  public KernelBlock block(int[] which) {
    return KernelBlock.of(matrix.block(which));
  }

  @Override
  public void add(int[] which, double[][] changes, double[][] scores) {
    columns.addSums(matrix.rows(), which, changes, scores, matrix.workers());
  }
}
