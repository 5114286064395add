package twinsvm.method.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import twinsvm.data.TargetRows;
import twinsvm.math.Correlation;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;

/** The orders in which chains visit the targets. */
final class ChainOrders {
  /** Scores this close keep the order of the attributes. */
  private static final double TIE = 1e-10;

  private ChainOrders() {}

  /** The targets by the falling sum of their signed correlations. */
  static List<Integer> byCorrelation(TargetRows data, Workers workers) {
    double[][] targets = data.targets();
    double[] scores = new double[targets.length];
    for (int a = 0; a < targets.length; a++) {
      for (int b = 0; b < a; b++) {
        workers.checkStop();
        double r = Correlation.of(targets[a], targets[b], data.weights());
        scores[a] += Double.isNaN(r) ? 0 : r;
        scores[b] += Double.isNaN(r) ? 0 : r;
      }
    }
    List<Integer> order = new ArrayList<>();
    while (order.size() < scores.length) {
      double best = Arrays.stream(scores).max().orElseThrow();
      int next = 0;
      while (scores[next] < best - TIE) {
        next++;
      }
      order.add(next);
      scores[next] = Double.NEGATIVE_INFINITY;
    }
    return order;
  }

  /** How many orders the targets have. */
  static double count(int targets) {
    return IntStream.rangeClosed(1, targets).asDoubleStream().reduce(1, (a, b) -> a * b);
  }

  /** Every order if there are at most so many, else that many distinct ones drawn with the seed. */
  static List<List<Integer>> random(int targets, int most, long seed, Workers workers) {
    boolean all = count(targets) <= most;
    SplittableRandom random = new SplittableRandom(all ? 0 : seed);
    Set<List<Integer>> orders = new LinkedHashSet<>();
    int[] order = Vectors.range(0, targets);
    for (double wanted = Math.min(most, count(targets)); orders.size() < wanted; ) {
      workers.checkStop();
      Vectors.shuffle(order, targets, random);
      orders.add(Arrays.stream(order).boxed().toList());
    }
    return List.copyOf(orders);
  }
}
