package twinsvm.method.bag;

import static twinsvm.solver.Loss.hinge;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import twinsvm.data.Bags;
import twinsvm.data.Group;
import twinsvm.data.Rows;
import twinsvm.kernel.FeatureMap;
import twinsvm.kernel.PlaneSet;
import twinsvm.kernel.features.NystromFeatures;
import twinsvm.math.Vectors;
import twinsvm.solver.Problem;
import twinsvm.solver.Solution;
import twinsvm.solver.dispatch.Workspace;

/**
 * The multi-instance SVM with bag representatives (Melki et al., 2018). It alternates between an
 * SVM on one row per bag and choosing each bag's highest-scoring row. That need not settle, so it
 * stops at a repeat or a cap, and keeps the round with the lowest objective
 *
 * <pre>J = 1/2 |w|^2 + C sum_bags max(0, 1 - Y max_rows f)</pre>
 */
public record Representatives(double cost, BagStart start, int mostRounds) implements BagMethod {
  /** Both rows of a bag of two are equally near its mean, but for rounding. */
  private static final double TIE = 1 + 1e-9;

  private record Round(int number, Solution svm, int[] best, double[] scores, double objective) {}

  @Override
  public Fit fit(Bags bags, double[] labels, Workspace work) {
    Problem svm =
        Problem.ridge(1)
            .withFreeBias()
            .on(labelled(labels, 1), hinge().times(cost).above(1))
            .on(labelled(labels, -1), hinge().times(cost).below(-1));
    Set<List<Integer>> seen = new HashSet<>();
    int[] chosen = firstChoice(bags, work);
    Round last = null;
    Round kept = null;
    while (seen.size() < mostRounds && seen.add(Arrays.stream(chosen).boxed().toList())) {
      work.progress(() -> "round " + seen.size() + " of at most " + mostRounds);
      FeatureMap phi = work.maps().kernelTrick(bags.rows().select(chosen));
      // The coordinates of other landmarks mean nothing here.
      Problem problem =
          last == null || phi instanceof NystromFeatures ? svm : svm.startingFrom(last.svm);
      last = judge(seen.size(), work.solve(phi, problem).get(0), bags, labels, work);
      kept = kept == null || last.objective < kept.objective ? last : kept;
      chosen = last.best;
    }
    Objects.requireNonNull(kept);
    String summary =
        String.format(
            Locale.ROOT,
            "round %d of %d kept, with objective %.6g",
            kept.number,
            seen.size(),
            kept.objective);
    return new Fit(kept.svm.plane(), kept.scores, summary);
  }

  private Round judge(int number, Solution svm, Bags bags, double[] labels, Workspace work) {
    double[][] values = PlaneSet.of(List.of(svm.plane())).values(bags.rows(), work.workers());
    double[] f = Arrays.stream(values).mapToDouble(row -> row[0]).toArray();
    int[] best = bags.best(f);
    double[] scores = Vectors.select(f, best);
    double objective = svm.length() * svm.length() / 2;
    for (int bag = 0; bag < scores.length; bag++) {
      objective += cost * Math.max(0, 1 - labels[bag] * scores[bag]);
    }
    return new Round(number, svm, best, scores, objective);
  }

  private int[] firstChoice(Bags bags, Workspace work) {
    SplittableRandom random = new SplittableRandom(work.settings().seed());
    int[] chosen = new int[bags.size()];
    for (int bag = 0; bag < chosen.length; bag++) {
      work.workers().checkStop();
      int[] members = Vectors.range(bags.starts()[bag], bags.starts()[bag + 1]);
      chosen[bag] =
          members[
              start == BagStart.RANDOM
                  ? random.nextInt(members.length)
                  : central(bags.rows().select(members))];
    }
    return chosen;
  }

  private static int central(Rows bag) {
    double[] distances =
        bag.squaredDistancesTo(bag.storedMean(Group.all(Vectors.filled(bag.size(), 1))));
    double least = Arrays.stream(distances).min().orElseThrow();
    return IntStream.range(0, distances.length)
        .filter(i -> distances[i] <= TIE * least)
        .findFirst()
        .orElseThrow();
  }

  private static Group labelled(double[] labels, int label) {
    int[] bags = IntStream.range(0, labels.length).filter(b -> labels[b] == label).toArray();
    return new Group(bags, Vectors.filled(bags.length, 1));
  }
}
