package twinsvm.selection.tuning;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import twinsvm.data.Scaling;
import twinsvm.math.Vectors;
import twinsvm.method.twin.Distance;

/** What {@link TwinSearch} chooses among. It depends on the kind of data, never on its values. */
public final class TwinSpace {
  public static final int KERNEL = 0;
  public static final int RIDGE = 1;
  public static final int SCALING = 2;
  public static final int BALANCE = 3;
  public static final int LOSS = 4;

  /** The linear kernel, then RBF widths that double from the first. */
  private static final int KERNELS = 14;

  /** The learned kernel lies past the grid, since it brings its own ridge and needs no scaling. */
  private static final int LEARNED = KERNELS;

  private static final double FIRST_WIDTH = 1.0 / 64;
  private static final int RIDGES = 11;

  /** A linear model's ridge has long stopped mattering here. */
  private static final int LAST_LINEAR_RIDGE = 6;

  /** Under lower ridges, descent converges slowly. */
  private static final int LAST_DESCENT_RIDGE = 6;

  /**
   * Least squares, and then the path of other losses: a cost, a tau, and 1 for the raw distance.
   */
  private static final double[][] CLASS_LOSSES = {
    {0, 0, 1}, {0.25, 0.25, 0}, {0.25, 0, 0}, {0.25, 0, 1}, {1, 0, 0}
  };

  private static final double[][] NUMBER_LOSSES = {{0, 0, 0}, {0.5, 0, 0}};

  /** The kernel, ridge and scaling of the first candidates, spread over the plausible ones. */
  private static final int[][] SEEDS = {
    {7, 5, 0},
    {0, 3, 0},
    {5, 6, 0},
    {9, 5, 0},
    {7, 5, 1},
    {7, 5, 2},
    {5, 4, 0},
    {7, 7, 0},
    {3, 6, 0},
    {5, 8, 0},
    {5, 6, 1},
    {11, 5, 0}
  };

  private final List<Scaling> scalings;
  private final boolean numbers;
  private final boolean mayBalance;

  /** The usual weight of a row, as a power of two, to which the ridges are relative. */
  private final double unit;

  private final double learnedRidge;

  TwinSpace(Targets answers, Metric metric, List<Scaling> scalings, double learnedRidge) {
    this.learnedRidge = learnedRidge;
    this.scalings = scalings;
    numbers = answers.areNumbers();
    mayBalance = metric.isBalanced();
    int exponent = Math.getExponent(Math.sqrt(2) * Vectors.sum(answers.weights()) / answers.size());
    unit = Math.scalb(1.0, Math.max(-400, Math.min(400, exponent)));
  }

  /** The least squares candidates. */
  Grid grid() {
    return new Grid(
        List.of(KERNELS, RIDGES, scalings.size(), mayBalance ? 2 : 1, 1),
        2,
        point ->
            point.on(KERNEL) > 0
                || (point.on(RIDGE) <= LAST_LINEAR_RIDGE
                    && setting(point).scaling() != Scaling.NONE),
        point -> List.of(point.on(KERNEL) == 0, point.on(SCALING), point.on(BALANCE)));
  }

  List<Point> seeds() {
    List<Point> seeds = new ArrayList<>();
    for (int[] seed : SEEDS) {
      seeds.add(Point.of(seed[0], seed[1], seed[2], 0, 0));
    }
    return seeds;
  }

  /** The candidates on the learned kernel. They stand at the nearest ridge of the grid. */
  List<Point> learned() {
    int ridge = (int) IntStream.range(0, RIDGES).filter(k -> ridge(k) > 2 * learnedRidge).count();
    return IntStream.range(0, mayBalance ? 2 : 1)
        .mapToObj(balance -> Point.of(LEARNED, ridge, 0, balance, 0))
        .toList();
  }

  /** The same kernel, ridge and scaling under the other losses, each a good start for the next. */
  List<Point> otherLosses(Point point) {
    Point start = point.with(RIDGE, Math.min(point.on(RIDGE), LAST_DESCENT_RIDGE));
    return IntStream.range(1, losses().length).mapToObj(k -> start.with(LOSS, k)).toList();
  }

  /**
   * The least squares candidate that descent can solve in place of an RBF one. A narrower kernel
   * makes up for a higher ridge.
   */
  static Point forDescent(Point point) {
    int steps = Math.max(0, point.on(RIDGE) - LAST_DESCENT_RIDGE);
    return point
        .with(KERNEL, Math.min(KERNELS - 1, point.on(KERNEL) + steps))
        .moved(RIDGE, -steps)
        .with(LOSS, 0);
  }

  /** The leader, and what descent can solve that is like the base but no smoother. */
  Grid beyond(Point base, Point leader) {
    List<Integer> sizes = new ArrayList<>(grid().sizes());
    sizes.set(LOSS, losses().length);
    return new Grid(
        sizes,
        2,
        point ->
            point.equals(leader)
                || (point.on(KERNEL) >= base.on(KERNEL)
                    && point.on(RIDGE) >= base.on(RIDGE)
                    && point.on(RIDGE) <= LAST_DESCENT_RIDGE
                    && point
                        .with(KERNEL, base.on(KERNEL))
                        .with(RIDGE, base.on(RIDGE))
                        .equals(base)),
        point -> point);
  }

  private double[][] losses() {
    return numbers ? NUMBER_LOSSES : CLASS_LOSSES;
  }

  TwinSetting setting(Point point) {
    double[] loss = losses()[point.on(LOSS)];
    return new TwinSetting(
        width(point.on(KERNEL)),
        point.on(KERNEL) == LEARNED ? learnedRidge : ridge(point.on(RIDGE)),
        scalings.get(point.on(SCALING)),
        mayBalance && point.on(BALANCE) == 0 && point.on(LOSS) == 0,
        loss[0],
        loss[1],
        loss[2] == 1 ? Distance.RAW : Distance.PERPENDICULAR);
  }

  private static double width(int index) {
    if (index == LEARNED) {
      return TwinSetting.LEARNED;
    }
    return index == 0 ? 0 : Math.scalb(FIRST_WIDTH, index - 1);
  }

  /** Rounded, so that it is short to type. */
  private double ridge(int index) {
    return new BigDecimal(Math.scalb(unit, 8 - 2 * index)).round(new MathContext(3)).doubleValue();
  }
}
