package twinsvm.selection;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import twinsvm.data.LabelledRows;
import twinsvm.data.Rows;
import twinsvm.kernel.PlaneSet;
import twinsvm.math.Limits;
import twinsvm.math.Memory;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.method.BinaryMethod;
import twinsvm.solver.dispatch.Workspace;

/** A fitted classifier over any number of classes, made of two-class models. It never changes. */
public final class ClassModel implements ClassPredictor {
  private static final long serialVersionUID = 1;

  /** Keeps exp of the log odds, and sums of many, finite. */
  private static final double MOST_LOG_ODDS = 600;

  /** A single slope needs no more rows than this. */
  private static final int MOST_SOFTMAX_ROWS = 3000;

  /** Many classes have very many planes, so a batch holds only this many values at a time. */
  private static final int MOST_VALUES = 2_000_000;

  private static final int BYTES_PER_CONTEST = 1000;

  private final int classCount;
  private final int[] present;
  private final Contest[] contests;
  private final @Nullable OwnRule own;
  private transient volatile @Nullable PlaneSet planes;

  record OwnRule(ClassRule rule, Softmax softmax) implements Serializable {
    private static final long serialVersionUID = 1;
  }

  ClassModel(int classCount, int[] present, Contest[] contests, @Nullable OwnRule own) {
    this.own = own;
    this.classCount = classCount;
    this.present = present;
    this.contests = contests;
  }

  /** Classes without rows take no part, and get a probability of 0. */
  public static ClassModel fit(
      LabelledRows data, BinaryMethod method, Decomposition decomposition, Workspace work) {
    int[] present = data.presentClasses();
    if (decomposition == Decomposition.ONE_VS_ONE) {
      requireFewPairs(
          present.length,
          work.settings().kernel().isLinear()
              ? data.rows().width()
              : 2 * data.rows().size() / present.length);
    }
    List<Contest> contests = new ContestFits(data, method, sides(present, decomposition)).fit(work);
    if (present.length == 1) {
      work.log()
          .warn("The training rows are all of one class, which is therefore always predicted.");
    }
    return new ClassModel(data.classCount(), present, contests.toArray(Contest[]::new), null);
  }

  /** The same contests, with a rule that decides where more than two classes are declared. */
  public ClassModel decidedBy(ClassRule rule, LabelledRows data, Workspace work) {
    if (classCount <= 2 || contests.length == 0) {
      return this;
    }
    int[] labelled =
        Arrays.stream(Vectors.range(0, data.labels().length))
            .filter(i -> data.labels()[i] != LabelledRows.UNLABELLED)
            .toArray();
    int[] sample = Vectors.sample(labelled.length, MOST_SOFTMAX_ROWS, work.settings().seed());
    Arrays.setAll(sample, k -> labelled[sample[k]]);
    double[][] scores =
        eachRow(data.rows().select(sample), work.workers(), values -> classScores(rule, values));
    int[] labels = Arrays.stream(sample).map(i -> data.labels()[i]).toArray();
    Softmax softmax = Softmax.fit(scores, labels, Vectors.select(data.weights(), sample), present);
    return new ClassModel(classCount, present, contests, new OwnRule(rule, softmax));
  }

  private static void requireFewPairs(int classes, int coefficients) {
    String remedy = "Use -multiclass one-vs-rest";
    if (classes > Limits.PAIRED_CLASSES) {
      throw new IllegalArgumentException(
          "There are "
              + classes
              + " classes, and the limit for a model per pair is "
              + Limits.PAIRED_CLASSES
              + ". "
              + remedy
              + ", or choose another class if this is an identifier.");
    }
    long pairs = classes * (classes - 1L) / 2;
    if (pairs > 1) {
      Memory.require(
          pairs * (BYTES_PER_CONTEST + 8.0 * coefficients), "Keeping " + pairs + " models", remedy);
    }
  }

  static void requireFinite(double sumOfScores) {
    if (!Double.isFinite(sumOfScores)) {
      throw new IllegalArgumentException(
          "Training overflowed. Scale the attributes (-N auto), and keep the options moderate.");
    }
  }

  static List<int[]> sides(int[] present, Decomposition decomposition) {
    List<int[]> sides = new ArrayList<>();
    for (int a = 0; a < present.length; a++) {
      if (decomposition == Decomposition.ONE_VS_REST && present.length > 2) {
        sides.add(new int[] {present[a], Contest.REST});
      } else {
        for (int b = a + 1; b < present.length; b++) {
          sides.add(new int[] {present[a], present[b]});
        }
      }
    }
    return sides;
  }

  /** The classes that had training rows, in order. The array is shared. */
  public int[] presentClasses() {
    return present;
  }

  @Override
  public List<Contest> contests() {
    return List.of(contests);
  }

  @Override
  public int rowsKept() {
    return planes().rowsKept();
  }

  @Override
  public double[][] decisionValues(Rows rows, Workers workers) {
    if (own != null) {
      ClassRule rule = own.rule;
      return eachRow(rows, workers, values -> classScores(rule, values));
    }
    return classCount == 2 && contests.length == 1
        ? values(rows, workers)
        : distributions(rows, workers);
  }

  @Override
  public double[][] distributions(Rows rows, Workers workers) {
    return eachRow(
        rows,
        workers,
        values ->
            own == null
                ? distribution(values)
                : own.softmax.distribution(classScores(own.rule, values), present));
  }

  /** What each row's plane values come to. */
  private double[][] eachRow(Rows rows, Workers workers, UnaryOperator<double[]> outcome) {
    double[][] results = new double[rows.size()][];
    int block = Math.max(16, MOST_VALUES / Math.max(1, contests.length));
    for (int start = 0; start < results.length; start += block) {
      int first = start;
      int end = Math.min(results.length, first + block);
      double[][] values =
          values(
              end - first == results.length ? rows : rows.select(Vectors.range(first, end)),
              workers);
      workers.forRanges(
          values.length,
          256,
          (from, to) -> {
            for (int i = from; i < to; i++) {
              results[first + i] = outcome.apply(values[i]);
            }
          });
    }
    return results;
  }

  private double[][] values(Rows rows, Workers workers) {
    double[][] values = planes().values(rows, workers);
    for (double[] row : values) {
      if (!(Vectors.dot(row, row) < Double.POSITIVE_INFINITY)) {
        throw new IllegalArgumentException(
            "A row's attribute values are so large that its score overflows. Correct that row.");
      }
    }
    return values;
  }

  /**
   * Couples the contests as Price et al. (1994) do: a class's probability is 1 / (1 + the sum of
   * the odds against it), normalised. That is exact where the contests agree.
   */
  private double[] distribution(double[] values) {
    double[] oddsAgainst = new double[classCount];
    double score = 0;
    int first = 0;
    for (Contest contest : contests) {
      score = contest.rule().score(values, first);
      first += contest.planes().size();
      double logOdds = contest.sigmoid().logOdds(score);
      double odds = Math.exp(Math.max(-MOST_LOG_ODDS, Math.min(MOST_LOG_ODDS, logOdds)));
      oddsAgainst[contest.positive()] += 1 / odds;
      if (contest.negative() != Contest.REST) {
        oddsAgainst[contest.negative()] += odds;
      }
    }
    double[] shares = new double[classCount];
    for (int label : present) {
      shares[label] = 1 / (1 + oddsAgainst[label]);
    }
    double total = Vectors.sum(shares);
    Arrays.setAll(shares, label -> shares[label] / total);
    if (contests.length == 1 && score < 0 && shares[present[0]] >= shares[present[1]]) {
      // Rounding must not hand a narrow win to the other class.
      shares[present[1]] = Math.nextUp(shares[present[0]]);
    }
    return shares;
  }

  /** A class without rows scores below all the others. */
  private double[] classScores(ClassRule rule, double[] values) {
    double[] scores = new double[contests.length];
    int first = 0;
    for (int k = 0; k < contests.length; k++) {
      scores[k] = contests[k].rule().score(values, first);
      first += contests[k].planes().size();
    }
    double[] given = rule.classScores(Arrays.asList(contests), scores, classCount);
    double least = Arrays.stream(Vectors.select(given, present)).min().orElse(0);
    double[] byClass = Vectors.filled(classCount, least - Math.max(1, Math.abs(least)));
    for (int label : present) {
      byClass[label] = given[label];
    }
    return byClass;
  }

  private PlaneSet planes() {
    PlaneSet known = planes;
    if (known == null) {
      known = PlaneSet.of(Arrays.stream(contests).flatMap(c -> c.planes().stream()).toList());
      planes = known;
    }
    return known;
  }
}
