package twinsvm.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import twinsvm.data.Group;
import twinsvm.math.Vectors;

/**
 * The problem that every method states, built up a term at a time:
 *
 * <pre>minimise over z:  ridge/2 |z|^2 + 1/2 z'Qz + sum_i weight_i loss_i(z . phi(x_i))</pre>
 *
 * <p>A linear term q'z is a sum over rows too, so it is stated with {@link Loss#linear}.
 */
public final class Problem {
  private final double ridge;
  private final boolean freeBias;
  private final List<Term> terms;
  private final @Nullable Quadratic quadratic;
  private final @Nullable Solution start;

  /** A loss on some rows, with their targets if it has any. */
  public record Term(Group rows, Loss loss, double @Nullable [] targets) {}

  private Problem(
      double ridge,
      boolean freeBias,
      List<Term> terms,
      @Nullable Quadratic quadratic,
      @Nullable Solution start) {
    this.ridge = ridge;
    this.freeBias = freeBias;
    this.terms = terms;
    this.quadratic = quadratic;
    this.start = start;
  }

  /** A problem with this positive ridge on every coordinate, the bias included. */
  public static Problem ridge(double ridge) {
    return new Problem(ridge, false, List.of(), null, null);
  }

  /** Takes the ridge off the bias. Where several biases are optimal, the middle one is chosen. */
  public Problem withFreeBias() {
    return new Problem(ridge, true, terms, quadratic, start);
  }

  /** Puts a loss on some rows, times their weights. A row takes one loss: sum several with plus. */
  public Problem on(Group rows, Loss loss) {
    return with(new Term(rows, loss, null));
  }

  /** Puts a loss on each row's score minus its target. Targets go by row index. */
  public Problem on(Group rows, Loss loss, double[] targets) {
    return with(new Term(rows, loss, targets));
  }

  /** As above, with a loss of its own for each row. */
  public Problem onEach(Group rows, IntFunction<Loss> lossByRow, double[] targets) {
    List<Term> more = new ArrayList<>(terms);
    for (int k = 0; k < rows.size(); k++) {
      Group row = new Group(new int[] {rows.rows()[k]}, new double[] {rows.weights()[k]});
      more.add(new Term(row, lossByRow.apply(rows.rows()[k]), targets));
    }
    return new Problem(ridge, freeBias, more, quadratic, start);
  }

  /** Adds 1/2 z'Qz. This needs explicit features. */
  public Problem plus(Quadratic extra) {
    return new Problem(ridge, freeBias, terms, extra, start);
  }

  /** Starts from the solution of a similar problem over the same features. */
  public Problem startingFrom(Solution earlier) {
    return new Problem(ridge, freeBias, terms, quadratic, earlier);
  }

  /** The same problem without a start, whose row k is row places[k] of so many. */
  Problem renumbered(int[] places, int size) {
    List<Term> moved = new ArrayList<>();
    for (Term term : terms) {
      Group rows = new Group(Vectors.select(places, term.rows.rows()), term.rows.weights());
      double[] targets = term.targets == null ? null : new Group(places, term.targets).spread(size);
      moved.add(new Term(rows, term.loss, targets));
    }
    return new Problem(ridge, freeBias, moved, quadratic, null);
  }

  /** The total of the rows' losses at these scores. */
  public double lossAt(double[] scores) {
    RowLosses losses = new RowLosses(this, scores.length);
    double total = 0;
    for (int i = 0; i < scores.length; i++) {
      total += losses.value(i, scores[i]);
    }
    return total;
  }

  /** The dual coefficients' squared range over the objective, which slows coordinate descent. */
  public double conditioning(int size, double objective) {
    RowLosses losses = new RowLosses(this, size);
    double squares = 0;
    for (int i = 0; i < size; i++) {
      squares += losses.typicalSlope(i) * losses.typicalSlope(i);
    }
    return squares / ridge / Math.abs(objective);
  }

  private Problem with(Term term) {
    List<Term> more = new ArrayList<>(terms);
    more.add(term);
    return new Problem(ridge, freeBias, more, quadratic, start);
  }

  public double ridgeWeight() {
    return ridge;
  }

  public boolean hasFreeBias() {
    return freeBias;
  }

  public List<Term> terms() {
    return terms;
  }

  public @Nullable Quadratic quadratic() {
    return quadratic;
  }

  public @Nullable Solution start() {
    return start;
  }

  /** Whether the dual has one variable per row, with a closed-form step. */
  public boolean suitsDualSolvers() {
    return quadratic == null && terms.stream().allMatch(t -> t.loss instanceof PiecewiseLoss);
  }
}
