package twinsvm.solver.distributed;

import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.HashMap;
import java.util.Map;
import twinsvm.data.RowShard;
import twinsvm.data.Rows;
import twinsvm.data.Shards;
import twinsvm.data.WeightedRows;
import twinsvm.kernel.features.Features;
import twinsvm.solver.dispatch.Space;
import twinsvm.solver.dispatch.Workspace;

/** Draws landmarks from shards. They are the only rows that the solver takes from there. */
final class DistributedLandmarks {
  /** A model keeps a row once for all its planes if they share the array. */
  private final Map<Entries, double[]> seen = new HashMap<>();

  private record Entries(DoubleBuffer values, IntBuffer indices) {}

  /** The features that landmarks from these shards span. */
  <D extends WeightedRows> Features draw(
      Space space, Shards<D> data, ShardSummary summary, Workspace work) {
    int count = work.landmarks().count(summary.sizes.rows(), space.solves());
    RowShard drawn =
        summary.sizes.sample(
            data,
            shard -> new RowShard(shard.rows(), shard.weights(), new double[shard.rows().size()]),
            count,
            work.settings().seed());
    return space.spannedBy(shared(drawn.rows()), drawn.weights(), summary.weight, work);
  }

  private Rows shared(Rows rows) {
    double[][] values = new double[rows.size()][];
    int[][] indices = new int[rows.size()][];
    for (int i = 0; i < values.length; i++) {
      double[] own = rows.values(i);
      indices[i] = rows.indices(i);
      Entries entries = new Entries(DoubleBuffer.wrap(own), IntBuffer.wrap(indices[i]));
      values[i] = seen.computeIfAbsent(entries, unused -> own);
    }
    return rows.like(values, indices);
  }
}
