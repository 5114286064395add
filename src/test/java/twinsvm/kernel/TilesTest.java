package twinsvm.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static twinsvm.testing.Close.assertClose;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import twinsvm.data.Rows;
import twinsvm.kernel.features.Features;
import twinsvm.kernel.features.LinearFeatures;
import twinsvm.kernel.features.NystromFeatures;
import twinsvm.kernel.features.SurfaceFeatures;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.testing.Data;
import twinsvm.testing.Schemes;
import weka.core.SerializationHelper;

/** Tiles and features against plain matrix algebra in EJML, across tile edges. */
class TilesTest {
  private static final int SIZE = Tile.WIDTH + 37;
  private final Workers workers = new Workers(2);
  private final double[] factors = new Random(3).doubles(SIZE, -1, 1).toArray();

  static Stream<Arguments> kernels() {
    List<KernelFunction> kernels =
        List.of(new Gaussian(0.3), Polynomial.LINEAR, new Polynomial(3, 1));
    return Stream.of(
            Data.rows(SIZE, 7, 1, 1), Data.rows(SIZE, 20, 0.3, 2), Data.rows(SIZE, 400, 0.01, 3))
        .flatMap(rows -> kernels.stream().map(kernel -> Arguments.of(kernel, rows)));
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void blocksProductsAndPlanesAgreeWithEjml(KernelFunction kernel, Rows rows) {
    SimpleMatrix expected = oracle(kernel, rows);
    KernelMatrix matrix = new KernelMatrix(kernel, rows, 1, workers, 0);
    assertClose(expected.toArray2(), matrix.block(Vectors.range(0, SIZE)), 1e-11);
    assertClose(expected.diag().getDDRM().data, matrix.diagonal(), 1e-11);

    double[] product = expected.mult(new SimpleMatrix(factors)).getDDRM().data;
    assertClose(product, matrix.times(factors), 1e-9);
    double[][] rough = new double[3][SIZE];
    matrix
        .updater(1)
        .add(Vectors.range(0, SIZE), new double[][] {factors, factors, factors}, rough);
    assertClose(new double[][] {product, product, product}, rough, 1e-4);

    PlaneSet plane = PlaneSet.of(List.of(KernelPlane.of(kernel, rows, factors, 0)));
    assertClose(product, new SimpleMatrix(plane.values(rows, workers)).getDDRM().data, 1e-9);
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void featuresAreConsistentWhetherCachedOrNot(KernelFunction kernel, Rows rows) {
    int[] landmarks = Vectors.sample(SIZE, 41, 1);
    for (long cache : new long[] {0, 100_000, Long.MAX_VALUE}) {
      KernelMatrix matrix = new KernelMatrix(kernel, rows, 0.5, workers, cache);
      checkSums(new SurfaceFeatures(matrix, landmarks, Vectors.filled(SIZE, 2)));
      checkSums(NystromFeatures.of(matrix, landmarks));
    }
    checkSums(new LinearFeatures(rows, 0.5, workers));
  }

  @Test
  void nystromFeaturesOfEveryRowReproduceTheKernel() {
    Rows rows = Data.rows(120, 2, 1, 4);
    KernelFunction kernel = new Gaussian(0.2);
    SimpleMatrix phi =
        explicit(
            NystromFeatures.of(
                new KernelMatrix(kernel, rows, 0, workers, 0), Vectors.range(0, 120)));
    assertClose(oracle(kernel, rows).toArray2(), phi.mult(phi.transpose()).toArray2(), 1e-8);
  }

  @Test
  void distancesFarFromTheOriginKeepTheirDigits() {
    Rows rows = Rows.dense(new double[][] {{1e9}, {1e9 + 1}, {0}}, 1);
    double[][] kernel =
        new KernelMatrix(new Gaussian(1), rows, 1, workers, 0).block(new int[] {0, 1, 2});
    assertClose(new double[] {1, Math.exp(-1), 0}, kernel[0], 1e-12);
  }

  @Test
  void singlePrecisionCopesWithAFewFarRows() {
    double[][] values = Data.expanded(Data.rows(SIZE, 3, 1, 5));
    values[3] = new double[] {1e25, 0, 0};
    values[4] = new double[] {0, 40, 0};
    values[5] = new double[] {0, 41, 0};
    values[6] = new double[] {0, 0, 20.3};
    values[7] = new double[] {0, 0, 19.9};
    KernelMatrix matrix = new KernelMatrix(new Gaussian(0.5), Rows.dense(values, 3), 1, workers, 0);
    ScoreUpdater updater = matrix.updater(1);
    assertThat(updater).isInstanceOf(FloatUpdater.class);
    KernelBlock.Sum sum = updater.block(Vectors.range(0, SIZE)).sum();
    for (int i = 0; i < SIZE; i++) {
      sum.addRow(i, factors[i]);
    }
    double[] product = new double[SIZE];
    sum.addTo(product);
    assertClose(matrix.times(factors), product, 1e-4);
    double[][] scores = new double[1][SIZE];
    updater.add(Vectors.range(0, SIZE), new double[][] {factors}, scores);
    assertClose(matrix.times(factors), scores[0], 1e-4);
  }

  @ParameterizedTest
  @MethodSource("radialKernels")
  void planesInSinglePrecisionAreCloseAndTheSameAloneAsInABatch(
      RadialKernel kernel, double density) {
    Rows drawn = Data.rows(1300, 12, density, 6);
    double[][] stored = new double[drawn.size()][];
    int[][] indices = new int[drawn.size()][];
    // One row in forty is far from the origin.
    Arrays.setAll(stored, i -> Vectors.scaled(i % 40 == 0 ? 50 : 1, drawn.values(i)));
    Arrays.setAll(indices, drawn::indices);
    Rows rows = drawn.like(stored, indices);
    List<Plane> exact = new ArrayList<>();
    List<Plane> rough = new ArrayList<>();
    for (int p = 0; p < 3; p++) {
      double[] coefficients = new Random(p).doubles(rows.size(), -1, 1).toArray();
      Arrays.fill(coefficients, 0, 400 * p, 0);
      KernelPlane plane = KernelPlane.of(kernel, rows, coefficients, p);
      exact.add(plane);
      rough.add(plane.withTolerance(1e-3));
    }
    PlaneSet planes = PlaneSet.of(rough);
    assertThat(planes).isInstanceOf(FloatPlanes.class);
    assertThat(PlaneSet.of(exact)).isInstanceOf(SharedBasis.class);
    double[][] batch = planes.values(rows, workers);
    assertClose(PlaneSet.of(exact).values(rows, workers), batch, 1e-3);
    for (int i = 0; i < rows.size(); i += 20) {
      assertThat(planes.values(rows.select(new int[] {i}), workers)[0]).isEqualTo(batch[i]);
    }
  }

  static Stream<Arguments> radialKernels() {
    return Stream.of(
        Arguments.of(new Gaussian(0.1), 1),
        Arguments.of(new Gaussian(0.3), 0.3),
        Arguments.of(new Matern(0.1), 1),
        Arguments.of(new Laplace(0.02), 1));
  }

  /** Never rewrite or delete the file. */
  @Test
  void savedRadialPlanesKeepTheirValues() throws Exception {
    Path file = Path.of("src/test/resources/kernels/radial-planes.model");
    if (Schemes.UPDATE && !Files.exists(file)) {
      Rows rows = Data.rows(8, 3, 1, 7);
      List<Object> contents = new ArrayList<>();
      for (RadialKernel kernel : List.of(new Matern(0.3), new Laplace(0.3))) {
        Plane plane =
            KernelPlane.of(kernel, rows, Arrays.copyOf(factors, 8), 1).withTolerance(1e-3);
        contents.addAll(List.of(plane, PlaneSet.of(List.of(plane)).values(rows, workers)));
      }
      Files.createDirectories(file.getParent());
      SerializationHelper.writeAll(file.toString(), contents.toArray());
    }
    Object[] saved = SerializationHelper.readAll(file.toString());
    assertThat(saved).hasSize(4);
    for (int k = 0; k < saved.length; k += 2) {
      KernelPlane plane = (KernelPlane) saved[k];
      assertClose(
          (double[][]) saved[k + 1],
          PlaneSet.of(List.of(plane)).values(plane.basis(), workers),
          1e-12);
    }
  }

  @Test
  void keptKernelRowsChangeNoBit() {
    Rows rows = Data.rows(SIZE, 30, 1, 5);
    double[][][] scores = new double[2][1][SIZE];
    for (int k = 0; k < 2; k++) {
      ScoreUpdater updater =
          new KernelMatrix(new Gaussian(0.03), rows, 1, workers, k * 10_000_000L).updater(1);
      for (int round = 0; round < 40; round++) {
        int[] which = Vectors.sample(SIZE, 301, round);
        updater.add(which, new double[][] {Vectors.select(factors, which)}, scores[k]);
      }
    }
    assertThat(scores[1]).isDeepEqualTo(scores[0]);
  }

  private void checkSums(Features features) {
    SimpleMatrix phi = explicit(features);
    double[] z = new Random(5).doubles(features.width(), -1, 1).toArray();
    double[] scores = phi.mult(new SimpleMatrix(z)).getDDRM().data;
    assertClose(scores, features.scores(z), 1e-8);
    double[][] predicted = PlaneSet.of(List.of(features.plane(z))).values(features.rows(), workers);
    assertClose(scores, new SimpleMatrix(predicted).getDDRM().data, 1e-8);
    assertClose(
        phi.transpose().mult(new SimpleMatrix(factors)).getDDRM().data,
        features.sum(factors),
        1e-8);
    double[][] gram = phi.transpose().mult(SimpleMatrix.diag(factors)).mult(phi).toArray2();
    double[][] lower = features.gram(factors);
    for (int i = 0; i < gram.length; i++) {
      assertClose(Arrays.copyOf(gram[i], i + 1), Arrays.copyOf(lower[i], i + 1), 1e-8);
    }
  }

  private static SimpleMatrix explicit(Features features) {
    double[][] phi = new double[features.rows().size()][features.width()];
    features.copyRows(Vectors.range(0, phi.length), 0, phi.length, phi);
    return new SimpleMatrix(phi);
  }

  private static SimpleMatrix oracle(KernelFunction kernel, Rows rows) {
    SimpleMatrix x = new SimpleMatrix(Data.expanded(rows));
    SimpleMatrix dots = x.mult(x.transpose());
    return dots.elementOp(
        (int i, int j, double dot) ->
            kernel instanceof Polynomial p
                ? Math.pow(dot + p.constant(), p.exponent())
                : Math.exp(
                    -((Gaussian) kernel).gamma() * (dots.get(i, i) + dots.get(j, j) - 2 * dot)));
  }
}
