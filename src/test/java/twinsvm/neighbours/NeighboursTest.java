package twinsvm.neighbours;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import twinsvm.data.Rows;
import twinsvm.math.Workers;
import twinsvm.testing.Data;

class NeighboursTest {
  private final Workers workers = new Workers(2);

  static Stream<Rows> shapes() {
    return Stream.of(
        Data.rows(1300, 2, 1, 1),
        Data.rows(900, 20, 1, 2),
        Data.rows(900, 30, 0.2, 3),
        Data.rows(600, 400, 0.01, 4),
        grid(0),
        grid(1e9));
  }

  /** Many ties and duplicates. Far from the origin, expanding the square loses every digit. */
  private static Rows grid(double origin) {
    Random random = new Random(5);
    double[][] values = new double[1100][];
    Arrays.setAll(values, i -> random.ints(3, 0, 6).mapToDouble(v -> origin + v).toArray());
    return Rows.dense(values, 3);
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void anExactSearchEqualsBruteForce(Rows rows) {
    Neighbours own = Neighbours.among(rows, 7, 1, workers);
    Neighbours queried = new NeighbourIndex(rows, 2, workers).of(rows, 3, workers);
    assertThat(own.caveat()).isEmpty();
    for (int i = 0; i < rows.size(); i += 3) {
      assertArrayEquals(bruteForce(rows, i, i, 7), own.indices()[i]);
      assertArrayEquals(bruteForce(rows, i, -1, 3), queried.indices()[i]);
      assertThat(own.squaredDistances()[i][6])
          .isEqualTo(rows.squaredDistance(i, rows, own.indices()[i][6]));
    }
  }

  @Test
  void theCountIsCappedAtTheOtherRows() {
    assertThat(Neighbours.among(Data.rows(4, 2, 1, 1), 10, 1, workers).indices()[0]).hasSize(3);
    assertThat(Neighbours.among(Data.rows(1, 2, 1, 1), 10, 1, workers).indices()[0]).isEmpty();
  }

  @Test
  void anApproximateSearchReportsItsRecall() {
    Rows rows = Data.rows(6000, 12, 1, 6);
    Neighbours exact = Neighbours.among(rows, 5, 1, workers);
    Neighbours rough = Neighbours.among(rows, 5, 1200, 1, workers);
    double hits = 0;
    for (int i = 0; i < rows.size(); i++) {
      double reach = exact.squaredDistances()[i][4];
      hits += Arrays.stream(rough.squaredDistances()[i]).filter(d -> d <= reach).count();
    }
    assertThat(rough.recall()).isBetween(0.6, 0.99).isCloseTo(hits / 30_000, within(0.03));
    assertThat(rough.caveat().orElseThrow()).contains("recall");
    assertArrayEquals(
        rough.indices(), Neighbours.among(rows, 5, 1200, 1, new Workers(1)).indices());
  }

  private static int[] bruteForce(Rows rows, int query, int excluded, int count) {
    double[] distances = new double[rows.size()];
    Arrays.setAll(distances, j -> j == excluded ? 1e300 : rows.squaredDistance(query, rows, j));
    int[] nearest = new int[count];
    for (int k = 0; k < count; k++) {
      for (int j = 0; j < distances.length; j++) {
        nearest[k] = distances[j] < distances[nearest[k]] ? j : nearest[k];
      }
      distances[nearest[k]] = 1e300;
    }
    return nearest;
  }
}
