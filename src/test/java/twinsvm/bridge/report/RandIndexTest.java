package twinsvm.bridge.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import twinsvm.testing.Data;
import weka.clusterers.AbstractClusterer;
import weka.clusterers.SimpleKMeans;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/** The Rand index, and its place in the clusterer's report. */
class RandIndexTest {

  /** Reads the cluster from the first attribute. */
  private static final class Given extends AbstractClusterer {
    private static final long serialVersionUID = 1;

    @Override
    public void buildClusterer(Instances data) {}

    @Override
    public int clusterInstance(Instance row) {
      return (int) row.value(0);
    }

    @Override
    public int numberOfClusters() {
      return 3;
    }
  }

  /** Of the 15 pairs, 2 share both, 1 a cluster alone and 4 a class alone. */
  @Test
  void countsThePairsOfTheRowsThatHaveAClass() throws Exception {
    double[][] rows = {{0, 0}, {0, 0}, {1, 0}, {1, 1}, {2, 1}, {2, 1}, {2, Double.NaN}};
    RandIndex index = RandIndex.of(new Given(), Data.of(2, rows));
    assertThat(index.plain()).isCloseTo(10.0 / 15, within(1e-12));
    assertThat(index.adjusted()).isCloseTo((2 - 1.2) / (4.5 - 1.2), within(1e-12));
  }

  @Test
  void theReportHasItOnlyBesideTheClassesToClustersTable() throws Exception {
    assertThat(report("-c last")).containsPattern("(?s)Incorrectly.*\nRand index :\\s+0\\.\\d{4}");
    assertThat(report("")).doesNotContain("Rand index");
    assertThat(report("-c last -p 0")).doesNotContain("Rand index");
  }

  private static String report(String options) throws Exception {
    return ClusterReport.of(
        new SimpleKMeans(), Utils.splitOptions("-t doc/examples/data/moons.arff " + options));
  }
}
