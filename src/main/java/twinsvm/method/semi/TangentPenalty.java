package twinsvm.method.semi;

import java.util.Arrays;
import twinsvm.math.Memory;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.solver.Quadratic;

/**
 * The penalty gamma2 z'Sz + slopeWeight sum |w_i|^2 as a sparse matrix, where over ordered pairs
 *
 * <pre>z'Sz = sum W_ij [(b_i - b_j - w_j'T_j (x_i - x_j))^2 + gamma |w_i - T_i T_j' w_j|^2]</pre>
 */
final class TangentPenalty implements Quadratic {
  private final int[][] adjacent;
  private final int stride;
  private final Workers workers;

  /** By unknown, its row of Q: on its own row's unknowns, then on those of each adjacent row. */
  private final double[][] entries;

  private final double[] diagonal;

  TangentPenalty(
      NeighbourGraph graph,
      Tangents tangents,
      double gamma,
      double gamma2,
      double slopeWeight,
      Workers workers) {
    this.workers = workers;
    adjacent = graph.adjacent();
    stride = tangents.stride();
    double blocks = Arrays.stream(adjacent).mapToDouble(edges -> edges.length + 1).sum();
    Memory.require(
        8.0 * stride * stride * blocks, "The tangent penalty", "Lower -dimension or -neighbours");
    entries = new double[graph.size() * stride][];
    diagonal = new double[entries.length + 1];
    workers.forEach(
        graph.size(),
        i -> {
          double[][] rows = new double[stride][(adjacent[i].length + 1) * stride];
          for (int e = 0; e < adjacent[i].length; e++) {
            addEdge(
                rows,
                (e + 1) * stride,
                tangents,
                i,
                adjacent[i][e],
                2 * gamma2 * graph.weights()[i][e],
                gamma);
          }
          for (int a = 0; a < stride; a++) {
            rows[a][a] += a > 0 ? 2 * slopeWeight : 0;
            entries[i * stride + a] = rows[a];
            diagonal[i * stride + a] = rows[a][a];
          }
        });
  }

  /** Adds what the pairs (i, j) and (j, i) give to row i. The unknowns of j start at the column. */
  private void addEdge(
      double[][] rows, int column, Tangents tangents, int i, int j, double weight, double gamma) {
    double[] outward = tangents.coordinates(i, tangents.kept(), j);
    double[] inward = tangents.coordinates(j, tangents.kept(), i);
    double[][] transport = tangents.transport(i, j);
    rows[0][0] += 2 * weight;
    rows[0][column] = -2 * weight;
    for (int a = 0; a < outward.length; a++) {
      double[] row = rows[a + 1];
      rows[0][a + 1] += weight * outward[a];
      rows[0][column + a + 1] = -weight * inward[a];
      row[0] += weight * outward[a];
      row[column] = -weight * outward[a];
      row[a + 1] += weight * gamma;
      for (int b = 0; b < outward.length; b++) {
        row[b + 1] +=
            weight * (outward[a] * outward[b] + gamma * Vectors.dot(transport[a], transport[b]));
        row[column + b + 1] = -2 * weight * gamma * transport[a][b];
      }
    }
  }

  @Override
  public double[] diagonal() {
    return diagonal;
  }

  @Override
  public double[] times(double[] z) {
    double[] product = new double[z.length];
    workers.forRanges(adjacent.length, 1024, (from, to) -> multiply(z, from, to, product));
    return product;
  }

  private void multiply(double[] z, int from, int to, double[] product) {
    double[] near = new double[0];
    for (int i = from; i < to; i++) {
      int length = entries[i * stride].length;
      near = near.length < length ? new double[2 * length] : near;
      System.arraycopy(z, i * stride, near, 0, stride);
      int[] others = adjacent[i];
      for (int a = 0; a < stride; a++) {
        for (int e = 0; e < others.length; e++) {
          near[(e + 1) * stride + a] = z[others[e] * stride + a];
        }
      }
      for (int a = 0; a < stride; a++) {
        product[i * stride + a] = Vectors.dot(entries[i * stride + a], near, length);
      }
    }
  }

  @Override
  public void addTo(double[][] lower) {
    for (int row = 0; row < entries.length; row++) {
      int i = row / stride;
      for (int k = 0; k < entries[row].length; k++) {
        int column = (k < stride ? i : adjacent[i][k / stride - 1]) * stride + k % stride;
        if (column <= row) {
          lower[row][column] += entries[row][k];
        }
      }
    }
  }
}
