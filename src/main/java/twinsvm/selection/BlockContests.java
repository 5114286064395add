package twinsvm.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import twinsvm.data.Blocks;
import twinsvm.data.Blocks.Kept;
import twinsvm.data.LabelledRows;
import twinsvm.data.TwoClasses;
import twinsvm.kernel.Plane;
import twinsvm.kernel.PlaneSet;
import twinsvm.math.Workers;
import twinsvm.method.BinaryFit;
import twinsvm.method.Rule;
import twinsvm.method.twin.TwinMethod;
import twinsvm.selection.Sigmoid.Margins;
import twinsvm.solver.BlockSolver;
import twinsvm.solver.BlockSolver.Solved;
import twinsvm.solver.Workspace;

/** Fits a {@link ClassModel} to blocks that are held elsewhere, one contest after another. */
public final class BlockContests {
  private BlockContests() {}

  /** The classes that are present are those with rows in any block. */
  public static ClassModel fit(
      Blocks<LabelledRows> data,
      int classCount,
      int[] present,
      TwinMethod method,
      Decomposition decomposition,
      Workspace work) {
    List<int[]> sides = ClassModel.sides(present, decomposition);
    BlockSolver solver = new BlockSolver();
    List<Contest> contests = new ArrayList<>();
    for (int[] side : sides) {
      Workspace part = work.part(contests.size(), sides.size());
      Blocks<TwoClasses> two =
          data.map(
              all ->
                  side[1] == Contest.REST ? all.againstRest(side[0]) : all.pair(side[0], side[1]));
      List<Solved> planes = solver.solve(method, two, part);
      planes.forEach(plane -> ClassModel.requireFinite(plane.scores().sum()));
      BinaryFit fit = method.distance().nearestOf(planes, part);
      Sigmoid sigmoid = sigmoid(two, fit.planes(), fit.rule());
      contests.add(new Contest(side[0], side[1], fit.planes(), fit.rule(), sigmoid));
      work.add(part.report());
    }
    return new ClassModel(classCount, present, contests.toArray(Contest[]::new), null);
  }

  private static Sigmoid sigmoid(Blocks<TwoClasses> data, List<Plane> planes, Rule rule) {
    try (Kept<Margins> margins =
        data.keep(
            block -> {
              double[][] values = PlaneSet.of(planes).values(block.rows(), Workers.unattended());
              double[] scores = new double[values.length];
              Arrays.setAll(scores, i -> rule.score(values[i], 0));
              return Margins.of(scores, block.positive(), block.negative());
            })) {
      return Sigmoid.fit(margins);
    }
  }
}
