package twinsvm.selection.cells;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import twinsvm.data.Partition;
import twinsvm.data.Rows;
import twinsvm.math.Workers;

/**
 * A fitted model for each region. A row is predicted by the model of its own region alone.
 *
 * @param rowsKept summed over the models
 */
record Cells<M>(Regions regions, List<M> models, int rowsKept) implements Serializable {
  private static final long serialVersionUID = 1;

  /** One result for each row, in the order of the rows. */
  double[][] predict(Rows rows, Workers workers, BiFunction<M, Rows, double[][]> prediction) {
    int[] homes = IntStream.range(0, rows.size()).map(i -> regions.home(rows, i)).toArray();
    List<Map.Entry<Integer, int[]>> groups = List.copyOf(Partition.of(homes).entrySet());
    double[][] results = new double[rows.size()][];
    workers.forEach(
        groups.size(),
        g -> {
          int[] members = groups.get(g).getValue();
          double[][] part =
              prediction.apply(models.get(groups.get(g).getKey()), rows.select(members));
          for (int k = 0; k < members.length; k++) {
            results[members[k]] = part[k];
          }
        });
    return results;
  }
}
