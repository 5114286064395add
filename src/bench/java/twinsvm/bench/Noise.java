package twinsvm.bench;

import java.util.Random;
import twinsvm.math.Vectors;
import weka.core.Instance;
import weka.core.Instances;

/** Seeded damage to a copy of a two-class split. */
public final class Noise {
  private Noise() {}

  /** Flips this share of the training labels. The test labels stay true. */
  public static Split flipLabels(Split split, double share, long seed) {
    Instances train = new Instances(split.train());
    for (int i : Vectors.sample(train.size(), (int) Math.round(share * train.size()), seed)) {
      train.get(i).setClassValue(1 - train.get(i).classValue());
    }
    return new Split(train, split.test());
  }

  /**
   * Disturbs training and test rows alike. A number gains Gaussian noise of so many standard
   * deviations, and a nominal value is redrawn evenly with the given chance.
   */
  public static Split blurAttributes(Split split, double deviations, double chance, long seed) {
    Random random = new Random(seed);
    Split copy = new Split(new Instances(split.train()), new Instances(split.test()));
    for (int a = 0; a < copy.train().numAttributes(); a++) {
      if (a != copy.train().classIndex()) {
        boolean numeric = copy.train().attribute(a).isNumeric();
        double size = numeric ? deviations * Math.sqrt(split.train().variance(a)) : chance;
        blur(copy.train(), a, size, random);
        blur(copy.test(), a, size, random);
      }
    }
    return copy;
  }

  private static void blur(Instances data, int a, double size, Random random) {
    for (Instance row : data) {
      if (data.attribute(a).isNumeric()) {
        row.setValue(a, row.value(a) + size * random.nextGaussian());
      } else if (!row.isMissing(a) && random.nextDouble() < size) {
        row.setValue(a, random.nextInt(data.attribute(a).numValues()));
      }
    }
  }
}
