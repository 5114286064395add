package twinsvm.kernel;

import java.util.Arrays;
import twinsvm.data.Rows;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;

/**
 * The dot products among some rows, computed once, from which a radial kernel of any width follows.
 */
public final class Distances {
  private static final int ROWS_PER_TASK = 128;

  private final double[][] dots;
  private final double[] squares;
  private final Workers workers;

  public Distances(Rows rows, Workers workers) {
    this.workers = workers;
    dots =
        new KernelMatrix(Polynomial.LINEAR, rows, 0, workers, 0)
            .block(Vectors.range(0, rows.size()));
    squares = new double[dots.length];
    Arrays.setAll(squares, i -> dots[i][i]);
  }

  /** The linear kernel. The arrays are shared. */
  public double[][] linear() {
    return dots;
  }

  public double[][] radial(RadialKernel function) {
    int size = dots.length;
    double[][] kernel = new double[size][];
    workers.forRanges(
        size,
        ROWS_PER_TASK,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            kernel[i] = Vectors.shifted(squares, squares[i]);
            Vectors.addScaled(kernel[i], -2, dots[i]);
            function.profile().apply(kernel[i], function.gamma(), size);
          }
        });
    return kernel;
  }
}
