package twinsvm.bridge;

import java.util.ArrayList;
import twinsvm.data.Rows;
import twinsvm.kernel.KernelFunction;
import twinsvm.kernel.Tile;
import weka.classifiers.functions.supportVector.CachedKernel;
import weka.classifiers.functions.supportVector.Kernel;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/** Any Weka kernel, evaluated a pair of rows at a time. The template itself is never built. */
record WekaKernel(Kernel template) implements KernelFunction {
  private static final long serialVersionUID = 1;

  static WekaKernel of(Kernel kernel) {
    try {
      Kernel template = Kernel.makeCopy(kernel);
      if (template instanceof CachedKernel cached) {
        cached.setCacheSize(-1);
      }
      return new WekaKernel(template);
    } catch (Exception e) {
      throw failure(kernel, e);
    }
  }

  @Override
  public String describe() {
    return Utils.toCommandLine(template);
  }

  @Override
  public Tile tile(Rows columns) {
    ArrayList<Attribute> attributes = new ArrayList<>();
    for (int j = 0; j <= columns.width(); j++) {
      attributes.add(new Attribute("x" + j));
    }
    // Kernels expect a class attribute, which they skip.
    Instances data = new Instances("encoded", attributes, columns.size());
    data.setClassIndex(columns.width());
    for (int j = 0; j < columns.size(); j++) {
      data.add(instance(columns, j, data));
    }
    try {
      Kernel built = Kernel.makeCopy(template);
      built.getCapabilities().testWithFail(data.attribute(0));
      built.buildKernel(data);
      return new BuiltTile(built, data);
    } catch (Exception e) {
      throw failure(template, e);
    }
  }

  private static Instance instance(Rows rows, int row, Instances header) {
    double[] values = new double[rows.width() + 1];
    rows.copyCentred(row, values);
    Instance instance = new DenseInstance(1, values);
    instance.setDataset(header);
    return instance;
  }

  private static IllegalArgumentException failure(Kernel kernel, Exception cause) {
    return new IllegalArgumentException(
        "The kernel (-K) "
            + kernel.getClass().getSimpleName()
            + " failed on the encoded numbers: "
            + cause.getMessage()
            + " Check its options, or choose another kernel.",
        cause);
  }

  private record BuiltTile(Kernel kernel, Instances data) implements Tile {
    @Override
    public int width() {
      return data.size();
    }

    /** Weka's kernels are not thread-safe. */
    @Override
    public synchronized void fill(Rows rows, int[] which, int first, int count, double[][] out) {
      try {
        for (int k = 0; k < count; k++) {
          Instance row = instance(rows, which[first + k], data);
          for (int j = 0; j < width(); j++) {
            out[k][j] = kernel.eval(-1, j, row);
            if (!Double.isFinite(out[k][j])) {
              throw new ArithmeticException("It gave " + out[k][j] + ".");
            }
          }
        }
      } catch (Exception e) {
        throw failure(kernel, e);
      }
    }
  }
}
