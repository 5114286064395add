package twinsvm.solver.dispatch;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import twinsvm.data.Pass.Task;
import twinsvm.data.Sums;
import twinsvm.data.WeightedRows;
import twinsvm.solver.Problem;
import twinsvm.solver.Solution;

/**
 * A method that can state its problems one shard of rows at a time, and so also trains on a
 * cluster. The problems have a ridge on every coordinate, and no matrix Q.
 */
public interface Formulation<D extends WeightedRows> extends Serializable {

  Space space();

  /** The problems on any shard. What they need to know of all the rows is summed here first. */
  Task<D, Problem[]> problems(Sums<D> data);

  /** Why these settings need all the rows in one place, with the remedy, if they do. */
  default Optional<String> needsOneMachine() {
    return Optional.empty();
  }

  /** Solves the problems for rows in this JVM. */
  default List<Solution> solve(D data, Workspace work) {
    return work.solve(
        space().on(data.rows(), data.weights(), work), problems(Sums.of(data)).on(data));
  }
}
