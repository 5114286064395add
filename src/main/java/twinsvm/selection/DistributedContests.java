package twinsvm.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import twinsvm.data.LabelledRows;
import twinsvm.data.Shards;
import twinsvm.data.Shards.Kept;
import twinsvm.data.TwoClasses;
import twinsvm.kernel.Plane;
import twinsvm.kernel.PlaneSet;
import twinsvm.math.Workers;
import twinsvm.method.BinaryFit;
import twinsvm.method.Rule;
import twinsvm.method.twin.TwinMethod;
import twinsvm.selection.Sigmoid.Margins;
import twinsvm.solver.dispatch.Workspace;
import twinsvm.solver.distributed.DistributedSolver;
import twinsvm.solver.distributed.DistributedSolver.Solved;

/** Fits a {@link ClassModel} to shards that are held elsewhere, one contest after another. */
public final class DistributedContests {
  private DistributedContests() {}

  /** The classes that are present are those with rows in any shard. */
  public static ClassModel fit(
      Shards<LabelledRows> data,
      int classCount,
      int[] present,
      TwinMethod method,
      Decomposition decomposition,
      Workspace work) {
    List<int[]> sides = ClassModel.sides(present, decomposition);
    DistributedSolver solver = new DistributedSolver();
    List<Contest> contests = new ArrayList<>();
    for (int[] side : sides) {
      Workspace part = work.part(contests.size(), sides.size());
      Shards<TwoClasses> two =
          data.map(
              all ->
                  side[1] == Contest.REST ? all.againstRest(side[0]) : all.pair(side[0], side[1]));
      List<Solved> planes = solver.solve(method, two, part);
      planes.forEach(plane -> ClassModel.requireFinite(plane.scores().sum()));
      BinaryFit fit = method.distance().nearestOf(planes, part);
      Sigmoid sigmoid = sigmoid(two, fit.planes(), fit.rule());
      contests.add(new Contest(side[0], side[1], fit.planes(), fit.rule(), sigmoid));
      work.log().add(part.log().report());
    }
    return new ClassModel(classCount, present, contests.toArray(Contest[]::new), null);
  }

  private static Sigmoid sigmoid(Shards<TwoClasses> data, List<Plane> planes, Rule rule) {
    try (Kept<Margins> margins =
        data.keep(
            shard -> {
              double[][] values = PlaneSet.of(planes).values(shard.rows(), Workers.unattended());
              double[] scores = new double[values.length];
              Arrays.setAll(scores, i -> rule.score(values[i], 0));
              return Margins.of(scores, shard.positive(), shard.negative());
            })) {
      return Sigmoid.fit(margins);
    }
  }
}
