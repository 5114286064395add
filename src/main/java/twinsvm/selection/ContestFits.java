package twinsvm.selection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import twinsvm.data.LabelledRows;
import twinsvm.data.TwoClasses;
import twinsvm.math.Vectors;
import twinsvm.method.BinaryFit;
import twinsvm.method.BinaryMethod;
import twinsvm.method.StatedMethod;
import twinsvm.solver.Problem;
import twinsvm.solver.Solution;
import twinsvm.solver.Subproblem;
import twinsvm.solver.dispatch.Space;
import twinsvm.solver.dispatch.Workspace;

/**
 * Fits the two-class models of a classifier. Those that each hold most of the rows, as the pairs of
 * a dominant class do, are solved together on one kernel.
 *
 * @param sides for each contest, its positive and its negative class
 */
record ContestFits(LabelledRows data, BinaryMethod method, List<int[]> sides) {

  List<Contest> fit(Workspace work) {
    Map<Integer, List<Solution>> solved =
        sides.size() > 1
                && method instanceof StatedMethod stated
                && stated.space() instanceof Space.KernelTrick
            ? solveTogether(stated, work)
            : Map.of();
    return work.sideBySide(
        sides.size(),
        (part, k) -> {
          TwoClasses two = classes(k);
          List<Solution> planes = solved.get(k);
          BinaryFit fit =
              planes == null
                  ? method.forRows(data, rows(k)).fit(two, part)
                  : ((StatedMethod) method).decide(part.log().recorded(planes), part);
          ClassModel.requireFinite(Vectors.sum(fit.trainingScores()));
          Sigmoid sigmoid = Sigmoid.fit(fit.trainingScores(), two.positive(), two.negative());
          return new Contest(sides.get(k)[0], sides.get(k)[1], fit.planes(), fit.rule(), sigmoid);
        });
  }

  /** The planes of the contests that share the kernel, by contest. */
  private Map<Integer, List<Solution>> solveTogether(StatedMethod stated, Workspace work) {
    double[] sizes = data.rowsByClass();
    int all = data.labels().length;
    List<Subproblem> parts = new ArrayList<>();
    List<Integer> owners = new ArrayList<>();
    for (int k = 0; k < sides.size(); k++) {
      int[] side = sides.get(k);
      if (work.sharesKernel(
          side[1] == Contest.REST ? all : (int) (sizes[side[0]] + sizes[side[1]]), all)) {
        for (Problem problem : stated.problemsOn(classes(k))) {
          parts.add(new Subproblem(rows(k), problem));
          owners.add(k);
        }
      }
    }
    Map<Integer, List<Solution>> byContest = new HashMap<>();
    if (owners.stream().distinct().count() > 1) {
      List<Solution> planes = work.solveTogether(data.rows(), parts);
      for (int p = 0; p < planes.size(); p++) {
        byContest.computeIfAbsent(owners.get(p), k -> new ArrayList<>()).add(planes.get(p));
      }
    }
    return byContest;
  }

  private TwoClasses classes(int contest) {
    int[] side = sides.get(contest);
    return side[1] == Contest.REST ? data.againstRest(side[0]) : data.pair(side[0], side[1]);
  }

  private int[] rows(int contest) {
    int[] side = sides.get(contest);
    return side[1] == Contest.REST
        ? Vectors.range(0, data.labels().length)
        : data.rowsOfPair(side[0], side[1]);
  }
}
