package twinsvm.selection.learned;

import static twinsvm.selection.learned.KernelParameters.RIDGE;
import static twinsvm.selection.learned.KernelParameters.SLOPE;
import static twinsvm.selection.learned.KernelParameters.SMOOTHNESS;

import java.util.Arrays;
import java.util.stream.IntStream;
import twinsvm.data.Rows;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.selection.tuning.Targets;

/**
 * Minimises, by stochastic gradient steps on batches of m of the n rows,
 *
 * <pre>BatchLoss(leave-one-out residuals) + m/n (Gaussian priors on the KernelParameters)</pre>
 *
 * <p>The priors favour equal weights, the planned shapes and no mixing, and count for more on fewer
 * rows. The number of steps and their size are fixed, so the cost does not grow with the rows.
 */
final class KernelDescent {
  static final int STEPS = 90;

  /** The rate holds for half of the steps, and then falls to 0. */
  private static final double RATE = 0.15;

  /** The precisions of the priors. That of the mixing is per column. */
  private static final double WEIGHT_PRIOR = 4;

  private static final double BEND_PRIOR = 6;
  private static final double MIXING_PRIOR = 2;
  private static final double SHARED_PRIOR = 0.3;

  /** The start, which is also the mean of the prior, in the order of the shared parameters. */
  private static final double[] SHARED_START = {Math.log(0.1), 1, Math.log(4)};

  /** A lower ridge would make the final fit ill-conditioned. */
  private static final double MIN_LOG_RIDGE = Math.log(2e-4);

  /** A little of the Laplace kernel keeps a fit from overshooting between near rows that differ. */
  private static final double MAX_SMOOTHNESS_LOG_ODDS = 2.5;

  /** A table of more columns gets weights and bends only: mixing costs their number squared. */
  private static final int MAX_MIXED_COLUMNS = 400;

  /** Neighbours are sought in coordinates that are renewed after this many steps. */
  private static final int STEPS_PER_RENEWAL = 16;

  private final ColumnPlan plan;
  private final double[][] positions;
  private final Targets targets;
  private final KernelLearning.Settings settings;
  private final Workers workers;
  private final KernelParameters point;
  private final BatchLoss loss = new BatchLoss();

  /** The mean weight of the rows is about 1, and numeric targets are standardised. */
  KernelDescent(
      ColumnPlan plan,
      double[][] positions,
      Targets targets,
      KernelLearning.Settings settings,
      Workers workers) {
    this.plan = plan;
    this.positions = positions;
    this.targets = targets;
    this.settings = settings;
    this.workers = workers;
    point = KernelParameters.zero(plan, plan.columns().size() <= MAX_MIXED_COLUMNS);
    double variance =
        Rows.dense(point.transform(plan).unmixed(positions), plan.columns().size())
            .totalVariance(Vectors.filled(positions.length, 1));
    Arrays.fill(point.weights(), variance > 1e-9 ? -(1 + Math.log(variance)) / 2 : 0);
    System.arraycopy(SHARED_START, 0, point.shared(), 0, SHARED_START.length);
    constrain();
  }

  KernelParameters run(long seed, Runnable afterStep) {
    BatchSampler sampler = new BatchSampler(targets, seed);
    DampedAdam adam = new DampedAdam(point);
    int firstLocal = sampler.hasManyRows() ? STEPS / 4 : STEPS;
    Rows everyRow = Rows.dense(new double[0][], 0);
    for (int step = 0; step < STEPS; step++) {
      workers.checkStop();
      ColumnTransform transform = point.transform(plan);
      if (step >= firstLocal && (step - firstLocal) % STEPS_PER_RENEWAL == 0) {
        everyRow = Rows.dense(transform.mixed(transform.unmixed(positions)), transform.width());
      }
      boolean local = step >= firstLocal && step % 2 == 1;
      KernelParameters gradient =
          gradient(transform, local ? sampler.ofNeighbours(everyRow) : sampler.atRandom());
      addPriors(gradient, (double) sampler.size() / positions.length);
      adam.step(point, gradient, RATE * Math.min(1, 2 - 2.0 * step / STEPS));
      constrain();
      afterStep.run();
    }
    return point;
  }

  private KernelParameters gradient(ColumnTransform transform, int[] rows) {
    double[][] some = IntStream.of(rows).mapToObj(i -> positions[i]).toArray(double[][]::new);
    double[][] unmixed = transform.unmixed(some);
    Targets batch = targets.select(rows);
    double[][] fitted = BatchLoss.targets(batch);
    double smoothness = settings.form().smoothness(point.smoothness());
    double slope = Math.exp(point.shared()[SLOPE]);
    BatchFit fit =
        new BatchFit(transform.mixed(unmixed), fitted, batch, point.ridge(), smoothness, workers);
    BatchLoss.Slopes slopes = loss.of(batch, fitted, fit.residuals(), slope);
    BatchFit.Derivatives derivatives = fit.derivatives(slopes.residuals());
    KernelParameters gradient = point.zeroLike();
    gradient.shared()[RIDGE] = derivatives.ridge() * point.ridge();
    gradient.shared()[SMOOTHNESS] = derivatives.smoothness() * smoothness * (1 - smoothness);
    gradient.shared()[SLOPE] = slopes.slope() * slope;
    gradient.addDerivatives(plan, transform, some, unmixed, derivatives.columns());
    return gradient;
  }

  private void addPriors(KernelParameters gradient, double share) {
    double[] weights = point.weights();
    double[] centred = Vectors.shifted(weights, -Vectors.sum(weights) / weights.length);
    Vectors.addScaled(gradient.weights(), share * WEIGHT_PRIOR, centred);
    Vectors.addScaled(gradient.bends(), share * BEND_PRIOR, point.bends());
    double mixing = share * MIXING_PRIOR * plan.columns().size();
    Vectors.addScaled(gradient.mixing(), mixing, point.mixing());
    Vectors.addScaled(gradient.shared(), share * SHARED_PRIOR, point.shared());
    Vectors.addScaled(gradient.shared(), -share * SHARED_PRIOR, SHARED_START);
  }

  private void constrain() {
    double[] shared = point.shared();
    shared[RIDGE] =
        Math.max(MIN_LOG_RIDGE, settings.ridge() > 0 ? Math.log(settings.ridge()) : shared[RIDGE]);
    shared[SMOOTHNESS] = Math.min(MAX_SMOOTHNESS_LOG_ODDS, shared[SMOOTHNESS]);
  }
}
