package twinsvm.math;

import static twinsvm.testing.Close.assertClose;

import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;

class SchurComplementTest {
  @Test
  void solvesTheSystemOfTheChosenAndTheEliminatedRows() {
    Random random = new Random(1);
    SimpleMatrix root = SimpleMatrix.random_DDRM(130, 140, -1, 1, random);
    SimpleMatrix matrix = root.mult(root.transpose());
    Workers workers = new Workers(2);
    SchurComplement schur =
        new SchurComplement(
            130,
            61,
            (i, out) -> IntStream.rangeClosed(0, i).forEach(j -> out[j] = matrix.get(i, j)),
            workers);
    int[] chosen = {0, 7, 8, 60};
    int[] rows = IntStream.concat(IntStream.of(chosen), IntStream.range(61, 130)).toArray();
    double[] right = random.doubles(130).toArray();
    double[] solved = schur.solver(chosen, new double[] {2, 2, 2, 2}, workers).apply(right);
    double[] image = matrix.mult(new SimpleMatrix(solved)).getDDRM().data;
    IntStream.of(chosen).forEach(i -> image[i] += 2 * solved[i]);
    assertClose(Vectors.select(right, rows), Vectors.select(image, rows), 1e-9);
    assertClose(new double[2], Vectors.select(solved, new int[] {1, 59}), 0);
  }
}
