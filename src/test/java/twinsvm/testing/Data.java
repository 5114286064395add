package twinsvm.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import twinsvm.data.Rows;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SparseInstance;
import weka.core.Utils;
import weka.core.converters.ConverterUtils.DataSource;

/** Seeded data for tests. */
public final class Data {
  private Data() {}

  /** Numeric attributes and a class, with no rows. */
  public static Instances header(int attributes, int classes) {
    ArrayList<Attribute> list = new ArrayList<>();
    for (int a = 0; a < attributes; a++) {
      list.add(new Attribute("x" + a));
    }
    list.add(new Attribute("class", IntStream.range(0, classes).mapToObj(c -> "c" + c).toList()));
    Instances data = new Instances("test", list, 0);
    data.setClassIndex(attributes);
    return data;
  }

  /** Rows whose last value is the class index. */
  public static Instances of(int classes, double[]... rows) {
    Instances data = header(rows[0].length - 1, classes);
    for (double[] row : rows) {
      data.add(new DenseInstance(1, row));
    }
    return data;
  }

  /** Overlapping Gaussian classes: class c is moved along attribute c. Classes take turns. */
  public static Instances blobs(int rows, int attributes, int classes, long seed) {
    Random random = new Random(seed);
    Instances data = header(attributes, classes);
    for (int i = 0; i < rows; i++) {
      double[] row = new double[attributes + 1];
      for (int a = 0; a < attributes; a++) {
        row[a] = random.nextGaussian() + (a == i % classes ? 2.5 : 0);
      }
      row[attributes] = i % classes;
      data.add(new DenseInstance(1, row));
    }
    return data;
  }

  /** Two overlapping classes, the first with about the given share of the rows. */
  public static Instances imbalanced(int rows, double share, long seed) {
    Random random = new Random(seed);
    Instances data = header(3, 2);
    for (int i = 0; i < rows; i++) {
      boolean rare = i < share * rows;
      double x = random.nextGaussian() + (rare ? 1.5 : 0);
      double[] row = {x, random.nextGaussian(), random.nextGaussian(), rare ? 0 : 1};
      data.add(new DenseInstance(1, row));
    }
    return data;
  }

  /** Two classes with nominal attributes, missing values, and columns that are mostly 0. */
  public static Instances mixed(int rows, long seed) {
    Random random = new Random(seed);
    Instances data = blobs(rows, 8, 2, seed);
    data.insertAttributeAt(new Attribute("colour", List.of("red", "green", "blue")), 2);
    data.insertAttributeAt(new Attribute("flag", List.of("no", "yes")), 3);
    for (Instance row : data) {
      row.setValue(2, random.nextInt(3));
      row.setValue(3, random.nextInt(2));
      for (int a = 4; a < 10; a++) {
        row.setValue(a, random.nextInt(5) == 0 ? 3 + row.value(a) : 0);
      }
      if (random.nextInt(6) == 0) {
        row.setValue(random.nextInt(6), Utils.missingValue());
      }
    }
    return data;
  }

  public static Instances sparse(Instances data) {
    Instances copy = new Instances(data, 0);
    data.forEach(row -> copy.add(new SparseInstance(row)));
    return copy;
  }

  /** The same rows with the two classes exchanged. */
  public static Instances swapped(Instances data) {
    Instances copy = new Instances(data);
    copy.forEach(row -> row.setClassValue(1 - row.classValue()));
    return copy;
  }

  /** A file under src/test/resources/reference, with its last attribute as the class. */
  public static Instances reference(String path) throws Exception {
    Instances data = DataSource.read("src/test/resources/reference/" + path);
    data.setClassIndex(data.numAttributes() - 1);
    return data;
  }

  /** Random rows for the core: dense at a density of 1, else sparse around a random centre. */
  public static Rows rows(int size, int width, double density, long seed) {
    Random random = new Random(seed);
    double[][] values = new double[size][];
    int[][] indices = new int[size][];
    for (int i = 0; i < size; i++) {
      indices[i] = IntStream.range(0, width).filter(j -> random.nextDouble() < density).toArray();
      values[i] = random.doubles(indices[i].length, -1.5, 1.5).toArray();
    }
    return density == 1
        ? Rows.dense(values, width)
        : Rows.sparse(values, indices, random.doubles(width, -0.1, 0.1).toArray());
  }

  /** The rows that are meant, centre taken off. */
  public static double[][] expanded(Rows rows) {
    double[][] result = new double[rows.size()][rows.width()];
    for (int i = 0; i < result.length; i++) {
      rows.copyCentred(i, result[i]);
    }
    return result;
  }
}
