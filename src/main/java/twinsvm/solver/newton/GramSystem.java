package twinsvm.solver.newton;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import twinsvm.data.Group;
import twinsvm.math.Cholesky;
import twinsvm.math.SchurComplement;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.solver.RowLosses;

/**
 * The linear systems of {@link GramSpace}: K + constant + ridge / curvature, on the rows that have
 * curvature. Rows with a squared loss are in every system alike, so they are eliminated for good
 * once the factorisations have cost as much as that does.
 */
final class GramSystem {
  /** Below this many rows a factorisation is cheap, and the direct one rounds least. */
  private static final int MIN_ROWS_TO_ELIMINATE = 1000;

  private final double[][] gram;
  private final double constant;
  private final double ridge;
  private final Workers workers;

  /** The rows without a squared loss, and then those with one. */
  private final int[] order;

  private final int varying;
  private double spent;
  private @Nullable SchurComplement eliminated;

  GramSystem(double[][] gram, double constant, double ridge, RowLosses losses, Workers workers) {
    this.gram = gram;
    this.constant = constant;
    this.ridge = ridge;
    this.workers = workers;
    int[] squares = IntStream.range(0, gram.length).filter(losses::isSquare).toArray();
    varying = gram.length - squares.length;
    order =
        IntStream.concat(
                IntStream.range(0, gram.length).filter(i -> !losses.isSquare(i)),
                IntStream.of(squares))
            .toArray();
  }

  /** Solves for vectors over the curved rows, which are in rising order. */
  UnaryOperator<double[]> solver(int[] curved, double[] curvatures) {
    spent += Math.pow(curved.length, 3);
    boolean pays =
        varying > 0
            && order.length - varying >= MIN_ROWS_TO_ELIMINATE
            && spent > Math.pow(order.length, 3) - Math.pow(varying, 3);
    if (!pays) {
      return Cholesky.of(curved.length, entries(curved, 0, curvatures), workers)::solve;
    }
    if (eliminated == null) {
      eliminated =
          new SchurComplement(order.length, varying, entries(order, varying, curvatures), workers);
    }
    int[] chosen = IntStream.range(0, varying).filter(k -> curvatures[order[k]] != 0).toArray();
    double[] added = Arrays.stream(chosen).mapToDouble(k -> ridge / curvatures[order[k]]).toArray();
    UnaryOperator<double[]> inOrder = eliminated.solver(chosen, added, workers);
    return right -> {
      double[] solved =
          inOrder.apply(Vectors.select(new Group(curved, right).spread(order.length), order));
      return Vectors.select(new Group(order, solved).spread(order.length), curved);
    };
  }

  /** The matrix among some rows, of which those from a place on get their curvature's term. */
  private Cholesky.Source entries(int[] rows, int firstCurved, double[] curvatures) {
    return (k, out) -> {
      double[] row = gram[rows[k]];
      for (int j = 0; j <= k; j++) {
        out[j] = row[rows[j]] + constant;
      }
      out[k] += k < firstCurved ? 0 : ridge / curvatures[rows[k]];
    };
  }
}
