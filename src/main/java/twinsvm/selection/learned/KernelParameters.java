package twinsvm.selection.learned;

import java.util.Arrays;
import java.util.List;
import twinsvm.math.Products;
import twinsvm.math.Vectors;

/**
 * What is learned, or a derivative in it. Over segment s, column c rises by its planned amount
 * times exp(weights[its attribute] + bends[s]).
 *
 * @param shared the {@link #RIDGE}, the {@link #SMOOTHNESS} and the {@link #SLOPE}
 * @param weights the log weight of each attribute
 * @param bends for the segments of all columns in turn, the log of a further factor
 * @param mixing the mixing matrix row by row, or empty
 */
record KernelParameters(double[] shared, double[] weights, double[] bends, double[] mixing) {
  /** The log of the ridge, for rows whose mean weight is 1. */
  static final int RIDGE = 0;

  /** The log odds of the Matern part of the kernel against its Laplace part. */
  static final int SMOOTHNESS = 1;

  /** The log of the factor that turns class scores into log probabilities. */
  static final int SLOPE = 2;

  static KernelParameters zero(ColumnPlan plan, boolean mixes) {
    int width = plan.columns().size();
    return new KernelParameters(
        new double[SLOPE + 1],
        new double[plan.weightCount()],
        new double[plan.columns().stream().mapToInt(column -> column.rises().length).sum()],
        new double[mixes ? width * width : 0]);
  }

  static KernelParameters mean(List<KernelParameters> parts) {
    KernelParameters mean = parts.get(0).zeroLike();
    for (KernelParameters part : parts) {
      for (int block = 0; block < mean.blocks().size(); block++) {
        Vectors.addScaled(mean.blocks().get(block), 1.0 / parts.size(), part.blocks().get(block));
      }
    }
    return mean;
  }

  KernelParameters zeroLike() {
    return new KernelParameters(
        new double[shared.length],
        new double[weights.length],
        new double[bends.length],
        new double[mixing.length]);
  }

  List<double[]> blocks() {
    return List.of(shared, weights, bends, mixing);
  }

  double ridge() {
    return Math.exp(shared[RIDGE]);
  }

  double smoothness() {
    return 1 / (1 + Math.exp(-shared[SMOOTHNESS]));
  }

  LearnedMetric metric(ColumnPlan plan, KernelForm form, double meanWeight) {
    return new LearnedMetric(transform(plan), form.smoothness(smoothness()), meanWeight * ridge());
  }

  /** A number's column is 0 at its median, which keeps the rows near the origin. */
  ColumnTransform transform(ColumnPlan plan) {
    int width = plan.columns().size();
    double[][] heights = new double[width][];
    int bend = 0;
    for (int c = 0; c < width; c++) {
      ColumnPlan.Column column = plan.columns().get(c);
      double[] height = new double[column.rises().length + 1];
      for (int s = 1; s < height.length; s++) {
        height[s] =
            height[s - 1]
                + column.rises()[s - 1] * Math.exp(weights[column.weight()] + bends[bend++]);
      }
      heights[c] = Vectors.shifted(height, -height[column.source().knotAtFill()]);
    }
    double[][] matrix = new double[mixing.length / width][];
    Arrays.setAll(matrix, c -> Arrays.copyOfRange(mixing, c * width, (c + 1) * width));
    return new ColumnTransform(plan.sources(), heights, matrix);
  }

  /**
   * Adds the derivatives in the weights, the bends and the mixing to this object, by the chain
   * rule.
   *
   * @param positions of a batch, by row
   * @param unmixed the batch's columns before mixing, by row
   * @param slopes the derivative in each mixed column of the batch, by column
   */
  void addDerivatives(
      ColumnPlan plan,
      ColumnTransform transform,
      double[][] positions,
      double[][] unmixed,
      double[][] slopes) {
    int width = slopes.length;
    int size = positions.length;
    double[][] beforeMixing = Arrays.stream(slopes).map(double[]::clone).toArray(double[][]::new);
    if (mixing.length > 0) {
      Products.multiply(beforeMixing, transform.mixing(), slopes, width, width, size);
      double[][] byOutput = new double[width][width];
      Products.multiply(byOutput, slopes, unmixed, width, size, width);
      Arrays.setAll(mixing, k -> mixing[k] + byOutput[k % width][k / width]);
    }
    int firstBend = 0;
    for (int c = 0; c < width; c++) {
      double[] height = transform.heights()[c];
      int segments = height.length - 1;
      double[] whole = new double[segments];
      double[] partial = new double[segments];
      for (int i = 0; i < size; i++) {
        int segment = ColumnTransform.segment(positions[i][c], segments);
        whole[segment] += beforeMixing[c][i];
        partial[segment] += beforeMixing[c][i] * (positions[i][c] - segment);
      }
      double above = 0;
      for (int s = segments - 1; s >= 0; s--) {
        double derivative = (above + partial[s]) * (height[s + 1] - height[s]);
        bends[firstBend + s] += derivative;
        weights[plan.columns().get(c).weight()] += derivative;
        above += whole[s];
      }
      firstBend += segments;
    }
  }
}
