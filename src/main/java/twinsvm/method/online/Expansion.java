package twinsvm.method.online;

import java.util.Arrays;
import java.util.List;
import twinsvm.data.Rows;
import twinsvm.data.TwoClasses;
import twinsvm.kernel.KernelFunction;
import twinsvm.kernel.KernelPlane;
import twinsvm.kernel.Plane;
import twinsvm.kernel.Tile;
import twinsvm.kernel.features.Features;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.method.BinaryFit;
import twinsvm.method.SignRule;
import twinsvm.solver.Convergence;
import twinsvm.solver.Report;
import twinsvm.solver.dispatch.Workspace;

/**
 * A plane f = sum_i alpha_i k(x, x_i) + b that grows a step at a time, with its value at every
 * training row. A step computes one kernel row and keeps none, so memory is linear in the rows.
 */
final class Expansion {
  private static final int TILE_ROWS = Tile.WIDTH;

  /** Fewer tiles than this take less time than waking a thread. */
  private static final int TILES_PER_TASK = 24;

  private final Rows rows;
  private final Workspace work;
  private final double[] labels;
  private final double[] coefficients;
  private final List<Part> parts;
  private double bias;
  private long steps;

  Expansion(TwoClasses data, Workspace work) {
    this.work = work;
    rows = data.rows();
    labels = Vectors.filled(rows.size(), -1);
    for (int row : data.positive().rows()) {
      labels[row] = 1;
    }
    coefficients = new double[rows.size()];
    parts = work.workers().map(Workers.pieces(rows.size(), TILE_ROWS), Part::new);
  }

  int size() {
    return labels.length;
  }

  /** +1 for the positive class, else -1. */
  double label(int row) {
    return labels[row];
  }

  double coefficient(int row) {
    return coefficients[row];
  }

  /** y f at a training row. */
  double margin(int row) {
    return labels[row] * score(row);
  }

  /** Moves a row's coefficient and the bias. */
  void step(int row, double change, double biasChange) {
    work.progress(() -> "step " + steps + " on " + size() + " rows");
    steps++;
    coefficients[row] += change;
    bias += biasChange;
    parts.get(row / TILE_ROWS).barriers[row % TILE_ROWS] = Double.POSITIVE_INFINITY;
    int[] which = {row};
    int tasks = Math.max(1, Math.min(work.workers().threads(), parts.size() / TILES_PER_TASK));
    work.workers()
        .forRanges(
            parts.size(),
            Workers.pieces(parts.size(), tasks),
            (from, to) -> {
              double[][] kernelRow = new double[1][Math.min(TILE_ROWS, size())];
              for (Part part : parts.subList(from, to)) {
                part.tile.fill(rows, which, 0, 1, kernelRow);
                Vectors.addScaled(part.sums, change, kernelRow[0], part.sums.length);
                part.findWorst(bias);
              }
            });
  }

  /** The first row with the least margin among those that no step has taken; -1 if none is left. */
  int worstUnused() {
    int worst = -1;
    double least = Double.POSITIVE_INFINITY;
    for (Part part : parts) {
      if (part.least < least) {
        least = part.least;
        worst = part.first + part.worst;
      }
    }
    return worst;
  }

  /** The fitted model, entered in the report under the solver's name. */
  BinaryFit finish(String solver) {
    Convergence end = new Convergence(solver, (double) steps / size(), Double.NaN, true);
    work.log().add(new Report(List.of(end), List.of(), List.of()));
    double[] scores = new double[size()];
    Arrays.setAll(scores, this::score);
    return new BinaryFit(List.of(plane()), new SignRule(), scores);
  }

  private double score(int row) {
    return parts.get(row / TILE_ROWS).sums[row % TILE_ROWS] + bias;
  }

  private Plane plane() {
    KernelFunction kernel = work.settings().kernel();
    if (!kernel.isLinear()) {
      return KernelPlane.of(kernel, rows, coefficients, bias);
    }
    Features linear = work.maps().kernelCoordinates(rows, 1);
    double[] z = linear.sum(coefficients);
    z[z.length - 1] = bias;
    return linear.plane(z);
  }

  /** Consecutive rows, which are updated and searched while they are in the cache. */
  private final class Part {
    final int first;
    final Tile tile;
    final double[] signs;

    /** f less the bias. */
    final double[] sums;

    /** Infinite for a row that a step has taken, else 0. */
    final double[] barriers;

    int worst;
    double least;

    Part(int index) {
      first = index * TILE_ROWS;
      int[] members = Vectors.range(first, Math.min(size(), first + TILE_ROWS));
      tile = work.settings().kernel().tile(rows.select(members));
      signs = Vectors.select(labels, members);
      sums = new double[members.length];
      barriers = new double[members.length];
    }

    void findWorst(double offset) {
      double best = Double.POSITIVE_INFINITY;
      int at = 0;
      for (int j = 0; j < sums.length; j++) {
        double margin = signs[j] * (sums[j] + offset) + barriers[j];
        if (margin < best) {
          best = margin;
          at = j;
        }
      }
      least = best;
      worst = at;
    }
  }
}
