package twinsvm.math.loops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static twinsvm.testing.Close.assertClose;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import twinsvm.math.Products;
import twinsvm.math.Vectors;

/** The plain and the vector loops meet one contract, and agree to the last bit. */
class LoopsTest {
  private final Random random = new Random(1);

  @ParameterizedTest
  @CsvSource({"1,1,1", "4,3,16", "9,300,37", "50,7,129", "13,48,8"})
  void productsAgreeWithEjml(int rows, int depth, int length) {
    double[][] a = doubles(rows, depth);
    double[][] b = doubles(depth, length);
    double[][] start = doubles(rows, length);
    SimpleMatrix expected =
        new SimpleMatrix(a).mult(new SimpleMatrix(b)).plus(new SimpleMatrix(start));
    double[][] found =
        underBoth(
            loops -> {
              double[][] out = new SimpleMatrix(start).toArray2();
              loops.multiply(out, a, b, rows, depth, length);
              return out;
            });
    assertClose(expected.toArray2(), found, 1e-12);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 8, 23, 50})
  void theRowsOfATriangleAreUpdatedAsFarAsTheyReach(int size) {
    double[][] a = doubles(size, 5);
    double[][] b = doubles(5, size);
    double[][] expected = new SimpleMatrix(a).mult(new SimpleMatrix(b)).toArray2();
    double[][] lower =
        underBoth(
            loops -> {
              double[][] out = Products.triangle(size);
              loops.multiply(out, a, b, size, 5, size);
              return out;
            });
    for (int i = 0; i < size; i++) {
      assertClose(Arrays.copyOf(expected[i], i + 1), Arrays.copyOf(lower[i], i + 1), 1e-12);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "GAUSSIAN,false,71,150",
    "GAUSSIAN,true,71,150",
    "MATERN,false,1,3",
    "BLEND,false,5,40",
    "LAPLACE,true,6,64"
  })
  void kernelValuesAndTheirSumsMatchTheDefinition(
      Profile named, boolean sparse, int size, int width) {
    RadialProfile profile = named.profile;
    int[] used = sparse ? new int[] {1, 4, 5} : Vectors.range(0, 7);
    int[][] indices = new int[size][];
    Arrays.fill(indices, used);
    FloatRows rows =
        new FloatRows(floats(size, used.length), sparse ? indices : null, floats(1, size)[0]);
    FloatColumns columns = new FloatColumns(floats(7, width), floats(1, width)[0]);
    float[][] weights = floats(4, size);
    Arrays.fill(weights[2], 0);
    Arrays.fill(weights[3], 0, size / 2, 0);
    float[][] values =
        underBoth(
            loops -> {
              float[][] out = new float[size][width];
              loops.fill(profile, rows, columns, out);
              return out;
            });
    float[][] sums =
        underBoth(
            loops -> {
              float[][] out = new float[4][width];
              loops.addSums(profile, rows, columns, weights, out);
              return out;
            });
    double[][] expected = new double[size][width];
    for (int k = 0; k < size; k++) {
      for (int j = 0; j < width; j++) {
        double sum = rows.terms()[k] + columns.terms()[j];
        for (int e = 0; e < used.length; e++) {
          sum += rows.values()[k][e] * columns.transposed()[used[e]][j];
        }
        expected[k][j] = named.exact.applyAsDouble(sum / profile.floatScale());
      }
    }
    assertClose(expected, new SimpleMatrix(values).toArray2(), 3e-6);
    assertClose(
        new SimpleMatrix(weights).mult(new SimpleMatrix(expected)).toArray2(),
        new SimpleMatrix(sums).toArray2(),
        1e-5);
  }

  @ParameterizedTest
  @EnumSource(Profile.class)
  void profilesMatchExpOverTheWholeRange(Profile named) {
    RadialProfile profile = named.profile;
    double[] x = IntStream.range(0, 4000).mapToDouble(k -> -Math.pow(1.02, k - 1000)).toArray();
    double[] expected = Arrays.stream(x).map(v -> named.exact.applyAsDouble(-0.7 * v)).toArray();
    float[] single = new float[x.length];
    IntStream.range(0, x.length)
        .forEach(k -> single[k] = (float) (-0.7 * x[k] * profile.floatScale()));
    profile.apply(x, 0.7, x.length);
    profile.apply(single, x.length);
    boolean gaussian = named == Profile.GAUSSIAN;
    // Matern multiplies the error of exp by 1 + r.
    assertClose(expected, x, gaussian ? 1e-13 : 1e-12);
    assertClose(
        expected,
        IntStream.range(0, x.length).mapToDouble(k -> single[k]).toArray(),
        gaussian ? 2e-6 : 1e-5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"RowSums", "FloatRowSums"})
  void theHotLoopsAreTooLongToInline(String name) {
    StringWriter listing = new StringWriter();
    PrintWriter out = new PrintWriter(listing);
    String file = Loops.class.getResource(name + ".class").toString();
    ToolProvider.findFirst("javap").orElseThrow().run(out, out, "-p", "-c", file);
    for (String method : new String[] {"addFour", "addThreeTwice"}) {
      Matcher end =
          Pattern.compile("(?s)void " + method + "\\(.*?(\\d+): return")
              .matcher(listing.toString());
      assertThat(end.find()).isTrue();
      assertThat(Integer.parseInt(end.group(1))).as(method).isGreaterThan(325);
    }
  }

  private static <T> T[] underBoth(Function<Loops, T[]> work) {
    assumeTrue(Fma.IN_HARDWARE, "The vector loops need fused multiply-add");
    T[] plain = work.apply(new PlainLoops());
    assertThat(work.apply(VectorModule.loops().orElseThrow())).isEqualTo(plain);
    return plain;
  }

  @SuppressWarnings("ImmutableEnumChecker")
  enum Profile {
    GAUSSIAN(RadialProfile.GAUSSIAN, s -> Math.exp(-s)),
    MATERN(RadialProfile.MATERN, s -> (1 + Math.sqrt(3 * s)) * Math.exp(-Math.sqrt(3 * s))),
    BLEND(
        RadialProfile.blend(0.4), s -> (1 + 0.4 * Math.sqrt(3 * s)) * Math.exp(-Math.sqrt(3 * s))),
    LAPLACE(RadialProfile.LAPLACE, s -> Math.exp(-Math.sqrt(s)));

    final RadialProfile profile;
    final DoubleUnaryOperator exact;

    Profile(RadialProfile profile, DoubleUnaryOperator exact) {
      this.profile = profile;
      this.exact = exact;
    }
  }

  private double[][] doubles(int rows, int columns) {
    double[][] values = new double[rows][];
    Arrays.setAll(values, i -> random.doubles(columns, -1, 1).toArray());
    return values;
  }

  private float[][] floats(int rows, int columns) {
    float[][] values = new float[rows][columns];
    for (float[] row : values) {
      for (int j = 0; j < columns; j++) {
        row[j] = random.nextFloat() / 16;
      }
    }
    return values;
  }
}
