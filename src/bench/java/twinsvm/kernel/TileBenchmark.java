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

/** JMH benchmarks of the tiles on one thread. An operation is one kernel value. */
@State(Scope.Thread)
@OperationsPerInvocation(Columns.ROWS_AT_ONCE * Tile.WIDTH)
public class TileBenchmark {
  @Param({"32", "128"})
  public int width;

  private final int[] which = Vectors.range(0, Columns.ROWS_AT_ONCE);
  private final double[][] doubles = new double[which.length][Tile.WIDTH];
  private final float[][] floats = new float[which.length][Tile.WIDTH];
  private Rows rows;
  private double[] reaches;
  private Tile dots;
  private Tile gaussian;
  private FloatTile single;

  @Setup
  public void prepare() {
    SplittableRandom random = new SplittableRandom(1);
    double[][] values = new double[Tile.WIDTH][];
    Arrays.setAll(values, i -> random.doubles(width, -1, 1).toArray());
    rows = Rows.dense(values, width);
    Gaussian kernel = new Gaussian(3.0 / width);
    reaches = FloatTile.reaches(kernel, rows);
    dots = Polynomial.LINEAR.tile(rows);
    gaussian = kernel.tile(rows);
    single = new FloatTile(kernel, rows, reaches);
  }

  @Benchmark
  public double[][] dotsInDoubles() {
    dots.fill(rows, which, 0, which.length, doubles);
    return doubles;
  }

  @Benchmark
  public double[][] rbfInDoubles() {
    gaussian.fill(rows, which, 0, which.length, doubles);
    return doubles;
  }

  @Benchmark
  public float[][] rbfInFloats() {
    for (int k = 0; k < which.length; k += 2) {
      single.fillPair(rows, reaches, k, k + 1, floats[k], floats[k + 1]);
    }
    return floats;
  }
}
