package twinsvm.bridge;

import java.util.ArrayList;
import java.util.stream.IntStream;
import twinsvm.bridge.inputs.Characters;
import twinsvm.bridge.inputs.KernelInput;
import twinsvm.data.Rows;
import twinsvm.kernel.KernelFunction;
import twinsvm.kernel.Tile;
import weka.classifiers.functions.supportVector.CachedKernel;
import weka.classifiers.functions.supportVector.Kernel;
import weka.classifiers.functions.supportVector.StringKernel;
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
      } else if (template instanceof StringKernel strings) {
        strings.setCacheSize(1);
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
    Instances data = header(columns.width());
    for (int j = 0; j < columns.size(); j++) {
      data.add(instance(columns, j, data));
    }
    try {
      Kernel built = Kernel.makeCopy(template);
      if (KernelInput.of(built) == KernelInput.NUMBERS) {
        built.getCapabilities().testWithFail(data.attribute(0));
      }
      built.buildKernel(data);
      return new BuiltTile(built, data);
    } catch (Exception e) {
      throw failure(template, e);
    }
  }

  private Instances header(int width) {
    ArrayList<Attribute> attributes = new ArrayList<>();
    if (KernelInput.of(template) == KernelInput.TEXT) {
      attributes.add(new Attribute("text", true));
    } else {
      IntStream.range(0, width).forEach(j -> attributes.add(new Attribute("x" + j)));
    }
    // Kernels expect a class attribute, which they skip.
    attributes.add(new Attribute("class"));
    Instances header = new Instances("encoded", attributes, 0);
    header.setClassIndex(attributes.size() - 1);
    return header;
  }

  /** A text is added to the header's own. */
  private static Instance instance(Rows rows, int row, Instances header) {
    double[] values = new double[header.numAttributes()];
    if (header.attribute(0).isString()) {
      values[0] = header.attribute(0).addStringValue(Characters.text(rows, row));
    } else {
      rows.copyCentred(row, values);
    }
    Instance instance = new DenseInstance(1, values);
    instance.setDataset(header);
    return instance;
  }

  private static IllegalArgumentException failure(Kernel kernel, Exception cause) {
    return new IllegalArgumentException(
        "The kernel (-K) "
            + kernel.getClass().getSimpleName()
            + " failed on the encoded rows: "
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
      Instances header = data.attribute(0).isString() ? data.stringFreeStructure() : data;
      try {
        for (int k = 0; k < count; k++) {
          Instance row = instance(rows, which[first + k], header);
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
