package twinsvm.bridge;

import java.io.Serializable;
import java.util.List;
import java.util.function.BiFunction;
import twinsvm.data.Rows;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.solver.Report;
import twinsvm.solver.dispatch.Workspace;
import weka.core.Instance;

/**
 * What every saved model holds beside its planes.
 *
 * @param format the version of the saved form
 * @param kernel the kernel in words
 */
record Fitted(int format, Encoding encoding, String kernel, int trainingRows, Report report)
    implements Serializable {
  private static final long serialVersionUID = 1;

  static final int FORMAT = 1;

  /** Rows encoded at a time for each thread, which bounds the memory of a batch. */
  private static final int ROWS_PER_THREAD = 2048;

  /** A block this many times smaller than the model adds little to its memory. */
  private static final int KEPT_PER_BLOCK_ROW = 32;

  Fitted {
    if (format > FORMAT) {
      throw new IllegalArgumentException(
          "This model has format "
              + format
              + ", from a later twinSVM than this one. Update the package to open it.");
    }
  }

  /** Call it after the fit, when the report is complete. */
  static Fitted of(Training training) {
    return of(training.encoding(), training.rows().size(), training.work());
  }

  static Fitted of(Encoding encoding, int rows, Workspace work) {
    return new Fitted(
        FORMAT, encoding, work.settings().kernel().describe(), rows, work.log().report());
  }

  /** Refuses a row's scores if they have overflowed. */
  static void requireFinite(double[] scores) {
    if (!Double.isFinite(Vectors.sum(scores))) {
      throw new IllegalArgumentException(
          "A row's attribute values are so large that its score overflows. Correct that row.");
    }
  }

  /** Encodes the instances a block at a time, and gathers one result per instance. */
  double[][] predict(
      List<Instance> instances, int threads, BiFunction<Rows, Workers, double[][]> model)
      throws InterruptedException {
    return predict(instances, threads, 0, model);
  }

  /** The same in blocks that grow with the rows that a model keeps, so each cell gets enough. */
  double[][] predict(
      List<Instance> instances,
      int threads,
      int rowsKept,
      BiFunction<Rows, Workers, double[][]> model)
      throws InterruptedException {
    return Training.stoppable(
        () -> {
          Workers workers = new Workers(instances.size() == 1 ? 1 : threads);
          double[][] results = new double[instances.size()][];
          int block =
              Math.max(
                  ROWS_PER_THREAD * Math.min(16, workers.threads()), rowsKept / KEPT_PER_BLOCK_ROW);
          for (int from = 0; from < results.length; from += block) {
            List<Instance> some = instances.subList(from, Math.min(results.length, from + block));
            double[][] part = model.apply(encoding.encode(some, workers), workers);
            System.arraycopy(part, 0, results, from, part.length);
          }
          return results;
        });
  }
}
