package twinsvm.solver.papers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import twinsvm.data.Group;
import twinsvm.math.Vectors;
import twinsvm.solver.Problem;
import twinsvm.solver.Quadratic;
import twinsvm.solver.Variance;

/** Draws the batches of one stochastic solve. */
final class Batches {
  final Objective objective;
  final FeatureReader reader;
  private final Sampling sampling;
  private final SplittableRandom random;

  /** The rows that have a loss, in the order of the current shuffle. */
  private final int[] order;

  private final List<Urn> urns = new ArrayList<>();
  private final int pairs;
  private int position;

  /** A group to draw from. With equal weights, a draw needs no search. */
  private record Urn(int[] rows, double[] runningWeight, boolean even) {

    static Urn of(Group group) {
      double[] running = group.weights().clone();
      for (int k = 1; k < running.length; k++) {
        running[k] += running[k - 1];
      }
      boolean even = Arrays.stream(group.weights()).allMatch(weight -> weight == running[0]);
      return new Urn(group.rows(), running, even);
    }

    double total() {
      return runningWeight[rows.length - 1];
    }

    int draw(SplittableRandom random) {
      if (even) {
        return rows[random.nextInt(rows.length)];
      }
      int found = Arrays.binarySearch(runningWeight, random.nextDouble(total()));
      return rows[found < 0 ? -found - 1 : found + 1];
    }
  }

  Batches(Objective objective, FeatureReader reader, Sampling sampling, SplittableRandom random) {
    this.objective = objective;
    this.reader = reader;
    this.sampling = sampling;
    this.random = random;
    order = Vectors.nonZero(objective.weights);
    position = order.length;
    List<Problem.Term> terms = objective.problem.terms();
    terms.stream().filter(t -> t.rows().totalWeight() > 0).forEach(t -> urns.add(Urn.of(t.rows())));
    Quadratic quadratic = objective.problem.quadratic();
    pairs = quadratic == null || sampling.shuffled() ? 0 : sampling.size();
    if (pairs > 0
        && quadratic instanceof Variance variance
        && variance.group.equals(terms.get(terms.size() - 1).rows())) {
      urns.add(Urn.of(variance.group));
    } else if (quadratic != null) {
      throw new IllegalStateException("Only the variance of the last term can be sampled");
    }
  }

  /** How many steps read as many rows as the problem has. */
  long stepsPerEpoch() {
    long perStep = (long) sampling.size() * (sampling.shuffled() ? 1 : urns.size());
    return perStep == 0 ? 1 : Math.max(1, order.length / perStep);
  }

  Batch next() {
    int size = sampling.size();
    if (size == 0 || (sampling.shuffled() && size >= order.length)) {
      return evenly(order);
    }
    if (sampling.shuffled()) {
      if (position + size > order.length) {
        Vectors.shuffle(order, order.length, random);
        position = 0;
      }
      position += size;
      return evenly(Arrays.copyOfRange(order, position - size, position));
    }
    int[] which = new int[size * urns.size()];
    double[] factors = new double[which.length];
    for (int k = 0; k < which.length; k++) {
      Urn urn = urns.get(k / size);
      which[k] = urn.draw(random);
      factors[k] = urn.total() / (size * objective.weights[which[k]]);
    }
    return new Batch(objective, which, reader.read(which), factors, pairs);
  }

  /** A batch apart from those of the steps: all the rows, or so many drawn without replacement. */
  Batch sample(int most) {
    int[] rows = Vectors.nonZero(objective.weights);
    int[] chosen = Vectors.sample(rows.length, most, random.nextLong());
    Arrays.setAll(chosen, k -> rows[chosen[k]]);
    return evenly(chosen);
  }

  private Batch evenly(int[] which) {
    double[] factors = Vectors.filled(which.length, (double) order.length / which.length);
    return new Batch(objective, which, reader.read(which), factors, 0);
  }
}
