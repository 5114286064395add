package twinsvm.math.loops;

import java.util.concurrent.atomic.AtomicLong;

/**
 * The one place that picks between plain and vector loops.
 *
 * <p>Vector code is a hundred times slower than plain loops until the optimising compiler has
 * compiled it. So once enough work has been asked for, a background thread runs it on a small
 * example, and real work switches to it only when that example runs as vector instructions.
 */
public final class LoopChoice {
  private static final Loops PLAIN = new PlainLoops();

  /** Packing panels does not pay for fewer rows or columns than this. */
  private static final int MIN_SIDE = 8;

  /** Compiling a kind of product costs about as much time as this many plain multiply-adds. */
  private static final long WORK_BEFORE_COMPILING = 200_000_000;

  /** The profile costs about this many multiply-adds. */
  private static final int PROFILE_COST = 12;

  private static final LoopChoice DOUBLES = new LoopChoice(WarmUp.Product.DOUBLES);
  private static final LoopChoice DENSE = new LoopChoice(WarmUp.Product.DENSE_FLOATS);
  private static final LoopChoice SPARSE = new LoopChoice(WarmUp.Product.SPARSE_FLOATS);

  private final WarmUp.Product product;
  private final AtomicLong workBeforeCompiling = new AtomicLong(WORK_BEFORE_COMPILING);
  private volatile Loops loops = PLAIN;

  private LoopChoice(WarmUp.Product product) {
    this.product = product;
  }

  /** The loops for a matrix product of this shape. */
  public static Loops forDoubles(int rows, int depth, int length) {
    return DOUBLES.choose(rows, depth, length);
  }

  /** The loops for the kernel values of these rows and columns. */
  public static Loops forFloats(FloatRows rows, FloatColumns columns) {
    int entries = rows.size() == 0 ? 0 : rows.values()[0].length;
    return (rows.indices() == null ? DENSE : SPARSE)
        .choose(rows.size(), entries + PROFILE_COST, columns.size());
  }

  /** Starts to compile the kernel products now, for a caller that is still preparing much work. */
  public static void expectKernelWork() {
    DENSE.count(WORK_BEFORE_COMPILING);
    SPARSE.count(WORK_BEFORE_COMPILING);
  }

  private Loops choose(int rows, int depth, int length) {
    if (rows < MIN_SIDE || length < MIN_SIDE) {
      return PLAIN;
    }
    count((long) rows * depth * length);
    return loops;
  }

  private void count(long work) {
    if (workBeforeCompiling.get() > 0) {
      long left = workBeforeCompiling.addAndGet(-work);
      if (left <= 0 && left + work > 0) {
        Thread thread = new Thread(this::compile, "twinSVM vector warm-up");
        thread.setDaemon(true);
        thread.start();
      }
    }
  }

  private void compile() {
    VectorModule.loops()
        .filter(vector -> WarmUp.compiles(product))
        .ifPresent(vector -> loops = vector);
  }
}
