package twinsvm.selection.cells;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import twinsvm.data.Group;
import twinsvm.data.LabelledRows;
import twinsvm.data.RowShard;
import twinsvm.data.TargetRows;
import twinsvm.math.Memory;
import twinsvm.math.Vectors;
import twinsvm.method.regression.Regression;
import twinsvm.method.regression.RegressionMethod;
import twinsvm.method.regression.TargetPredictor;
import twinsvm.selection.ClassLearner;
import twinsvm.selection.ClassModel;
import twinsvm.selection.ClassPredictor;
import twinsvm.solver.dispatch.Workspace;

/** Fits cells side by side to rows in this JVM. The cost is linear in the rows. */
public final class CellFits {
  private static final int BORROWED_ROWS = 500;

  private CellFits() {}

  /** Fits a model to some of the rows that it was made for, and counts those that a model keeps. */
  record Learner<M>(BiFunction<Group, Workspace, M> fit, ToIntFunction<M> rowsKept) {}

  /** Every row has a class. */
  public static ClassPredictor classifier(
      LabelledRows data, ClassLearner method, CellPlan plan, Workspace work) {
    double[] labels = Arrays.stream(data.labels()).asDoubleStream().toArray();
    RowShard rows = new RowShard(data.rows(), data.weights(), labels);
    return CellClassModel.of(fit(rows, plan, work, learner(data, method)), plan);
  }

  public static TargetPredictor regressor(
      TargetRows data, RegressionMethod method, CellPlan plan, Workspace work) {
    RowShard rows = new RowShard(data.rows(), data.weights(), data.targets()[0]);
    return CellRegression.of(fit(rows, plan, work, learner(data, method)));
  }

  static Learner<ClassModel> learner(LabelledRows data, ClassLearner method) {
    return new Learner<>((cell, work) -> method.fitCell(data, cell, work), ClassModel::rowsKept);
  }

  static Learner<Regression> learner(TargetRows data, RegressionMethod method) {
    return new Learner<>(
        (cell, work) -> method.fit(data.select(withEveryTarget(cell, data)), work),
        Regression::rowsKept);
  }

  /** A cell in which a target is never known borrows rows for it from anywhere. */
  private static Group withEveryTarget(Group cell, TargetRows data) {
    double[] weights = cell.spread(data.rows().size());
    for (int t = 0; t < data.targets().length; t++) {
      double[] values = data.targets()[t];
      if (Arrays.stream(cell.rows()).allMatch(i -> Double.isNaN(values[i]))) {
        int[] known = data.known(t).rows();
        for (int k : Vectors.sample(known.length, BORROWED_ROWS, t)) {
          weights[known[k]] = data.weights()[known[k]];
        }
      }
    }
    int[] rows = Vectors.nonZero(weights);
    return new Group(rows, Vectors.select(weights, rows));
  }

  private static <M> Cells<M> fit(
      RowShard data, CellPlan plan, Workspace work, Learner<M> learner) {
    long seed = work.settings().seed();
    // The model shares the rows themselves, but prediction copies them in single precision.
    double bytes =
        plan.modelBytes(
            0.5 * (double) data.bytes() / data.rows().size(), work.settings().kernel().isLinear());
    Memory.require(bytes, "A model of " + plan.count() + " cells", "Use -landmarks 1000");
    double free = (double) Memory.available();
    Workspace all = work.withCacheShare(Math.max(0, 1 - bytes / free));
    work.progress(() -> "laying out " + plan.count() + " cells");
    CellLayout layout =
        CellLayout.of(
            count -> data.select(Vectors.sample(data.rows().size(), count, seed)),
            plan,
            seed,
            work.workers());
    List<int[]> members = layout.members(data, work.workers());
    List<FittedCell<M>> cells =
        work.workers()
            .map(
                members.size(),
                k -> fitCell(data, members.get(k), plan, all.part(k, members.size()), learner));
    return join(layout, cells, work);
  }

  /** Fits one cell to the rows that have joined it. */
  static <M> FittedCell<M> fitCell(
      RowShard data, int[] members, CellPlan plan, Workspace work, Learner<M> learner) {
    Group rows = plan.fitted(data, members);
    Workspace own = work.withLandmarks(plan.landmarks());
    M model = learner.fit.apply(rows, own);
    return new FittedCell<>(
        model, rows.size(), learner.rowsKept.applyAsInt(model), own.log().report());
  }

  /** Puts the cells together, and logs their reports. */
  static <M> Cells<M> join(CellLayout layout, List<FittedCell<M>> cells, Workspace work) {
    work.log().add(FittedCell.summary(cells));
    return new Cells<>(
        layout.regions(),
        cells.stream().map(FittedCell::model).toList(),
        cells.stream().mapToInt(FittedCell::rowsKept).sum());
  }
}
