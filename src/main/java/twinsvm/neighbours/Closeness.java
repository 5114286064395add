package twinsvm.neighbours;

import java.util.Arrays;
import twinsvm.data.Rows;
import twinsvm.kernel.DotTile;
import twinsvm.kernel.KernelFunction;
import twinsvm.kernel.RadialKernel;
import twinsvm.kernel.Tile;

/** Minus half the squared distance. It is no kernel, but it is computed in the same tiles. */
public record Closeness() implements KernelFunction {
  private static final long serialVersionUID = 1;

  /** Expanding the square errs by less than this share of the two rows' squared lengths. */
  static final double ROUNDING = 1e-12;

  @Override
  public Tile tile(Rows columns) {
    double[] terms = new double[columns.size()];
    Arrays.setAll(terms, j -> RadialKernel.term(columns, j));
    return new DotTile(columns, terms) {
      @Override
      protected double term(Rows rows, int row) {
        return RadialKernel.term(rows, row);
      }

      @Override
      protected void finish(Rows rows, int row, double term, double[] sums) {}
    };
  }

  @Override
  public String describe() {
    return "-|x - y|^2 / 2";
  }
}
