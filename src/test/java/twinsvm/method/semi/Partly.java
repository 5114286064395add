package twinsvm.method.semi;

import java.util.Arrays;
import java.util.Random;
import twinsvm.bridge.KernelClassifier;
import twinsvm.data.LabelledRows;
import twinsvm.data.Rows;
import twinsvm.data.TwoClasses;
import twinsvm.kernel.KernelFunction;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.solver.Progress;
import twinsvm.solver.dispatch.Workspace;
import twinsvm.testing.Data;
import twinsvm.testing.Schemes;
import weka.classifiers.Evaluation;
import weka.core.Instance;
import weka.core.Instances;

/** Partly labelled data for the tests. */
final class Partly {
  private Partly() {}

  /** A copy in which only the first rows keep their class. */
  static Instances labelled(Instances data, int count) {
    Instances copy = new Instances(data);
    copy.stream().skip(count).forEach(Instance::setClassMissing);
    return copy;
  }

  /** Two interlocking half circles, whose rows take turns. */
  static Instances moons(int rows, long seed) {
    Random random = new Random(seed);
    double[][] values = new double[rows][];
    for (int i = 0; i < rows; i++) {
      double angle = Math.PI * random.nextDouble();
      double x = i % 2 == 0 ? Math.cos(angle) : 1 - Math.cos(angle);
      double y = i % 2 == 0 ? Math.sin(angle) : 0.5 - Math.sin(angle);
      values[i] =
          new double[] {x + 0.1 * random.nextGaussian(), y + 0.1 * random.nextGaussian(), i % 2};
    }
    return Data.of(2, values);
  }

  /** The first decision value of each row. */
  static double[] scores(KernelClassifier scheme, Instances data) throws Exception {
    return Arrays.stream(Schemes.values(scheme, data)).mapToDouble(values -> values[0]).toArray();
  }

  static double accuracy(KernelClassifier scheme, Instances test) throws Exception {
    Evaluation evaluation = new Evaluation(test);
    evaluation.evaluateModel(scheme, test);
    return evaluation.pctCorrect();
  }

  static Workspace workspace(KernelFunction kernel) {
    return new Workspace(
        new Workspace.Settings(kernel, -1, 0, 1), 100, new Workers(2), Progress.SILENT);
  }

  /** The first rows are labelled, with classes that take turns. */
  static TwoClasses classes(Rows rows, int labelled) {
    int[] labels = new int[rows.size()];
    Arrays.setAll(labels, i -> i < labelled ? i % 2 : LabelledRows.UNLABELLED);
    return new LabelledRows(rows, Vectors.filled(labels.length, 1), labels, 2).againstRest(0);
  }
}
