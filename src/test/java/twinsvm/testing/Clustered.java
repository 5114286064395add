package twinsvm.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import twinsvm.bridge.KernelClassifier;
import twinsvm.bridge.KernelRegressor;
import twinsvm.bridge.KernelScheme;
import weka.classifiers.Classifier;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/** What the tests of training on blocks share, with and without Spark. */
public final class Clustered {
  public static final List<String> SCHEMES =
      List.of(
          "LargeScalePinballTwinSVM",
          "TwinSVM",
          "TwinBoundedSVM",
          "PinballTwinSVM",
          "GeneralizedPinballTwinSVM",
          "LeastSquaresTwinSVM",
          "LargeScaleFuzzyTwinSVM",
          "TwinSVR");

  private Clustered() {}

  /** A scheme of weka.classifiers.twin, from its name and options. */
  public static KernelScheme scheme(String setup) throws Exception {
    String[] words = Utils.splitOptions(setup);
    Class<?> type = Class.forName("weka.classifiers.twin." + words[0]);
    KernelScheme scheme = (KernelScheme) type.getConstructor().newInstance();
    scheme.setOptions(Arrays.copyOfRange(words, 1, words.length));
    return scheme;
  }

  /**
   * Weighted rows with unscaled numbers, a nominal attribute and missing values. Labels first
   * appear in their declared order. With 0 classes the class is numeric.
   */
  public static Instances table(int rows, int classes, long seed) {
    ArrayList<Attribute> attributes = new ArrayList<>();
    List.of("near", "far", "rare").forEach(name -> attributes.add(new Attribute(name)));
    attributes.add(new Attribute("colour", List.of("red", "green", "blue")));
    List<String> labels = List.of("yes", "no", "maybe").subList(0, classes);
    attributes.add(classes == 0 ? new Attribute("y") : new Attribute("y", labels));
    Instances data = new Instances("table", attributes, rows);
    data.setClassIndex(4);
    Random random = new Random(seed);
    for (int i = 0; i < rows; i++) {
      int label = i < 3 ? i % Math.max(2, classes) : random.nextInt(5) % Math.max(2, classes);
      double[] row = {
        random.nextGaussian() + 2 * label,
        1000 + 50 * (random.nextGaussian() + label % 2),
        random.nextInt(5) == 0 ? random.nextDouble() : 0,
        i < 3 ? i : (label + random.nextInt(2)) % 3,
        label
      };
      if (classes == 0) {
        row[4] = 20 + Math.sin(row[0]) + row[1] / 100 + row[3] + 0.1 * random.nextGaussian();
      }
      if (i % 17 == 16) {
        row[i % 4] = Utils.missingValue();
      }
      data.add(new DenseInstance(0.5 + random.nextDouble(), row));
    }
    return data;
  }

  /** Asserts that a model agrees to 1e-6 with the one that a single machine trains. */
  public static void assertAlike(Classifier model, String setup, Instances data) throws Exception {
    KernelScheme single = scheme(setup);
    single.buildClassifier(data);
    for (Instance row : data) {
      assertThat(decisionValues(model, row))
          .as(setup)
          .containsExactly(decisionValues(single, row), within(1e-6));
      assertThat(model.distributionForInstance(row))
          .as(setup)
          .containsExactly(single.distributionForInstance(row), within(1e-6));
    }
    assertThat(((KernelScheme) model).getMeasure("measureRowsKept"))
        .isEqualTo(single.getMeasure("measureRowsKept"));
  }

  public static double[] decisionValues(Classifier model, Instance row) throws Exception {
    return model instanceof KernelClassifier classifier
        ? classifier.decisionValues(row)
        : ((KernelRegressor) model).decisionValues(row);
  }
}
