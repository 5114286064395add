package twinsvm.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import twinsvm.bridge.KernelRegressor;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;

/** Seeded data with numeric targets, and regressors trained on it. */
public final class Numeric {
  private Numeric() {}

  /** Attributes x0, x1 and so on, of which the last is the class. */
  public static Instances of(double[]... rows) {
    ArrayList<Attribute> attributes = new ArrayList<>();
    for (int a = 0; a < rows[0].length; a++) {
      attributes.add(new Attribute("x" + a));
    }
    Instances data = new Instances("numeric", attributes, rows.length);
    data.setClassIndex(attributes.size() - 1);
    Arrays.stream(rows).forEach(row -> data.add(new DenseInstance(1, row)));
    return data;
  }

  /** Three inputs, and then targets that each follow an input and the target before. */
  public static Instances chained(int size, int targets, long seed) {
    Random random = new Random(seed);
    double[][] rows = new double[size][3 + targets];
    for (double[] row : rows) {
      for (int a = 0; a < row.length; a++) {
        row[a] =
            a < 3
                ? random.nextGaussian()
                : Math.sin(row[a % 3]) + row[a - 1] + 0.2 * random.nextGaussian();
      }
    }
    return of(rows);
  }

  /** The inputs of {@link Data#mixed}, with a class that is far from 0 and follows two of them. */
  public static Instances mixed(int size, long seed) {
    Random random = new Random(seed);
    Instances data = Data.mixed(size, seed);
    int last = data.classIndex();
    data.setClassIndex(-1);
    data.replaceAttributeAt(new Attribute("y"), last);
    data.setClassIndex(last);
    for (Instance row : data) {
      double signal = (row.isMissing(0) ? 1 : row.value(0)) + (row.value(2) == 1 ? 1 : 0);
      row.setClassValue(50 + 10 * signal + random.nextGaussian());
    }
    return data;
  }

  public static <T extends KernelRegressor> T train(Class<T> type, String options, Instances data)
      throws Exception {
    T scheme = Schemes.create(type, options);
    scheme.buildClassifier(data);
    return scheme;
  }

  /** The prediction of the class for every row. */
  public static double[] predictions(KernelRegressor scheme, Instances data) throws Exception {
    return column(scheme.distributionsForInstances(data), 0);
  }

  public static double[] column(double[][] rows, int index) {
    return Arrays.stream(rows).mapToDouble(row -> row[index]).toArray();
  }

  /** A copy of the data with a change to every row. */
  public static Instances changed(Instances data, Consumer<Instance> change) {
    Instances copy = new Instances(data);
    copy.forEach(change);
    return copy;
  }
}
