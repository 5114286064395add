package twinsvm.data;

import twinsvm.math.Vectors;

/** Some rows, by rising index, and the weight of each. */
public record Group(int[] rows, double[] weights) {

  /** Every row, with the given weights. */
  public static Group all(double[] weights) {
    return new Group(Vectors.range(0, weights.length), weights);
  }

  /** A variance's divisor: the total weight less one row, as in Weka, but safe for tiny weights. */
  public static double degreesOfFreedom(double totalWeight, long rows) {
    return totalWeight * (1 - 1 / Math.max(2, Math.max(totalWeight, (double) rows)));
  }

  public int size() {
    return rows.length;
  }

  public double totalWeight() {
    return Vectors.sum(weights);
  }

  /** The same rows with weights that sum to 1, which turns a sum of losses into a mean. */
  public Group averaged() {
    return new Group(rows, Vectors.scaled(1 / totalWeight(), weights));
  }

  /** The same rows, each weight multiplied by the factor at its row's index. */
  public Group times(double[] factorByRow) {
    double[] product = Vectors.select(factorByRow, rows);
    for (int k = 0; k < product.length; k++) {
      product[k] *= weights[k];
    }
    return new Group(rows, product);
  }

  /** The weights by row index, with 0 for rows outside the group. */
  public double[] spread(int rowCount) {
    double[] byRow = new double[rowCount];
    for (int k = 0; k < rows.length; k++) {
      byRow[rows[k]] = weights[k];
    }
    return byRow;
  }
}
