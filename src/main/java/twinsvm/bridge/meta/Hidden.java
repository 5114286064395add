package twinsvm.bridge.meta;

import static twinsvm.data.LabelledRows.UNLABELLED;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import twinsvm.bridge.InstanceModel;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import weka.classifiers.Classifier;
import weka.core.AdditionalMeasureProducer;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/** A base that was trained with some labels hidden, and its scores on those rows. */
public final class Hidden implements InstanceModel {
  private static final long serialVersionUID = 1;

  public static final List<String> MEASURES =
      List.of(
          "measureNumLabelled",
          "measureNumHidden",
          "measureTransductiveAccuracy",
          "measureTransductiveMinorityRecall",
          "measureTransductiveMajorityRecall");

  private static final int FIRST_SCORE = 2;

  private final Classifier classifier;
  private final Instances header;
  private final int rarest;
  private final int commonest;
  private final double[] measures = Vectors.filled(MEASURES.size(), Double.NaN);

  /** The hidden rows until they are scored, which must not count as training time. */
  private transient @Nullable Instances unscored;

  /**
   * What is hidden depends on the data, the options and the seed, and never on the base.
   *
   * @param count the labels to keep, or 0 to hide the ratio of each class
   */
  public Hidden(BaseLearner base, double ratio, int count, boolean discard, long seed) {
    int[] given = base.labels();
    int[] sizes = new int[base.header().numClasses()];
    Arrays.stream(given).filter(label -> label != UNLABELLED).forEach(label -> sizes[label]++);
    int[] quotas = count > 0 ? keptOfCount(sizes, count) : keptOfRatio(sizes, ratio);
    int[] labels = hide(given, quotas, new Random(seed));
    int[] kept = BaseLearner.where(labels, label -> label != UNLABELLED);
    classifier = base.train(discard ? kept : Vectors.range(0, labels.length), labels);
    header = base.header();
    double[] priors = base.priors();
    commonest = Utils.maxIndex(priors);
    rarest = Utils.minIndex(Arrays.stream(priors).map(p -> p > 0 ? p : 2).toArray());
    int[] hidden = IntStream.range(0, given.length).filter(i -> given[i] != labels[i]).toArray();
    unscored = new Instances(base.data().instances().get(0).dataset(), hidden.length);
    unscored.addAll(base.instances(hidden));
    measures[0] = kept.length;
    measures[1] = hidden.length;
  }

  private static int[] keptOfRatio(int[] sizes, double ratio) {
    return Arrays.stream(sizes)
        .map(size -> Math.max(Math.min(size, 1), size - (int) Math.round(ratio * size)))
        .toArray();
  }

  /**
   * One label for each class, and each further one to the class that is furthest below its share.
   */
  private static int[] keptOfCount(int[] sizes, int count) {
    int[] kept = Arrays.stream(sizes).map(size -> Math.min(size, 1)).toArray();
    int classes = Arrays.stream(kept).sum();
    if (count < classes) {
      throw new IllegalArgumentException(
          "Option -labels is %d, but each of the %d classes needs a label. Raise it."
              .formatted(count, classes));
    }
    int all = Arrays.stream(sizes).sum();
    int wanted = Math.min(count, all);
    double[] shortfall = new double[sizes.length];
    for (int placed = classes; placed < wanted; placed++) {
      Arrays.setAll(shortfall, c -> (double) sizes[c] * wanted / all - kept[c]);
      kept[Utils.maxIndex(shortfall)]++;
    }
    return kept;
  }

  private static int[] hide(int[] given, int[] quotas, Random random) {
    int[] labels = given.clone();
    for (int c = 0; c < quotas.length; c++) {
      int wanted = c;
      List<Integer> rows = new ArrayList<>();
      Arrays.stream(BaseLearner.where(given, label -> label == wanted)).forEach(rows::add);
      Collections.shuffle(rows, random);
      rows.subList(0, rows.size() - quotas[c]).forEach(i -> labels[i] = UNLABELLED);
    }
    return labels;
  }

  /** The trained base, which alone predicts. */
  public Classifier base() {
    return classifier;
  }

  /** One of {@link #MEASURES}, or else one of the base's, or else NaN. */
  public double measure(String name) {
    for (int m = 0; m < measures.length; m++) {
      if (MEASURES.get(m).equalsIgnoreCase(name)) {
        return m < FIRST_SCORE ? measures[m] : scored()[m];
      }
    }
    return classifier instanceof AdditionalMeasureProducer producer
            && Collections.list(producer.enumerateMeasures()).stream()
                .anyMatch(name::equalsIgnoreCase)
        ? producer.getMeasure(name)
        : Double.NaN;
  }

  private synchronized double[] scored() {
    Instances rows = unscored;
    if (rows == null) {
      return measures;
    }
    double[][] distributions;
    try {
      distributions = distributions(rows, new Workers(1));
    } catch (CancellationException | IllegalArgumentException e) {
      // A measure that throws would shift the Experimenter's columns.
      System.err.println("HideLabels could not score the hidden rows. " + e.getMessage());
      return measures;
    }
    double[] right = new double[header.numClasses()];
    double[] all = new double[right.length];
    for (int i = 0; i < distributions.length; i++) {
      int truth = (int) rows.get(i).classValue();
      boolean hit = Utils.maxIndex(distributions[i]) == truth && distributions[i][truth] > 0;
      all[truth] += rows.get(i).weight();
      right[truth] += hit ? rows.get(i).weight() : 0;
    }
    measures[FIRST_SCORE] = 100 * Vectors.sum(right) / Vectors.sum(all);
    measures[FIRST_SCORE + 1] = right[rarest] / all[rarest];
    measures[FIRST_SCORE + 2] = right[commonest] / all[commonest];
    unscored = null;
    return measures;
  }

  @Override
  public double[][] distributions(List<Instance> rows, Workers workers) {
    return Member.predict(classifier, header, rows, workers);
  }

  @Override
  public String describe() {
    double accuracy = scored()[FIRST_SCORE];
    return String.format(Locale.ROOT, "Labels hidden: %.0f; left: %.0f\n", measures[1], measures[0])
        + (Double.isNaN(accuracy)
            ? ""
            : String.format(Locale.ROOT, "Accuracy on the hidden rows: %.2f %%\n", accuracy))
        + "\n"
        + classifier;
  }

  /** A saved model holds the scores, and not the rows. */
  private void writeObject(ObjectOutputStream out) throws IOException {
    scored();
    out.defaultWriteObject();
  }
}
