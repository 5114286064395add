package twinsvm.gui;

import java.util.Arrays;
import java.util.List;
import twinsvm.bridge.ModelPlanes;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/**
 * A model of any kind as the pictures see it: flat rows with a class, scores and planes.
 *
 * @param rows those to show; a clusterer's have their cluster as the class
 * @param note what a reader must know about those rows; it may be empty
 * @param scores for each row a score per class, whose first largest wins, or the one prediction
 * @param planeInputs the rows as the planes read them, which differs behind a filter
 * @param planes none for a model that has no planes of ours
 */
record Subject(
    String name,
    Instances rows,
    String note,
    FromRows<double[][]> scores,
    FromRows<List<Instance>> planeInputs,
    List<ModelPlanes> planes,
    boolean isClustering) {

  /** Something that the model works out from rows. */
  interface FromRows<T> {
    T of(Instances rows) throws Exception;
  }

  boolean isRegression() {
    return rows.classAttribute().isNumeric();
  }

  /** The predicted class or value of each row that is shown. */
  double[] predictions() throws Exception {
    return predictions(scores.of(rows));
  }

  double[] predictions(double[][] byRow) {
    return Arrays.stream(byRow)
        .mapToDouble(row -> isRegression() ? row[0] : Utils.maxIndex(row))
        .toArray();
  }

  double[] actual() {
    return rows.attributeToDoubleArray(rows.classIndex());
  }

  /** An unlabelled row has its prediction. */
  double[] actualOrPredicted() throws Exception {
    double[] values = actual();
    if (Arrays.stream(values).anyMatch(Double::isNaN)) {
      double[] predicted = predictions();
      Arrays.setAll(values, i -> Double.isNaN(values[i]) ? predicted[i] : values[i]);
    }
    return values;
  }

  /** The planes' values, row by row. */
  double[][] values(ModelPlanes some, Instances at) throws Exception {
    return some.values(planeInputs.of(at));
  }

  String label(int index) {
    return index == ModelPlanes.REST
        ? "the rest"
        : Style.text(rows.classAttribute().value(index), 30);
  }

  /** The two classes that these planes tell apart. */
  String pair(ModelPlanes some) {
    return label(some.first()) + " against " + label(some.second());
  }

  /** The name of a plane, which is numbered as in the model's text. */
  String plane(ModelPlanes some, int index) {
    if (isRegression()) {
      return some.count() == 1 ? "prediction" : index == 0 ? "lower bound f1" : "upper bound f2";
    }
    return some.count() == 1
        ? "the plane"
        : "plane "
            + some.number(index)
            + " ("
            + label(index == 0 ? some.first() : some.second())
            + ")";
  }

  static void checkStop() throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException("Stopped");
    }
  }

  static double[] column(double[][] rows, int index) {
    return Arrays.stream(rows).mapToDouble(row -> row[index]).toArray();
  }
}
