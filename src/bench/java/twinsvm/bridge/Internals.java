package twinsvm.bridge;

import twinsvm.data.LabelledRows;
import twinsvm.data.Rows;
import twinsvm.data.Scaling;
import twinsvm.kernel.Polynomial;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.solver.dispatch.Workspace;
import weka.classifiers.Classifier;
import weka.core.Instances;

/** Lends the benchmarks the steps of training that the schemes keep to themselves. */
public final class Internals {
  private Internals() {}

  /** The schemes' own encoding, so that the peers get the same numbers. */
  public static Encoding encoding(Instances data, Scaling scaling) {
    boolean[] inputs = Training.Use.of(data, false, false).inputs();
    return new EncodingPlan(data.stringFreeStructure(), inputs, scaling, false)
        .fit(data, Vectors.filled(data.size(), 1), new Workers(0));
  }

  /** Encodes two-class data, and returns the work of solving a linear scheme's problems on it. */
  public static Runnable solving(Classifier linear, Instances data) {
    KernelClassifier scheme = (KernelClassifier) linear;
    Workers workers = new Workers(0);
    Rows rows = encoding(data, scheme.getScaling()).encode(data, workers);
    int[] labels = data.stream().mapToInt(row -> (int) row.classValue()).toArray();
    LabelledRows labelled = new LabelledRows(rows, Vectors.filled(rows.size(), 1), labels, 2);
    Workspace.Settings settings = new Workspace.Settings(Polynomial.LINEAR, 0, 0, 1);
    Workspace work = new Workspace(settings, rows.size(), workers, message -> {});
    return () -> scheme.method().fit(labelled.againstRest(0), work);
  }
}
