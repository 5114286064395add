package twinsvm.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import twinsvm.data.KMeans.Clusters;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.testing.Data;

class KMeansTest {
  @ParameterizedTest
  @ValueSource(doubles = {1, 0.4})
  void everyRowEndsNearestToItsOwnClustersMean(double density) {
    Rows rows = Data.rows(300, 6, density, 1);
    double[] weights = new Random(2).doubles(300, 0.5, 2).toArray();
    Clusters found = KMeans.best(rows, weights, 5, 4, 1, new Workers(3));
    double[][] distances = new double[found.count()][];
    for (int c = 0; c < distances.length; c++) {
      double[] inside = new double[300];
      for (int i = 0; i < 300; i++) {
        inside[i] = found.labels()[i] == c ? weights[i] : 0;
      }
      distances[c] = rows.squaredDistancesTo(rows.storedMean(Group.all(inside)));
    }
    double scatter = 0;
    for (int i = 0; i < 300; i++) {
      double own = distances[found.labels()[i]][i];
      scatter += weights[i] * own;
      for (double[] other : distances) {
        assertThat(own).isLessThanOrEqualTo(other[i] + 1e-12);
      }
    }
    assertThat(found.count()).isEqualTo(5);
    assertThat(found.scatter()).isCloseTo(scatter, within(1e-8));
    assertThat(KMeans.best(rows, weights, 5, 4, 1, new Workers(1)).labels())
        .isEqualTo(found.labels());
    assertThat(KMeans.best(rows, weights, 5, 1, 1, new Workers(1)).scatter())
        .isGreaterThanOrEqualTo(found.scatter());
  }

  @Test
  void thereAreNoMoreClustersThanDistinctRows() {
    Rows rows = Data.rows(3, 40, 0.5, 1).select(new int[] {0, 1, 2, 0, 1, 2, 0});
    Clusters found = KMeans.best(rows, Vectors.filled(7, 1), 5, 2, 1, new Workers(1));
    assertThat(found.count()).isEqualTo(3);
    assertThat(found.scatter()).isCloseTo(0, within(1e-20));
  }
}
