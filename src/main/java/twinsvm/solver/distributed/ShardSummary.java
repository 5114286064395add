package twinsvm.solver.distributed;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import twinsvm.data.Pass;
import twinsvm.data.Pass.Task;
import twinsvm.data.ShardSizes;
import twinsvm.data.Shards;
import twinsvm.data.WeightedRows;
import twinsvm.math.Vectors;
import twinsvm.solver.Problem;
import twinsvm.solver.RowLosses;
import twinsvm.solver.newton.LeastSquares;
import twinsvm.solver.newton.LossScale;

/** What a first pass finds out about some shards and the problems on them. */
final class ShardSummary implements Serializable {
  private static final long serialVersionUID = 1;

  final ShardSizes sizes = new ShardSizes();
  final List<Outline> problems = new ArrayList<>();
  double weight;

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

  static <D extends WeightedRows> ShardSummary of(Shards<D> data, Task<D, Problem[]> problems) {
    return data.numbered()
        .run(
            Pass.of(
                ShardSummary::new,
                each -> of(each.number(), each.shard(), problems.on(each.shard())),
                ShardSummary::plus));
  }

  private static ShardSummary of(long number, WeightedRows shard, Problem[] problems) {
    ShardSummary summary = new ShardSummary();
    summary.sizes.with(number, shard.rows());
    summary.weight = Vectors.sum(shard.weights());
    for (Problem problem : problems) {
      summary.problems.add(Outline.of(problem, shard.rows().size()));
    }
    return summary;
  }

  private ShardSummary plus(ShardSummary other) {
    if (problems.isEmpty()) {
      return other;
    }
    sizes.plus(other.sizes);
    weight += other.weight;
    for (int p = 0; p < other.problems.size(); p++) {
      problems.set(p, problems.get(p).plus(other.problems.get(p)));
    }
    return this;
  }
}
