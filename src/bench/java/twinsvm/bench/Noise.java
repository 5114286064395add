package twinsvm.bench;

import java.util.Random;
import twinsvm.bridge.study.AddedNoise;
import weka.core.Instance;
import weka.core.Instances;
import weka.filters.Filter;
import weka.filters.unsupervised.attribute.AddGaussianNoise;

/** Seeded damage to a copy of a two-class split. */
public final class Noise {
  private Noise() {}

  /** Flips this share of the training labels. The test labels stay true. */
  public static Split flipLabels(Split split, double share, long seed) {
    return new Split(new AddedNoise(0, share).onLabels(split.train(), seed), split.test());
  }

  /**
   * Disturbs training and test rows alike. A number gains Gaussian noise of so many standard
   * deviations, and a nominal value is redrawn evenly with the given chance.
   */
  public static Split blurAttributes(Split split, double deviations, double chance, long seed) {
    Split copy = withGaussianNoise(split, deviations, (int) seed);
    Random random = new Random(seed);
    for (int a = 0; a < copy.train().numAttributes(); a++) {
      if (a != copy.train().classIndex() && copy.train().attribute(a).isNominal()) {
        redraw(copy.train(), a, chance, random);
        redraw(copy.test(), a, chance, random);
      }
    }
    return copy;
  }

  private static Split withGaussianNoise(Split split, double deviations, int seed) {
    AddGaussianNoise filter = new AddGaussianNoise();
    filter.setScale(AddGaussianNoise.Scale.DEVIATION);
    filter.setLevel(deviations);
    filter.setSeed(seed);
    try {
      filter.setInputFormat(split.train());
      return new Split(
          Filter.useFilter(split.train(), filter), Filter.useFilter(split.test(), filter));
    } catch (Exception e) {
      throw new IllegalStateException("The noise filter refused the data.", e);
    }
  }

  private static void redraw(Instances data, int a, double chance, Random random) {
    for (Instance row : data) {
      if (!row.isMissing(a) && random.nextDouble() < chance) {
        row.setValue(a, random.nextInt(data.attribute(a).numValues()));
      }
    }
  }
}
