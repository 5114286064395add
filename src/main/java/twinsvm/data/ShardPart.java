package twinsvm.data;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import twinsvm.math.Vectors;

/** Some rows on their way out of a shard. They leave its centre behind, which may be very wide. */
public record ShardPart(double[][] values, int[][] indices, double[] weights, double[] outcomes)
    implements Serializable {
  private static final long serialVersionUID = 1;

  public static ShardPart of(RowShard shard, int[] which) {
    Rows rows = shard.rows();
    return new ShardPart(
        Arrays.stream(which).mapToObj(rows::values).toArray(double[][]::new),
        Arrays.stream(which).mapToObj(rows::indices).toArray(int[][]::new),
        Vectors.select(shard.weights(), which),
        Vectors.select(shard.outcomes(), which));
  }

  /** The parts one after another, as rows with the width and centre of the layout. */
  public static RowShard join(Collection<ShardPart> parts, Rows layout) {
    return new RowShard(
        layout.like(
            parts.stream().flatMap(part -> Arrays.stream(part.values)).toArray(double[][]::new),
            parts.stream().flatMap(part -> Arrays.stream(part.indices)).toArray(int[][]::new)),
        parts.stream().flatMapToDouble(part -> Arrays.stream(part.weights)).toArray(),
        parts.stream().flatMapToDouble(part -> Arrays.stream(part.outcomes)).toArray());
  }
}
