package twinsvm.method.semi;

import static twinsvm.solver.Loss.hinge;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import twinsvm.data.Group;
import twinsvm.data.Rows;
import twinsvm.data.TwoClasses;
import twinsvm.kernel.FeatureMap;
import twinsvm.math.Vectors;
import twinsvm.method.BinaryFit;
import twinsvm.method.BinaryMethod;
import twinsvm.method.SignRule;
import twinsvm.solver.Problem;
import twinsvm.solver.Solution;
import twinsvm.solver.dispatch.Workspace;

/**
 * STAR-SVM (Cheung and Li, 2017). An SVM without a bias labels the rows that it is surest of, and
 * is trained again. The threshold falls as rows are labelled, and a later label costs less.
 *
 * @param decay the factor on the cost of each round's labels, the paper's gamma
 * @param ratio the expected share of the positive class, or 0 for its share of the labels
 */
public record AdaptiveSelfTraining(double cost, double decay, double ratio)
    implements BinaryMethod {

  /** The loop ends early when all the labels to come could not move f by this share. */
  private static final double NEGLIGIBLE = 1e-9;

  @Override
  public BinaryFit fit(TwoClasses data, Workspace work) {
    Rows rows = data.rows();
    FeatureMap phi = work.maps().throughOrigin(rows);
    double longest = Arrays.stream(work.maps().matrix(rows, 0).diagonal()).max().orElse(0);
    double share = ratio > 0 ? ratio : (1 + Labelled.of(data).meanSign()) / 2;
    // By row, the cost of its label times its sign.
    double[] signedCosts = Vectors.scaled(cost, data.positive().spread(rows.size()));
    Vectors.addScaled(signedCosts, -cost, data.negative().spread(rows.size()));
    Solution f = work.solve(phi, problem(signedCosts)).get(0);
    int[] left = data.unlabelled().rows();
    double total = data.unlabelled().totalWeight();
    double done = 0;
    for (double price = decay * cost; left.length > 0; price *= decay) {
      double[] g = f.scores();
      double highest = Arrays.stream(left).mapToDouble(i -> g[i]).reduce(0, Math::max);
      double lowest = Arrays.stream(left).mapToDouble(i -> g[i]).reduce(0, Math::min);
      if (highest == lowest || price * (total - done) * longest < NEGLIGIBLE * (highest - lowest)) {
        break;
      }
      double threshold = 1 - done / total;
      IntPredicate sure =
          i -> g[i] != 0 && (g[i] >= threshold * highest || g[i] <= threshold * lowest);
      for (int i : Arrays.stream(left).filter(sure).toArray()) {
        signedCosts[i] = price * data.weights()[i] * (g[i] > 0 ? 1 - share : -share);
        done += data.weights()[i];
      }
      left = Arrays.stream(left).filter(sure.negate()).toArray();
      int waiting = left.length;
      work.progress(() -> "self-training, " + waiting + " rows still unlabelled");
      f = work.solve(phi, problem(signedCosts).startingFrom(f)).get(0);
    }
    return BinaryFit.of(List.of(f), new SignRule());
  }

  private static Problem problem(double[] signedCosts) {
    return Problem.ridge(1)
        .on(side(signedCosts, 1), hinge().above(1))
        .on(side(signedCosts, -1), hinge().below(-1));
  }

  private static Group side(double[] signedCosts, int sign) {
    int[] rows =
        IntStream.range(0, signedCosts.length).filter(i -> sign * signedCosts[i] > 0).toArray();
    return new Group(rows, Vectors.scaled(sign, Vectors.select(signedCosts, rows)));
  }
}
