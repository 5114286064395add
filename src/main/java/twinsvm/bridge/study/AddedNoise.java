package twinsvm.bridge.study;

import java.math.BigDecimal;
import java.util.Random;
import java.util.stream.IntStream;
import twinsvm.math.Vectors;
import weka.core.Instance;
import weka.core.Instances;
import weka.filters.Filter;
import weka.filters.unsupervised.attribute.AddGaussianNoise;

/**
 * The noise that a study adds to its data. Every scheme gets the same.
 *
 * @param variance of the Gaussian noise on each numeric attribute, as a share of the attribute's
 * @param flipped the share of the training labels that are made wrong
 */
public record AddedNoise(double variance, double flipped) {
  public static final AddedNoise NONE = new AddedNoise(0, 0);

  /** The data with noise on its attributes, or the data itself if there is to be none. */
  Instances onAttributes(Instances data, int seed) throws Exception {
    if (variance == 0) {
      return data;
    }
    AddGaussianNoise filter = new AddGaussianNoise();
    filter.setLevel(variance);
    filter.setSeed(seed);
    filter.setInputFormat(data);
    Instances noisy = Filter.useFilter(data, filter);
    noisy.setRelationName(data.relationName());
    return noisy;
  }

  /** A copy in which that share of the labelled rows has another of the classes that occur. */
  public Instances onLabels(Instances train, long seed) {
    Instances copy = new Instances(train);
    Instance[] labelled =
        copy.stream().filter(row -> !row.classIsMissing()).toArray(Instance[]::new);
    int[] counts = copy.attributeStats(copy.classIndex()).nominalCounts;
    int[] classes = IntStream.range(0, counts.length).filter(c -> counts[c] > 0).toArray();
    int count = classes.length < 2 ? 0 : (int) Math.round(flipped * labelled.length);
    Random random = new Random(seed);
    for (int i : Vectors.sample(labelled.length, count, seed)) {
      int other = classes[random.nextInt(classes.length - 1)];
      labelled[i].setClassValue(
          other == (int) labelled[i].classValue() ? classes[classes.length - 1] : other);
    }
    return copy;
  }

  /** Sentences for a report or a caption, each followed by a space. */
  public String describe() {
    String onAttributes =
        "Each numeric attribute has Gaussian noise of " + percent(variance) + " of its variance. ";
    String onLabels = percent(flipped) + " of the training labels are wrong. ";
    return (variance > 0 ? onAttributes : "") + (flipped > 0 ? onLabels : "");
  }

  private static String percent(double share) {
    return BigDecimal.valueOf(share).movePointRight(2).stripTrailingZeros().toPlainString() + " %";
  }
}
