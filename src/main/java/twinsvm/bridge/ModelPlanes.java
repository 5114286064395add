package twinsvm.bridge;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import twinsvm.data.Rows;
import twinsvm.kernel.KernelPlane;
import twinsvm.kernel.LinearPlane;
import twinsvm.kernel.Plane;
import twinsvm.kernel.PlaneSet;
import twinsvm.kernel.PrecomputedKernel;
import twinsvm.math.Workers;
import twinsvm.method.NearestPlane;
import twinsvm.method.Rule;
import twinsvm.method.SignRule;
import twinsvm.selection.BagModel;
import twinsvm.selection.Contest;
import weka.core.Instance;
import weka.core.Instances;

/**
 * Some planes of a trained model that belong together, for pictures: those that tell two classes or
 * clusters apart, or those that estimate a numeric class. It only reads the model.
 */
public final class ModelPlanes {
  /** Stands for every class but the first, and for both classes of a regressor's planes. */
  public static final int REST = Contest.REST;

  private final Fitted fitted;
  private final int first;
  private final int second;
  private final List<Plane> planes;
  private final @Nullable Rule rule;
  private final BiFunction<Rows, Workers, double[][]> values;

  /** One column's weight in each plane, on the scaled attribute that the solver saw. */
  public record Weights(String column, double[] byPlane) {}

  private ModelPlanes(
      Fitted fitted,
      int first,
      int second,
      List<Plane> planes,
      @Nullable Rule rule,
      BiFunction<Rows, Workers, double[][]> values) {
    this.fitted = fitted;
    this.first = first;
    this.second = second;
    this.planes = planes;
    this.rule = rule;
    this.values = values;
  }

  /** The planes of a scheme of this package. Any other object has none. */
  public static List<ModelPlanes> of(Object model) {
    if (model instanceof KernelClusterer clusterer) {
      return clusterer.planes();
    }
    return model instanceof KernelScheme scheme ? scheme.planes() : List.of();
  }

  /** The filter and the classifier inside a self-training scheme; otherwise null. */
  public static @Nullable SelfTrained inside(Object model) {
    return model instanceof KernelClassifier classifier ? classifier.selfTrained() : null;
  }

  /** The model of a scheme without planes of its own; otherwise null. */
  public static @Nullable InstanceModel instanceModel(Object model) {
    return model instanceof FewLabelsClassifier scheme ? scheme.model() : null;
  }

  static List<ModelPlanes> ofContests(Fitted fitted, List<Contest> contests) {
    return contests.stream()
        .map(c -> between(fitted, c.positive(), c.negative(), c.planes(), c.rule()))
        .toList();
  }

  static List<ModelPlanes> ofBags(Fitted fitted, BagModel model, int classes) {
    List<ModelPlanes> all = new ArrayList<>();
    for (BagModel.Side side : model.sides()) {
      int other = classes == 2 ? 1 - side.positive() : REST;
      all.add(between(fitted, side.positive(), other, List.of(side.plane()), new SignRule()));
    }
    return all;
  }

  static List<ModelPlanes> ofClusters(Fitted fitted, List<Plane> planes) {
    List<ModelPlanes> all = new ArrayList<>();
    for (int a = 0; a < planes.size(); a++) {
      for (int b = a + 1; b < planes.size(); b++) {
        List<Plane> two = List.of(planes.get(a), planes.get(b));
        all.add(between(fitted, a, b, two, new NearestPlane(1, 1)));
      }
    }
    return all;
  }

  static ModelPlanes ofRegression(
      Fitted fitted, List<Plane> planes, BiFunction<Rows, Workers, double[][]> values) {
    return new ModelPlanes(fitted, REST, REST, planes, null, values);
  }

  private static ModelPlanes between(
      Fitted fitted, int first, int second, List<Plane> planes, Rule rule) {
    return new ModelPlanes(
        fitted,
        first,
        second,
        planes,
        rule,
        (rows, workers) -> PlaneSet.of(planes).values(rows, workers));
  }

  /** The class that a score of 0 or more picks, and that the first of two planes belongs to. */
  public int first() {
    return first;
  }

  public int second() {
    return second;
  }

  /** Two for a twin model, and otherwise one. */
  public int count() {
    return planes.size();
  }

  /** A plane's number in the model's text, which counts all of a clusterer's planes from 1. */
  public int number(int index) {
    boolean clusters = fitted.encoding().header().classIndex() < 0;
    return 1 + (!clusters ? index : index == 0 ? first : second);
  }

  /** How the planes' values decide; null for a regressor. */
  public @Nullable Rule rule() {
    return rule;
  }

  /** The attributes of the rows that the planes read. */
  public Instances header() {
    return new Instances(fitted.encoding().header(), 0);
  }

  public boolean reads(int attribute) {
    return fitted.encoding().columns(attribute) > 0;
  }

  /** Each plane's value at each row. A regressor's are in the units of the class. */
  public double[][] values(List<Instance> rows) throws InterruptedException {
    return fitted.predict(rows, 0, values);
  }

  /** The kernel in words. */
  public String kernel() {
    return fitted.kernel();
  }

  /** Whether the kernel is a user's matrix, which has values at the training rows only. */
  public boolean isPrecomputed() {
    return planes.stream()
        .anyMatch(
            plane -> plane instanceof KernelPlane own && own.kernel() instanceof PrecomputedKernel);
  }

  public boolean isLinear() {
    return planes.stream().allMatch(LinearPlane.class::isInstance);
  }

  /** The weights of linear planes, in the order of the attributes. */
  public List<Weights> weights() {
    Encoding encoding = fitted.encoding();
    List<Weights> all = new ArrayList<>();
    for (int a = 0; a < encoding.header().numAttributes(); a++) {
      for (int k = 0; k < encoding.columns(a); k++) {
        int column = encoding.firstColumn()[a] + k;
        all.add(
            new Weights(
                ModelText.columnName(encoding, a, k),
                planes.stream().mapToDouble(p -> ((LinearPlane) p).weights()[column]).toArray()));
      }
    }
    return all;
  }
}
