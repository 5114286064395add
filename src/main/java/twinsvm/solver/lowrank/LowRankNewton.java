package twinsvm.solver.lowrank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import twinsvm.kernel.KernelMatrix;
import twinsvm.kernel.features.FactorFeatures;
import twinsvm.kernel.features.FactorFeatures.Gram;
import twinsvm.kernel.features.PivotedCholesky;
import twinsvm.math.Memory;
import twinsvm.math.Vectors;
import twinsvm.solver.PiecewiseLoss;
import twinsvm.solver.Problem;
import twinsvm.solver.Run;
import twinsvm.solver.Solution;
import twinsvm.solver.Subproblem;

/**
 * Solves problems over one exact kernel of low numerical rank, each on any subset of its n rows:
 *
 * <pre>minimise over z:  ridge/2 |z|^2 + sum_i loss_i(z . phi(x_i))</pre>
 *
 * <p>A {@link PivotedCholesky} factor gives K = L L' + R, and Newton's method solves on the rows of
 * L. Against the true kernel, its duality gap is wider by ridge/2 a'Ra for the dual coefficients a.
 * So pivots are added where a_i^2 R_ii is large, and Newton's method continues. All problems share
 * the factor and each class's Gram matrix.
 *
 * <p>It stops when {@link ResidualNorm} bounds that gap by the tolerance, and gives up when the
 * rank needed would cost more than coordinate descent. At rank r, it costs O(n r^2) and holds n r
 * numbers.
 */
public final class LowRankNewton {
  private static final String NAME = "Newton on pivots";

  /** The rank of the first solve, which only has to show roughly where the coefficients lie. */
  private static final int FIRST_RANK = 2 * PivotedCholesky.BLOCK;

  /** The gap of that solve. */
  private static final double FIRST_GAP = 0.05;

  /** Newton's share of the tolerance. The residual gets the rest. */
  private static final double NEWTON_SHARE = 0.2;

  /** Like rows have like coefficients, so a'Ra is up to this many times the sum of a_i^2 R_ii. */
  private static final double CORRELATION = 24;

  /** Coefficients move as the rank grows, so each row's square gets this share of the mean more. */
  private static final double SQUARE_FLOOR = 0.05;

  /** After a bound that fails, the estimate of a'Ra has to fall at least this many times. */
  private static final double MIN_REDUCTION = 2;

  /** A pass of descent over n rows costs about as much as this solver at rank^2 = this times n. */
  private static final double SQUARED_RANK_PER_ROW_AND_PASS = 5;

  /** Descent takes this many passes, and one more for each so much of a plane's conditioning. */
  private static final double FEWEST_PASSES = 2.5;

  private static final double CONDITIONING_PER_PASS = 400;

  /** Beyond this rank, factoring the Hessians takes most of the time. */
  private static final int MAX_RANK = 4000;

  /** Nearer to full rank, the coefficients move to whichever rows the pivots leave out. */
  private static final double MAX_RANK_SHARE = 0.25;

  /** The share of the heap that the factor and the Hessians may fill. */
  private static final double HEAP_SHARE = 0.4;

  /** Two Hessians with their factors and scratch, and two Gram matrices, per entry of a square. */
  private static final double BYTES_PER_SQUARED_RANK = 36;

  private final KernelMatrix kernel;
  private final Run run;
  private final PivotedCholesky factor;
  private final List<Attempt> attempts;

  /** One problem, with its plane at the latest rank. */
  private static final class Attempt {
    final Subproblem task;
    @Nullable PivotPlane latest;
    Optional<Solution> certified = Optional.empty();

    Attempt(Subproblem task) {
      this.task = task;
    }

    PivotPlane plane() {
      return Objects.requireNonNull(latest);
    }
  }

  public LowRankNewton(KernelMatrix kernel, List<Subproblem> problems, Run run) {
    this.kernel = kernel;
    this.run = run;
    factor = new PivotedCholesky(kernel, run.random());
    attempts = problems.stream().map(Attempt::new).toList();
  }

  /**
   * Each problem's solution, or nothing where it gave up.
   *
   * @param descentPasses the passes that descent is known to need, or 0
   */
  public List<Optional<Solution>> solve(double descentPasses) {
    double[] uniform = Vectors.filled(kernel.size(), 1);
    while (factor.rank() < FIRST_RANK && fits(FIRST_RANK) && factor.grow(uniform)) {
      run.workers().checkStop();
    }
    if (factor.rank() > 0) {
      solveAll(attempts, FIRST_GAP);
      List<Attempt> open = attempts.stream().filter(each -> each.certified.isEmpty()).toList();
      for (double reduction = 1; !open.isEmpty() && grow(open, reduction, descentPasses); ) {
        solveAll(open, newtonGap());
        open = open.stream().filter(LowRankNewton::needsMorePivots).toList();
        reduction = MIN_REDUCTION;
      }
    }
    return attempts.stream().map(attempt -> attempt.certified).toList();
  }

  private void solveAll(List<Attempt> open, double gap) {
    Run inner = run.toGap(gap);
    List<Gram> grams = sharedGrams(open);
    run.workers()
        .forEach(
            open.size(),
            k -> {
              Attempt attempt = open.get(k);
              FactorFeatures phi = factor.features(attempt.task.rows()).reusing(grams);
              attempt.latest = PivotPlane.solve(attempt.task.problem(), phi, attempt.latest, inner);
              attempt.certified = certify(attempt);
            });
  }

  /** The Gram matrix of each large group of rows that has a squared loss and equal weights. */
  private List<Gram> sharedGrams(List<Attempt> open) {
    List<Gram> grams = new ArrayList<>();
    for (Attempt attempt : open) {
      for (Problem.Term term : attempt.task.problem().terms()) {
        int[] rows = Vectors.select(attempt.task.rows(), term.rows().rows());
        if (rows.length > factor.rank()
            && term.loss() instanceof PiecewiseLoss loss
            && loss.isSquare()
            && Arrays.stream(term.rows().weights()).distinct().limit(2).count() == 1
            && grams.stream().noneMatch(gram -> Arrays.equals(gram.rows(), rows))) {
          grams.add(new Gram(rows, factor.features(rows).gram(Vectors.filled(rows.length, 1))));
        }
      }
    }
    return grams;
  }

  private Optional<Solution> certify(Attempt attempt) {
    PivotPlane plane = attempt.plane();
    if (!(plane.found().convergence().gap() <= newtonGap() && estimate(attempt) < limit(plane))) {
      return Optional.empty();
    }
    return new ResidualNorm(kernel, factor, attempt.task.rows(), plane.dualCoefficients())
        .boundWithin(limit(plane))
        .map(bound -> plane.certified(NAME, bound));
  }

  /** More pivots cannot help where Newton's method itself did not converge. */
  private static boolean needsMorePivots(Attempt attempt) {
    return attempt.certified.isEmpty() && attempt.plane().found().convergence().converged();
  }

  private double newtonGap() {
    return NEWTON_SHARE * run.accuracy().descent();
  }

  /** The largest a'Ra that keeps a plane within the tolerance. */
  private double limit(PivotPlane plane) {
    double spent = Math.min(newtonGap(), plane.found().convergence().gap());
    return plane.residualFor(run.accuracy().descent() - spent);
  }

  /** What a'Ra would be if R were diagonal. */
  private double estimate(Attempt attempt) {
    double[] coefficients = attempt.plane().dualCoefficients();
    double sum = 0;
    for (int i = 0; i < coefficients.length; i++) {
      sum += coefficients[i] * coefficients[i] * factor.residuals()[attempt.task.rows()[i]];
    }
    return sum;
  }

  /**
   * Adds pivots until every plane is expected to be within its limit, and its estimate has fallen
   * at least so many times. Returns false if that would cost too much.
   */
  private boolean grow(List<Attempt> open, double minReduction, double descentPasses) {
    double maxRank = affordableRank(open, descentPasses);
    List<double[]> weights = open.stream().map(this::rowWeights).toList();
    double goal = Math.min(1 / CORRELATION, worstExcess(weights) / minReduction);
    List<Double> history = new ArrayList<>();
    for (double excess = worstExcess(weights); excess > goal; excess = worstExcess(weights)) {
      history.add(Math.log(excess / goal));
      int needed =
          factor.rank() + (int) Math.min(MAX_RANK, PivotedCholesky.BLOCK * blocksLeft(history));
      if (needed > maxRank || !fits(needed)) {
        return false;
      }
      int before = factor.rank();
      if (!factor.grow(combined(weights, goal))) {
        // The rank is exhausted, so one more solve is all that can help.
        return minReduction == 1;
      }
      run.workers().checkStop();
      run.listener().report(() -> NAME + ", rank " + before);
    }
    return minReduction == 1 || !history.isEmpty();
  }

  private double affordableRank(List<Attempt> open, double descentPasses) {
    double conditioning =
        open.stream().mapToDouble(each -> each.plane().conditioning()).max().orElse(0);
    double passes = Math.max(descentPasses, FEWEST_PASSES + conditioning / CONDITIONING_PER_PASS);
    double rank = Math.sqrt(SQUARED_RANK_PER_ROW_AND_PASS * passes * kernel.size());
    return Math.min(Math.min(MAX_RANK, MAX_RANK_SHARE * kernel.size()), rank);
  }

  /** By row of the kernel, the share of a plane's limit that a unit of residual takes. */
  private double[] rowWeights(Attempt attempt) {
    double[] coefficients = attempt.plane().dualCoefficients();
    double floor = SQUARE_FLOOR * Vectors.dot(coefficients, coefficients) / coefficients.length;
    double limit = limit(attempt.plane());
    double[] weights = new double[kernel.size()];
    for (int i = 0; i < coefficients.length; i++) {
      weights[attempt.task.rows()[i]] = (coefficients[i] * coefficients[i] + floor) / limit;
    }
    return weights;
  }

  private double worstExcess(List<double[]> weights) {
    return weights.stream()
        .mapToDouble(each -> Vectors.dot(each, factor.residuals()))
        .max()
        .orElse(0);
  }

  /** The sum of the weights of the planes that have not reached the goal. */
  private double[] combined(List<double[]> weights, double goal) {
    double[] sum = new double[kernel.size()];
    for (double[] each : weights) {
      Vectors.addScaled(sum, Vectors.dot(each, factor.residuals()) > goal ? 1 : 0, each);
    }
    return sum;
  }

  /** Extends the recent fall of the logarithm of the excess, one entry for each block, to 0. */
  private static double blocksLeft(List<Double> history) {
    int last = history.size() - 1;
    if (last < 2) {
      return 1;
    }
    int span = Math.max(2, last / 3);
    double fall = (history.get(last - span) - history.get(last)) / span;
    return Math.max(1, history.get(last) / fall);
  }

  /** The limit is a share of the whole heap, so that garbage and other threads rarely decide. */
  private boolean fits(int rank) {
    double bytes = 8.0 * kernel.size() * rank + BYTES_PER_SQUARED_RANK * rank * rank;
    return bytes <= HEAP_SHARE * (double) Runtime.getRuntime().maxMemory()
        && Memory.fits(2 * bytes - 16.0 * kernel.size() * factor.rank());
  }
}
