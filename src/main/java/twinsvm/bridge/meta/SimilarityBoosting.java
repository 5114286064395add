package twinsvm.bridge.meta;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import twinsvm.bridge.InstanceModel;
import twinsvm.math.Selection;
import twinsvm.math.Vectors;
import twinsvm.method.semi.HeatGraph;
import twinsvm.solver.dispatch.Workspace;

/**
 * SemiBoost (Mallapragada et al., 2009). p and q say how strongly a row's neighbours and the vote F
 * so far pull it to either class, and each member learns from the rows where they differ most.
 *
 * @param share of the unlabelled rows that is drawn in each round
 */
public record SimilarityBoosting(double share, int rounds, HeatGraph.Plan plan, long seed) {
  /** A faultless member counts as wrong by this share, which keeps its weight finite. */
  private static final double LEAST_ERROR = 1e-6;

  public InstanceModel fit(BaseLearner base) {
    if (base.unlabelled().length == 0) {
      return base.fit(base.labels());
    }
    HeatGraph graph = plan.build(base.data().encoded().rows(), base.work());
    return Boosted.fit(base, ballot -> boost(ballot, graph));
  }

  private void boost(Boosted.Ballot ballot, HeatGraph graph) {
    SplittableRandom random = new SplittableRandom(seed);
    int[] unlabelled = ballot.base.unlabelled();
    int[] given = ballot.givenSigns();
    double[] sum = new double[given.length];
    for (int round = 0; round < rounds; round++) {
      double[] p = pull(1, given, sum, graph, ballot.base);
      double[] q = pull(-1, given, sum, graph, ballot.base);
      // The largest of these keys are a draw by weight without replacement.
      double[] keys =
          Arrays.stream(unlabelled)
              .mapToDouble(i -> Math.log(Math.abs(p[i] - q[i]) / random.nextExponential()))
              .toArray();
      int[] y = given.clone();
      for (int u : Selection.largest(keys, (int) Math.ceil(share * keys.length))) {
        y[unlabelled[u]] = (int) Math.signum(p[unlabelled[u]] - q[unlabelled[u]]);
      }
      Member member = ballot.fit(BaseLearner.where(y, sign -> sign != 0), y);
      int[] f = ballot.signs(member, unlabelled);
      double right = total(f.length, u -> (f[u] > 0 ? p : q)[unlabelled[u]]);
      double wrong = total(f.length, u -> (f[u] > 0 ? q : p)[unlabelled[u]]);
      double weight = Math.log(right / Math.max(wrong, LEAST_ERROR * right)) / 4;
      if (!(weight > 0 && Double.isFinite(weight))) {
        return;
      }
      ballot.add(member, weight);
      for (int u = 0; u < f.length; u++) {
        sum[unlabelled[u]] += weight * f[u];
      }
    }
  }

  /** p for the side +1, and q for -1. Only the entries of unlabelled rows mean anything. */
  private static double[] pull(
      int side, int[] given, double[] sum, HeatGraph graph, BaseLearner base) {
    Workspace work = base.work();
    double gamma = (double) base.labelled().length / base.unlabelled().length;
    double[] values = new double[given.length];
    Arrays.setAll(values, j -> given[j] == side ? 1 : 0);
    double[] ofLabels = graph.times(values, work);
    Arrays.setAll(values, j -> given[j] == 0 ? Math.exp(side * sum[j]) : 0);
    double[] ofOthers = Vectors.scaled(gamma / 2, graph.times(values, work));
    Arrays.setAll(
        values,
        i -> Math.exp(-2 * side * sum[i]) * ofLabels[i] + Math.exp(-side * sum[i]) * ofOthers[i]);
    return values;
  }

  private static double total(int count, IntToDoubleFunction term) {
    return IntStream.range(0, count).mapToDouble(term).sum();
  }
}
