package twinsvm.method.twin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.simple.SimpleEVD;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import twinsvm.bridge.KernelClassifier;
import twinsvm.math.Vectors;
import twinsvm.testing.Data;
import twinsvm.testing.Numeric;
import twinsvm.testing.Schemes;
import weka.classifiers.twin.GeneralizedEigenvalueSVM;
import weka.core.Instance;
import weka.core.Instances;

/** The properties of GEPSVM. */
class GeneralizedEigenvalueTest {

  @Test
  void crossingLinesAreClassifiedExactly() throws Exception {
    Instances cross =
        Data.of(
            2,
            DoubleStream.of(-2, -1, 1, 2, 3)
                .boxed()
                .flatMap(t -> Stream.of(new double[] {t, t, 0}, new double[] {t, -t, 1}))
                .toArray(double[][]::new));
    KernelClassifier scheme =
        Schemes.train(GeneralizedEigenvalueSVM.class, "-c3 1e-6 -c4 1e-6 -N 2", cross);
    for (Instance row : cross) {
      assertThat(scheme.classifyInstance(row)).isEqualTo(row.classValue());
    }
  }

  /**
   * With 30 attributes there are fewer rows than columns, and the plane is sought in their span.
   */
  @ParameterizedTest
  @ValueSource(ints = {4, 30})
  void theRatioIsTheLeastThatEjmlFinds(int width) throws Exception {
    Instances data = Data.blobs(20, width, 2, 1);
    KernelClassifier scheme = Schemes.train(GeneralizedEigenvalueSVM.class, "-c3 2 -N 2", data);
    assertThat(scheme.toString()).contains("kept in the model: 0");
    SimpleMatrix[] sides = {
      SimpleMatrix.identity(width + 1).scale(2), new SimpleMatrix(width + 1, width + 1)
    };
    for (Instance row : data) {
      double[] features = row.toDoubleArray();
      features[width] = 1;
      SimpleMatrix phi = new SimpleMatrix(features);
      int side = (int) row.classValue();
      sides[side] = sides[side].plus(phi.mult(phi.transpose()));
    }
    SimpleEVD<SimpleMatrix> spectrum = sides[0].solve(sides[1]).eig();
    double least = 1 / spectrum.getEigenvalue(spectrum.getIndexMax()).real;

    double[][] units = new double[width + 1][width + 1];
    IntStream.range(0, width).forEach(a -> units[a][a] = 1);
    double[] atUnits = Numeric.column(Schemes.values(scheme, Data.of(2, units)), 0);
    double[] z = Vectors.shifted(atUnits, -atUnits[width]);
    z[width] = atUnits[width];
    SimpleMatrix plane = new SimpleMatrix(z);
    assertThat(plane.dot(sides[0].mult(plane)) / plane.dot(sides[1].mult(plane)))
        .isCloseTo(least, within(1e-8));
  }
}
