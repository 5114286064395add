package twinsvm.solver.robust;

import java.util.Arrays;
import twinsvm.math.Cholesky;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.solver.robust.NormPenalisedProblem.Penalty;

/**
 * The Newton system of a {@link NormPenalisedProgram}. The block of xi is diagonal and that of a is
 * diagonal plus rank one, so both are eliminated by hand, which leaves one Gram matrix to factor.
 *
 * <pre>
 * block of a:             diag(A) + kappa d d'       d = the columns' lengths
 * z = (v, b, t) with a:   N - g d'                   N has an entry for v_j and one for t
 * </pre>
 */
final class NormPenalisedSystem {
  private final NormPenalisedProgram program;
  private final double[] weights;
  private final double[] lengths;
  private final double[] diagonal;
  private final double[] g;

  /** d / A. */
  private final double[] response;

  private final double kappa;
  private final double omega;
  private final Cholesky factor;

  NormPenalisedSystem(NormPenalisedProgram program, double[] weights, Workers workers) {
    this.program = program;
    this.weights = weights;
    lengths = program.problem.lengths();
    double[] radii = program.problem.radii();
    double[] rowWeights = new double[program.rows];
    Arrays.setAll(rowWeights, i -> marginShare(i) * weights[program.rows + i]);
    double[] dragged = new double[program.rows];
    Arrays.setAll(dragged, i -> rowWeights[i] * radii[i]);
    g = Arrays.copyOf(program.marginSum(dragged), program.sizes);
    kappa =
        Vectors.dot(dragged, radii) + (program.problem.penalty() == Penalty.SQUARED_LENGTH ? 1 : 0);
    diagonal = new double[lengths.length];
    Arrays.setAll(diagonal, j -> above(j) + below(j) + onCap(j) + program.sizeCurvature());
    response = new double[lengths.length];
    Arrays.setAll(response, j -> lengths[j] / diagonal[j]);
    double eta = Vectors.dot(lengths, response);
    omega = 1 / (1 + kappa * eta);
    double[][] gram = program.phi.gram(rowWeights);
    double[] n = timesN(response);
    factor =
        Cholesky.of(
            program.sizes,
            (k, out) -> {
              writeRow(gram, k, out);
              Vectors.addScaled(out, omega * (kappa * n[k] + g[k]), n, k + 1);
              Vectors.addScaled(out, omega * (n[k] - eta * g[k]), g, k + 1);
            },
            workers);
  }

  /** A row of z's block less N diag(A)^-1 N', in a form in which huge weights do not cancel. */
  private void writeRow(double[][] gram, int k, double[] out) {
    if (k < program.cap) {
      System.arraycopy(gram[k], 0, out, 0, k + 1);
      if (k < lengths.length) {
        double others = onCap(k) + program.sizeCurvature();
        out[k] += (4 * above(k) * below(k) + (above(k) + below(k)) * others) / diagonal[k];
      }
      return;
    }
    out[k - 1] = 0;
    out[k] = program.capped ? 0 : 1;
    for (int j = 0; j < lengths.length; j++) {
      out[j] = (below(j) - above(j)) * onCap(j) / diagonal[j];
      out[k] += (below(j) + above(j)) * onCap(j) / diagonal[j];
    }
  }

  double[] solve(double[] right) {
    double[] passedOn = new double[program.rows];
    Arrays.setAll(passedOn, i -> -marginShare(i) * right[program.losses + i]);
    double[] reduced = program.marginSum(passedOn);
    Vectors.addScaled(reduced, 1, right, reduced.length);
    double[] forSizes = Arrays.copyOfRange(reduced, program.sizes, program.losses);
    double[] forZ = Arrays.copyOf(reduced, program.sizes);
    Vectors.addScaled(forZ, -1, timesN(solveSizes(forSizes)));
    Vectors.addScaled(forZ, omega * Vectors.dot(response, forSizes), g);
    double[] z = factor.solve(forZ);

    double alongG = Vectors.dot(g, z);
    for (int j = 0; j < forSizes.length; j++) {
      forSizes[j] += alongG * lengths[j] - (below(j) - above(j)) * z[j] + onCap(j) * z[program.cap];
    }
    double[] x = Arrays.copyOf(z, right.length);
    System.arraycopy(solveSizes(forSizes), 0, x, program.sizes, forSizes.length);
    double[] margins = program.margins(x);
    for (int i = 0; i < margins.length; i++) {
      x[program.losses + i] =
          marginShare(i) * (right[program.losses + i] / weights[i] - margins[i]);
    }
    return x;
  }

  /** The inverse of a's block, by the Sherman-Morrison formula. */
  private double[] solveSizes(double[] right) {
    double along = kappa * omega * Vectors.dot(response, right);
    double[] solved = new double[right.length];
    Arrays.setAll(solved, j -> right[j] / diagonal[j] - along * response[j]);
    return solved;
  }

  private double[] timesN(double[] sizes) {
    double[] product = new double[program.sizes];
    for (int j = 0; j < sizes.length; j++) {
      product[j] = (below(j) - above(j)) * sizes[j];
      product[program.cap] -= onCap(j) * sizes[j];
    }
    return product;
  }

  /** The margin constraint's share of the weight on xi. */
  private double marginShare(int row) {
    return weights[row] / (weights[row] + weights[program.rows + row]);
  }

  private double above(int column) {
    return weights[program.above + column];
  }

  private double below(int column) {
    return weights[program.below + column];
  }

  private double onCap(int column) {
    return program.capped ? weights[program.caps + column] : 0;
  }
}
