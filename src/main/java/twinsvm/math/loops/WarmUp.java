package twinsvm.math.loops;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.locks.LockSupport;

/** Runs vector loops on a small example until the optimising compiler has compiled them. */
final class WarmUp {
  /** A JVM without that compiler, or without vector instructions, never gets there. */
  private static final int MAX_ROUNDS = 1500;

  /** After these rounds the compiler has been asked, and more would only take its processor. */
  private static final int EAGER_ROUNDS = 24;

  private static final long PAUSE_NANOS = 10_000_000;

  /** Calls of each method in a round, and the length of its loop. */
  private static final int CALLS = 32;

  private static final int DEPTH = 32;

  /** The kinds of product, each with vector code of its own. */
  enum Product {
    DOUBLES,
    DENSE_FLOATS,
    SPARSE_FLOATS
  }

  private WarmUp() {}

  /** Uncompiled vector code makes an object for every vector, and compiled code makes none. */
  static boolean compiles(Product product) {
    if (!(ManagementFactory.getThreadMXBean() instanceof ThreadMXBean threads)
        || !threads.isThreadAllocatedMemoryEnabled()) {
      return false;
    }
    Runnable round = example(product);
    for (int done = 0; done < MAX_ROUNDS; done++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int call = 0; call < CALLS; call++) {
        round.run();
      }
      if (threads.getCurrentThreadAllocatedBytes() == before) {
        return true;
      }
      if (done >= EAGER_ROUNDS) {
        LockSupport.parkNanos(PAUSE_NANOS);
      }
    }
    return false;
  }

  private static Runnable example(Product product) {
    int strip = VectorKernels.STRIP;
    if (product == Product.DOUBLES) {
      double[][] matrix = new double[DEPTH][DEPTH];
      double[] panel = new double[DEPTH * VectorKernels.DOUBLE_PANEL];
      return () -> {
        VectorKernels.pack(matrix, 0, DEPTH, 0, panel);
        VectorKernels.addTile(matrix, 0, 0, matrix, 0, 0, DEPTH, panel);
      };
    }
    boolean dense = product == Product.DENSE_FLOATS;
    float[][] rows = new float[VectorKernels.TILE_ROWS][DEPTH];
    int[] indices = new int[DEPTH];
    float[] panel = new float[(DEPTH + 1) * VectorKernels.FLOAT_PANEL];
    float[][] attributes = new float[1][strip];
    float[] values = new float[DEPTH * strip];
    return () -> {
      if (dense) {
        VectorKernels.denseTile(rows, rows[0], 0, panel, values, 0);
      } else {
        VectorKernels.sparseRow(rows[0], indices, 0, attributes, values, 0);
      }
      VectorKernels.addWeighted(values, values, 0, rows[0], rows[1], 0, DEPTH, values);
    };
  }
}
