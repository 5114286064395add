package twinsvm.kernel;

import twinsvm.data.Rows;

/** A kernel with its second arguments fixed. Any thread may use it. */
public interface Tile {
  /** Long enough for vector loops to pay, short enough for the work to stay in cache. */
  int WIDTH = 512;

  /** The number of columns. */
  int width();

  /** Sets out[k][j] to the kernel of row which[first + k] and column j, for k below the count. */
  void fill(Rows rows, int[] which, int first, int count, double[][] out);
}
