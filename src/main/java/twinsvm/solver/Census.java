package twinsvm.solver;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import twinsvm.data.Blocks;
import twinsvm.data.Pass;
import twinsvm.data.Pass.Task;
import twinsvm.data.Rows;
import twinsvm.data.WeightedRows;
import twinsvm.math.Vectors;

/** What a first pass finds out about some blocks and the problems on them. */
final class Census implements Serializable {
  private static final long serialVersionUID = 1;

  /** The number of rows by the number of the block. */
  final TreeMap<Long, Integer> sizes = new TreeMap<>();

  final List<Outline> problems = new ArrayList<>();
  double weight;
  private @Nullable Rows layout;

  /**
   * A problem without its rows.
   *
   * @param squares whether the normal equations solve it
   */
  record Outline(double ridge, boolean squares, LossScale scale) implements Serializable {
    private static final long serialVersionUID = 1;

    static Outline of(Problem problem, int rows) {
      if (problem.hasFreeBias() || problem.quadratic() != null || problem.start() != null) {
        throw new IllegalStateException("This problem needs all its rows in one place");
      }
      LossScale scale = LossScale.of(new RowLosses(problem, rows));
      return new Outline(problem.ridgeWeight(), LeastSquares.suits(problem), scale);
    }

    Outline plus(Outline other) {
      return new Outline(ridge, squares && other.squares, scale.plus(other.scale));
    }
  }

  static <D extends WeightedRows> Census of(Blocks<D> data, Task<D, Problem[]> problems) {
    return data.numbered()
        .run(
            Pass.of(
                Census::new,
                each -> of(each.number(), each.block(), problems.on(each.block())),
                Census::plus));
  }

  private static Census of(long number, WeightedRows block, Problem[] problems) {
    Census census = new Census();
    census.sizes.put(number, block.rows().size());
    census.weight = Vectors.sum(block.weights());
    census.layout = block.rows().select(new int[0]);
    for (Problem problem : problems) {
      census.problems.add(Outline.of(problem, block.rows().size()));
    }
    return census;
  }

  private Census plus(Census other) {
    if (layout == null) {
      return other;
    }
    sizes.putAll(other.sizes);
    weight += other.weight;
    for (int p = 0; p < other.problems.size(); p++) {
      problems.set(p, problems.get(p).plus(other.problems.get(p)));
    }
    return this;
  }

  long rows() {
    return sizes.values().stream().mapToLong(Integer::longValue).sum();
  }

  /** No rows, but the blocks' width and centre. */
  Rows layout() {
    return Objects.requireNonNull(layout);
  }
}
