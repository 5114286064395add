package twinsvm.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import twinsvm.math.Vectors;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SparseInstance;

/** Generated data. Every size has the same distribution and the same first test rows. */
public final class Synthetic {
  private static final int TEST_ROWS = 10_000;
  private static final int CENTRES = 100;
  private static final int DIMENSIONS = 32;

  private Synthetic() {}

  /** 100 Gaussian clusters in 32 dimensions, each labelled by a noisy plane. */
  public static Split.Source clusters(int rows) {
    return clusters(rows, TEST_ROWS);
  }

  public static Split.Source clusters(int rows, int testRows) {
    return () -> split(DIMENSIONS, rows, testRows, clusterRows());
  }

  /** Uniform rows in a cube of 4 dimensions, labelled by a ball that holds about half of them. */
  public static Split.Source ball(int rows) {
    return () ->
        split(
            4,
            rows,
            TEST_ROWS,
            random -> {
              double[] row = Arrays.copyOf(random.doubles(4, -1, 1).toArray(), 5);
              row[4] = Vectors.dot(row, row) < 1.28 ? 0 : 1;
              return new DenseInstance(1, row);
            });
  }

  /**
   * Six columns from Student's t with 3 degrees of freedom, labelled by the length of the first
   * three: in two classes, or in six that hold from 78 % down to 0.1 % of the rows.
   */
  public static Split.Source heavyTails(int rows, boolean sixClasses) {
    double[] cuts =
        sixClasses ? new double[] {3.002, 4.647, 8.861, 11.95, 18.87} : new double[] {2};
    List<String> labels =
        IntStream.rangeClosed(0, cuts.length).mapToObj(k -> "shell " + k).toList();
    return () -> split(6, labels, rows, TEST_ROWS, random -> heavyRow(random, cuts));
  }

  private static Instance heavyRow(SplittableRandom random, double[] cuts) {
    double[] row = new double[7];
    for (int j = 0; j < 6; j++) {
      row[j] = random.nextGaussian() * Math.sqrt(3) / Vectors.norm(gaussians(random, 3));
    }
    double length = Math.sqrt(Vectors.dot(row, row, 3));
    row[6] = (double) Arrays.stream(cuts).filter(cut -> length > cut).count();
    return new DenseInstance(1, row);
  }

  /**
   * The cluster data with a numeric class: its label, plus a wave along two attributes, plus noise.
   */
  public static Split.Source clusterSurface(int rows) {
    return () -> {
      Function<SplittableRandom, Instance> clusters = clusterRows();
      return split(
          DIMENSIONS,
          List.of(),
          rows,
          TEST_ROWS,
          random -> {
            Instance row = clusters.apply(random);
            double wave = Math.sin(row.value(0)) * Math.cos(row.value(1) / 2);
            row.setValue(
                DIMENSIONS, 2 * row.value(DIMENSIONS) + wave + 0.1 * random.nextGaussian());
            return row;
          });
    };
  }

  /** Rows of length about 1 with 50 positive entries, labelled by a noisy plane. */
  public static Split.Source sparse(int rows, int columns) {
    return () -> {
      double[] plane = gaussians(new SplittableRandom(1), columns);
      return split(
          columns,
          rows,
          TEST_ROWS,
          random -> {
            int[] used = random.ints(0, columns).distinct().limit(50).sorted().toArray();
            double[] values = random.doubles(51, 0.05, 0.22).toArray();
            double score = Vectors.dot(Vectors.select(plane, used), values);
            values[50] = score + 0.1 * random.nextGaussian() > 0 ? 0 : 1;
            int[] indices = Arrays.copyOf(used, 51);
            indices[50] = columns;
            return new SparseInstance(1, values, indices, columns + 1);
          });
    };
  }

  static Function<SplittableRandom, Instance> clusterRows() {
    SplittableRandom layout = new SplittableRandom(1);
    double[] plane = gaussians(layout, DIMENSIONS);
    double[][] centres = new double[CENTRES][];
    double[][] spreads = new double[CENTRES][];
    double[] labels = new double[CENTRES];
    for (int c = 0; c < CENTRES; c++) {
      centres[c] = gaussians(layout, DIMENSIONS);
      spreads[c] = layout.doubles(DIMENSIONS, 1, 1.8).toArray();
      double score = Vectors.dot(centres[c], plane) / Math.sqrt(DIMENSIONS);
      labels[c] = score + layout.nextGaussian() > 0 ? 0 : 1;
    }
    return random -> {
      int c = random.nextInt(CENTRES);
      double[] row = new double[DIMENSIONS + 1];
      for (int j = 0; j < DIMENSIONS; j++) {
        row[j] = centres[c][j] + spreads[c][j] * random.nextGaussian();
      }
      row[DIMENSIONS] = labels[c];
      return new DenseInstance(1, row);
    };
  }

  private static double[] gaussians(SplittableRandom random, int count) {
    double[] values = new double[count];
    Arrays.setAll(values, j -> random.nextGaussian());
    return values;
  }

  private static Split split(
      int columns, int rows, int testRows, Function<SplittableRandom, Instance> draw) {
    return split(columns, List.of("positive", "negative"), rows, testRows, draw);
  }

  private static Split split(
      int columns,
      List<String> labels,
      int rows,
      int testRows,
      Function<SplittableRandom, Instance> draw) {
    return new Split(
        rows(columns, labels, rows, 2, draw), rows(columns, labels, testRows, 3, draw));
  }

  private static Instances rows(
      int columns,
      List<String> labels,
      int count,
      long seed,
      Function<SplittableRandom, Instance> draw) {
    ArrayList<Attribute> attributes = new ArrayList<>();
    for (int j = 0; j < columns; j++) {
      attributes.add(new Attribute("x" + j));
    }
    attributes.add(labels.isEmpty() ? new Attribute("target") : new Attribute("class", labels));
    Instances data = new Instances("synthetic", attributes, count);
    data.setClassIndex(columns);
    SplittableRandom random = new SplittableRandom(seed);
    for (int i = 0; i < count; i++) {
      data.add(draw.apply(random));
    }
    return data;
  }
}
