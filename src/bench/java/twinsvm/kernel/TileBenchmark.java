package twinsvm.kernel;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import twinsvm.data.Rows;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.math.loops.FloatColumns;
import twinsvm.math.loops.FloatRows;

/**
 * JMH benchmarks of the RBF kernel on one thread, as a round of block descent uses it: the values
 * of a block of rows against a tile, added to two planes' scores. An operation is one value.
 */
@State(Scope.Thread)
@OperationsPerInvocation(TileBenchmark.BLOCK * Tile.WIDTH)
public class TileBenchmark {
  static final int BLOCK = 1024;

  @Param({"32", "128"})
  public int width;

  private final int[] which = Vectors.range(0, BLOCK);
  private final double[][] weights = {Vectors.filled(BLOCK, 1), Vectors.filled(BLOCK, -1)};
  private final float[][] floatWeights = {
    FloatKernel.scaled(weights[0], 1), FloatKernel.scaled(weights[1], 1)
  };
  private Rows rows;
  private Columns columns;
  private FloatKernel single;
  private FloatRows floatRows;
  private FloatColumns floatColumns;

  @Setup
  public void prepare() {
    SplittableRandom random = new SplittableRandom(1);
    double[][] values = new double[BLOCK][];
    Arrays.setAll(values, i -> random.doubles(width, -1, 1).toArray());
    rows = Rows.dense(values, width);
    Gaussian kernel = new Gaussian(3.0 / width);
    columns = new Columns(kernel, Columns.slice(rows, 0), Workers.unattended());
    single = new FloatKernel(kernel);
    floatRows = single.rows(rows);
    floatColumns = single.columns(Columns.slice(rows, 0));
  }

  @Benchmark
  public double[][] doubles() {
    double[][] sums = new double[2][Tile.WIDTH];
    columns.addSums(rows, which, weights, sums, Workers.unattended());
    return sums;
  }

  @Benchmark
  public float[][] floats() {
    return single.sums(floatRows, floatColumns, floatWeights);
  }
}
