package twinsvm.gui;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import twinsvm.bridge.BagClassifier;
import twinsvm.bridge.KernelClusterer;
import twinsvm.bridge.ModelPlanes;
import twinsvm.math.Vectors;
import weka.classifiers.Classifier;
import weka.core.Attribute;
import weka.core.BatchPredictor;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/** Makes a {@link Subject} of each kind of model. */
final class Subjects {
  private static final int BAG = 1;

  private Subjects() {}

  /** The data has the attributes that the model was trained on, and may have no rows. */
  static Subject of(Object model, Instances data) throws Exception {
    Instances rows = ShownRows.of(data);
    String note =
        rows.size() == data.size()
            ? ""
            : String.format(
                Locale.ROOT, "A sample of %,d of the %,d rows.", rows.size(), data.size());
    if (model instanceof KernelClusterer clusterer) {
      return clusters(clusterer, rows, note);
    }
    if (!(model instanceof Classifier classifier)) {
      throw new IllegalArgumentException(
          model.getClass().getSimpleName()
              + " cannot be drawn. Give a classifier, a regressor or twinSVM's clusterer.");
    }
    if (rows.classIndex() < 0) {
      throw new IllegalArgumentException("The data has no class. Choose the class attribute.");
    }
    // A streaming scheme catches up with its last rows at its first prediction.
    scores(classifier, new Instances(rows, 0, Math.min(1, rows.size())));
    Wrapping wrapping = Wrapping.of(classifier);
    if (wrapping.core() instanceof BagClassifier bags && wrapping.filters().isEmpty()) {
      return bags(wrapping.name(), bags, rows, note);
    }
    return new Subject(
        wrapping.name(),
        rows,
        (note + " " + wrapping.note()).strip(),
        some -> scores(classifier, some),
        wrapping::filtered,
        wrapping.planes(rows),
        false);
  }

  /** Log probabilities, which change steadily across a boundary where probabilities jump. */
  private static double[][] scores(Classifier model, Instances rows) throws Exception {
    double[][] scores = new double[rows.size()][];
    if (!rows.isEmpty()
        && model instanceof BatchPredictor batch
        && batch.implementsMoreEfficientBatchPrediction()) {
      scores = batch.distributionsForInstances(rows);
    } else {
      for (int i = 0; i < scores.length; i++) {
        Subject.checkStop();
        scores[i] = model.distributionForInstance(rows.get(i));
      }
    }
    if (rows.classAttribute().isNumeric()) {
      return scores;
    }
    return Arrays.stream(scores)
        .map(row -> Arrays.stream(row).map(p -> Math.log(Math.max(p, Double.MIN_NORMAL))).toArray())
        .toArray(double[][]::new);
  }

  /** A bag stands as the row that decides it, and any other row is judged as a bag of one. */
  private static Subject bags(String name, BagClassifier model, Instances bags, String note)
      throws Exception {
    Instances inner = new Instances(bags.attribute(BAG).relation(), 0);
    Instances rows = withClass(inner, bags.classAttribute());
    for (Instance bag : bags) {
      int deciding = model.representative(bag);
      if (deciding >= 0) {
        rows.add(withClass(bag.relationalValue(BAG).get(deciding), bag.classValue()));
      }
    }
    Subject.FromRows<double[][]> scores =
        some -> {
          Instances singles = bags.stringFreeStructure();
          for (Instance row : withoutClass(some)) {
            Instances one = new Instances(inner, 1);
            one.add(row);
            double[] bag = {0, singles.attribute(BAG).addRelation(one), Utils.missingValue()};
            singles.add(new DenseInstance(1, bag));
          }
          return scores(model, singles);
        };
    return new Subject(
        name,
        rows,
        (note + " Each bag is shown as the row that decides it.").strip(),
        scores,
        Subjects::withoutClass,
        ModelPlanes.of(model),
        false);
  }

  private static Subject clusters(KernelClusterer model, Instances data, String note)
      throws Exception {
    List<String> names =
        IntStream.range(0, model.numberOfClusters()).mapToObj(c -> "cluster " + c).toList();
    Instances rows = withClass(data, new Attribute("cluster", names));
    for (Instance row : data) {
      Subject.checkStop();
      rows.add(withClass(row, model.clusterInstance(row)));
    }
    Subject.FromRows<double[][]> nearness =
        some -> {
          List<double[]> scores = new ArrayList<>();
          for (Instance row : withoutClass(some)) {
            Subject.checkStop();
            scores.add(Vectors.scaled(-1, model.decisionValues(row)));
          }
          return scores.toArray(double[][]::new);
        };
    return new Subject(
        model.getClass().getSimpleName(),
        rows,
        note,
        nearness,
        Subjects::withoutClass,
        ModelPlanes.of(model),
        true);
  }

  private static Instances withClass(Instances header, Attribute classes) {
    Instances longer = new Instances(header, 0);
    String name = classes.name();
    while (longer.attribute(name) != null) {
      name += "'";
    }
    longer.insertAttributeAt(classes.copy(name), longer.numAttributes());
    longer.setClassIndex(longer.numAttributes() - 1);
    return longer;
  }

  private static Instance withClass(Instance row, double label) {
    double[] values = Arrays.copyOf(row.toDoubleArray(), row.numAttributes() + 1);
    values[row.numAttributes()] = label;
    return row.copy(values);
  }

  private static List<Instance> withoutClass(Instances rows) {
    int count = rows.numAttributes() - 1;
    return rows.stream()
        .<Instance>map(row -> new DenseInstance(1, Arrays.copyOf(row.toDoubleArray(), count)))
        .toList();
  }
}
