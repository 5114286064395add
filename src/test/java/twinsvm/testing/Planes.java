package twinsvm.testing;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import twinsvm.bridge.KernelClassifier;
import weka.core.DenseInstance;
import weka.core.Instances;

/** Reads planes off a trained classifier. */
public final class Planes {
  private Planes() {}

  /** The weights and then the bias of a linear plane on numeric attributes. */
  public static double[] coordinates(KernelClassifier scheme, int plane, Instances data)
      throws Exception {
    double[] z = new double[data.numAttributes()];
    for (int j = z.length - 1; j >= 0; j--) {
      double[] row = new double[z.length];
      row[j] = 1;
      z[j] = scheme.decisionValues(new DenseInstance(1, row))[plane] - z[z.length - 1];
    }
    return z;
  }

  /** A plane's values on the rows of one class. */
  public static double[] scores(KernelClassifier scheme, int plane, Instances data, int label)
      throws Exception {
    double[][] values = Schemes.values(scheme, data);
    return IntStream.range(0, values.length)
        .filter(i -> data.get(i).classValue() == label)
        .mapToDouble(i -> values[i][plane])
        .toArray();
  }

  public static double mean(double[] scores, DoubleUnaryOperator function) {
    return Arrays.stream(scores).map(function).average().orElseThrow();
  }

  /** The mean angle in degrees by which noise turns plane 1 of a linear scheme, over 20 draws. */
  public static double turnUnderNoise(Class<? extends KernelClassifier> type, String options)
      throws Exception {
    double turn = 0;
    for (int draw = 0; draw < 20; draw++) {
      Instances noisy = gaussiansThenNoise(new Random(draw));
      double[] clean =
          coordinates(Schemes.train(type, options, new Instances(noisy, 0, 200)), 0, noisy);
      double[] moved = coordinates(Schemes.train(type, options, noisy), 0, noisy);
      turn += Math.toDegrees(Math.atan2(moved[1], moved[0]) - Math.atan2(clean[1], clean[0])) / 20;
    }
    return Math.abs(turn);
  }

  /** 100 rows of each class, and then 40 with random labels between them. */
  private static Instances gaussiansThenNoise(Random random) {
    double[][] rows = new double[240][];
    for (int i = 0; i < rows.length; i++) {
      double a = random.nextGaussian();
      double b = random.nextGaussian();
      int side = 1 - 2 * (i % 2);
      rows[i] =
          i < 200
              ? new double[] {side + Math.sqrt(0.2) * a, -3 * side + Math.sqrt(3) * b, i % 2}
              : new double[] {a, -0.8 * a + 0.6 * b, random.nextInt(2)};
    }
    return Data.of(2, rows);
  }
}
