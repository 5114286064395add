package twinsvm.bridge;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import twinsvm.bridge.report.StatusLine;
import twinsvm.data.Rows;
import twinsvm.kernel.RadialKernel;
import twinsvm.math.Workers;
import weka.classifiers.functions.supportVector.Kernel;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;

/** One of our radial kernels, fitted to some rows for a scheme of Weka's own, such as SMO. */
public final class StandaloneKernel implements Serializable {
  private static final long serialVersionUID = 1;

  private final Encoding encoding;
  private final RadialKernel function;
  private final Rows rows;

  /** A scheme asks about the same new row once for each of its support vectors. */
  private transient volatile @Nullable Query latest;

  private record Query(double[] given, Rows encoded) {}

  private StandaloneKernel(Training training, Instances data) {
    encoding = training.encoding();
    function = (RadialKernel) training.work().settings().kernel();
    rows = encoding.encode(data, training.work().workers());
  }

  /** The data must have rows, and the kernel must be radial. */
  public static StandaloneKernel fit(Kernel kernel, Instances data) throws InterruptedException {
    SharedOptions options = new SharedOptions();
    options.kernel = kernel;
    options.costsSuitWeights = true;
    return Training.run(
        data,
        Training.Use.of(data, true, true),
        options,
        new StatusLine(kernel.getClass().getSimpleName(), null),
        training -> new StandaloneKernel(training, data));
  }

  /** The kernel value of two rows of the data. */
  public double between(int row, int other) {
    return ofSquaredDistance(rows.squaredDistance(row, rows, other));
  }

  /** The kernel value of a new row and one of the data. */
  public double between(Instance row, int other) {
    double[] given = row.toDoubleArray();
    Query query = latest;
    if (query == null || !Arrays.equals(query.given, given)) {
      query = new Query(given, encoding.encode(List.of(withClass(row)), Workers.unattended()));
      latest = query;
    }
    return ofSquaredDistance(query.encoded.squaredDistance(0, rows, other));
  }

  /** KernelFilter takes the class out of the rows that it asks about. */
  private Instance withClass(Instance row) {
    Instances header = encoding.header();
    if (header.classIndex() < 0 || row.numAttributes() != header.numAttributes() - 1) {
      return row;
    }
    Instance whole = new DenseInstance(1, row.toDoubleArray());
    whole.insertAttributeAt(header.classIndex());
    return whole;
  }

  private double ofSquaredDistance(double squared) {
    double[] value = {squared};
    function.profile().apply(value, function.gamma(), 1);
    return value[0];
  }
}
