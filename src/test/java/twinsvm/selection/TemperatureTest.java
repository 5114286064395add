package twinsvm.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import twinsvm.math.Vectors;

class TemperatureTest {

  @Test
  void findsTheFactorByWhichLogOddsAreTooLarge() {
    Random random = new Random(1);
    double[][] shares = new double[20_000][];
    double[] labels = new double[shares.length];
    for (int i = 0; i < shares.length; i++) {
      double logOdds = 2 * random.nextGaussian();
      labels[i] = random.nextDouble() < 1 / (1 + Math.exp(-logOdds)) ? 0 : 1;
      shares[i] = new double[] {1 / (1 + Math.exp(-4 * logOdds)), 1 / (1 + Math.exp(4 * logOdds))};
    }
    assertThat(Temperature.fit(shares, labels, Vectors.filled(labels.length, 1)).power())
        .isCloseTo(0.25, within(0.01));
  }

  @Test
  void heldOutScoresThatAreAllWrongFlattenButDoNotReverse() {
    double[][] shares = {{0.9, 0.1}, {0.2, 0.8}};
    Temperature fitted = Temperature.fit(shares, new double[] {1, 0}, new double[] {1, 1});
    assertThat(fitted.applyTo(shares[0])[0]).isStrictlyBetween(0.5, 0.52);
  }

  @Test
  void theNarrowestWinAndAnImpossibleClassSurvive() {
    double[] shares = new Temperature(1e-4).applyTo(new double[] {0.5, 0, Math.nextUp(0.5)});
    assertThat(shares[2]).isGreaterThan(shares[0]);
    assertThat(shares[1]).isZero();
  }
}
