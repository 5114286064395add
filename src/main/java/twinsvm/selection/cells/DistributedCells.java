package twinsvm.selection.cells;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import twinsvm.data.Pass;
import twinsvm.data.RowShard;
import twinsvm.data.Rows;
import twinsvm.data.ShardPart;
import twinsvm.data.ShardSizes;
import twinsvm.data.Shards;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.method.regression.Regression;
import twinsvm.method.regression.StatedRegression;
import twinsvm.method.regression.TargetPredictor;
import twinsvm.method.twin.TwinMethod;
import twinsvm.selection.ClassLearner;
import twinsvm.selection.ClassModel;
import twinsvm.selection.ClassPredictor;
import twinsvm.selection.Decomposition;
import twinsvm.selection.cells.CellFits.Learner;
import twinsvm.solver.Progress;
import twinsvm.solver.dispatch.Workspace;

/**
 * Fits the cells of {@link CellFits} to shards that are held elsewhere. This JVM lays them out from
 * a sample. One shuffle then brings each cell's rows to a task of its own, which returns the model.
 */
public final class DistributedCells {
  private DistributedCells() {}

  public static ClassPredictor classifier(
      Shards<RowShard> data,
      TwinMethod method,
      Decomposition decomposition,
      CellPlan plan,
      Workspace work) {
    Cells<ClassModel> cells =
        fit(
            data,
            plan,
            work,
            rows ->
                CellFits.learner(
                    rows.labelled(plan.classes()), new ClassLearner(method, decomposition, null)));
    return CellClassModel.of(cells, plan);
  }

  public static TargetPredictor regressor(
      Shards<RowShard> data, StatedRegression method, String name, CellPlan plan, Workspace work) {
    Cells<Regression> cells =
        fit(data, plan, work, rows -> CellFits.learner(rows.withTarget(name), method));
    return CellRegression.of(cells);
  }

  private static <M> Cells<M> fit(
      Shards<RowShard> data,
      CellPlan plan,
      Workspace work,
      Pass.Task<RowShard, Learner<M>> learner) {
    ShardSizes sizes = ShardSizes.of(data);
    Workspace.Settings settings = work.settings();
    double bytes = data.run(Pass.sum(shard -> new double[] {(double) shard.bytes()}))[0];
    requireRoom(plan, bytes, settings.kernel().isLinear(), data.mostResultBytes());
    long seed = settings.seed();
    CellLayout layout =
        CellLayout.of(
            rows -> sizes.sample(data, shard -> shard, rows, seed), plan, seed, work.workers());
    int count = layout.regions().size();
    work.progress(() -> "fitting " + count + (count == 1 ? " cell" : " cells"));
    int threads = count == 1 ? work.workers().threads() : 1;
    CellTask<M> task = new CellTask<>(learner, sizes.layout(), plan, settings, threads);
    return CellFits.join(layout, data.regroup(count, shard -> split(shard, layout), task), work);
  }

  private static void requireRoom(CellPlan plan, double dataBytes, boolean linear, long limit) {
    double needed = plan.modelBytes(dataBytes / (double) plan.rows(), linear);
    if (needed > (double) limit) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "The model of these %,d rows would take about %,.0f MB, and the driver may collect"
                  + " %,d MB: a quarter of its memory, and at most spark.driver.maxResultSize."
                  + " Raise those, or keep fewer rows: -landmarks 1000 fits one approximate"
                  + " model, and with -cell-size it applies to each cell.",
              plan.rows(),
              Math.ceil(needed / (1 << 20)),
              limit >> 20));
    }
  }

  private static Map<Integer, ShardPart> split(RowShard shard, CellLayout layout) {
    List<int[]> members = layout.members(shard, Workers.unattended());
    Map<Integer, ShardPart> parts = new HashMap<>();
    for (int cell = 0; cell < members.size(); cell++) {
      if (members.get(cell).length > 0) {
        parts.put(cell, ShardPart.of(shard, members.get(cell)));
      }
    }
    return parts;
  }

  /** Fits one cell, beside as many others as its machine has cores. */
  private record CellTask<M>(
      Pass.Task<RowShard, Learner<M>> learner,
      Rows layout,
      CellPlan plan,
      Workspace.Settings settings,
      int threads)
      implements Pass.Task<List<ShardPart>, FittedCell<M>> {
    private static final long serialVersionUID = 1;

    @Override
    public FittedCell<M> on(List<ShardPart> parts) {
      RowShard rows = ShardPart.join(parts, layout);
      int allRows = (int) Math.min(plan.rows(), Integer.MAX_VALUE);
      Workspace work =
          new Workspace(settings, allRows, new Workers(threads), Progress.SILENT)
              .withCacheShare((double) threads / Math.max(threads, new Workers(0).threads()));
      int[] members = Vectors.range(0, rows.rows().size());
      return CellFits.fitCell(rows, members, plan, work, learner.on(rows));
    }
  }
}
