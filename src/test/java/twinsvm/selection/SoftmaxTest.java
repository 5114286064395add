package twinsvm.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import twinsvm.math.Vectors;

class SoftmaxTest {
  private final int[] present = {0, 1, 3};

  @Test
  void recoversTheSlopeThatDrewTheLabels() {
    Random random = new Random(1);
    double[][] scores = new double[4000][];
    int[] labels = new int[scores.length];
    for (int i = 0; i < labels.length; i++) {
      scores[i] = random.doubles(4, -1, 1).toArray();
      double[] chances = new Softmax(3).distribution(scores[i], present);
      double draw = random.nextDouble();
      labels[i] = draw < chances[0] ? 0 : draw < chances[0] + chances[1] ? 1 : 3;
    }
    assertThat(Softmax.fit(scores, labels, Vectors.filled(4000, 1), present).slope())
        .isCloseTo(3, within(0.2));
  }

  @Test
  void theNarrowestWinStaysAWinAndAbsentClassesGetNothing() {
    double[] shares = new Softmax(1).distribution(new double[] {0, 1e-30, 9, -1}, present);
    assertThat(shares[1]).isGreaterThan(shares[0]);
    assertThat(shares[2]).isZero();
  }
}
