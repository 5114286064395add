package twinsvm.selection.learned;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.selection.tuning.Targets;

/** The closed forms, against refitting and against finite differences. */
class BatchFitTest {
  private static final int SIZE = 13;
  private static final double RIDGE = 0.3;
  private static final double SMOOTHNESS = 0.7;

  private final Random random = new Random(1);
  private final double[][] rows = matrix(SIZE, 3);
  private final double[][] targets = matrix(2, SIZE);
  private final double[] weights = random.doubles(SIZE, 0.5, 2).toArray();

  /** Four groups of two, and five rows alone. */
  private final int[] groups = IntStream.range(0, SIZE).map(i -> i < 8 ? i / 2 : i).toArray();

  @Test
  void aResidualIsThatOfTheFitWithoutTheRowsGroup() {
    double[] residuals = fit(RIDGE, SMOOTHNESS).residuals()[0];
    for (int i = 0; i < SIZE; i++) {
      int group = groups[i];
      int[] kept = IntStream.range(0, SIZE).filter(k -> groups[k] != group).toArray();
      SimpleMatrix system = new SimpleMatrix(kept.length, kept.length);
      SimpleMatrix toRow = new SimpleMatrix(kept.length, 1);
      for (int a = 0; a < kept.length; a++) {
        toRow.set(a, kernel(kept[a], i));
        for (int b = 0; b < kept.length; b++) {
          system.set(a, b, kernel(kept[a], kept[b]) + (a == b ? RIDGE / weights[kept[a]] : 0));
        }
      }
      double score = system.solve(new SimpleMatrix(Vectors.select(targets[0], kept))).dot(toRow);
      assertThat(residuals[i]).isCloseTo(targets[0][i] - score, within(1e-6));
    }
  }

  @Test
  void theDerivativesMatchFiniteDifferences() {
    double[][] slopes = matrix(2, SIZE);
    BatchFit.Derivatives found = fit(RIDGE, SMOOTHNESS).derivatives(slopes);
    assertSlope(found.ridge(), step -> loss(fit(RIDGE + step, SMOOTHNESS), slopes));
    assertSlope(found.smoothness(), step -> loss(fit(RIDGE, SMOOTHNESS + step), slopes));
    for (int i = 0; i < SIZE; i++) {
      double[] row = rows[i];
      double usual = row[1];
      assertSlope(
          found.columns()[1][i],
          step -> {
            row[1] = usual + step;
            return loss(fit(RIDGE, SMOOTHNESS), slopes);
          });
      row[1] = usual;
    }
  }

  private static void assertSlope(double found, DoubleUnaryOperator loss) {
    double step = 1e-3;
    assertThat(found)
        .isCloseTo(
            (loss.applyAsDouble(step) - loss.applyAsDouble(-step)) / (2 * step), within(1e-4));
  }

  private static double loss(BatchFit fit, double[][] slopes) {
    return Vectors.dot(slopes[0], fit.residuals()[0]) + Vectors.dot(slopes[1], fit.residuals()[1]);
  }

  private BatchFit fit(double ridge, double smoothness) {
    Targets batch = new Targets(targets[0], weights, 0, groups);
    return new BatchFit(rows, targets, batch, ridge, smoothness, new Workers(1));
  }

  private double kernel(int i, int j) {
    double[] difference = rows[i].clone();
    Vectors.addScaled(difference, -1, rows[j]);
    double r = Math.sqrt(3) * Vectors.norm(difference);
    return (1 + SMOOTHNESS * r) * Math.exp(-r) + 1;
  }

  private double[][] matrix(int height, int width) {
    double[][] matrix = new double[height][];
    Arrays.setAll(matrix, i -> random.doubles(width, -1, 1).toArray());
    return matrix;
  }
}
