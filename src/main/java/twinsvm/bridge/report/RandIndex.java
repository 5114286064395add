package twinsvm.bridge.report;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import weka.clusterers.Clusterer;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;

/**
 * How well clusters agree with classes, over all pairs of rows. Both are NaN without a pair.
 *
 * @param plain the share of the pairs that both put together or both keep apart (Rand, 1971)
 * @param adjusted the same, rescaled so that chance gives 0 (Hubert and Arabie, 1985)
 */
public record RandIndex(double plain, double adjusted) {

  /** The clusterer was trained without the class. Rows with no class or no cluster are left out. */
  public static RandIndex of(Clusterer trained, Instances labelled) throws Exception {
    Instances header = new Instances(labelled, 0);
    header.setClassIndex(-1);
    header.deleteAttributeAt(labelled.classIndex());
    Map<Integer, Integer> clusters = new HashMap<>();
    Map<Double, Integer> classes = new HashMap<>();
    Map<List<Number>, Integer> cells = new HashMap<>();
    for (Instance row : labelled) {
      Instance input = new DenseInstance(row);
      input.deleteAttributeAt(labelled.classIndex());
      input.setDataset(header);
      int cluster = row.classIsMissing() ? -1 : trained.clusterInstance(input);
      if (cluster >= 0) {
        clusters.merge(cluster, 1, Integer::sum);
        classes.merge(row.classValue(), 1, Integer::sum);
        cells.merge(List.of(cluster, row.classValue()), 1, Integer::sum);
      }
    }
    double all = pairs(classes.values().stream().mapToInt(count -> count).sum());
    double inBoth = pairsWithin(cells);
    double meanInEither = (pairsWithin(clusters) + pairsWithin(classes)) / 2;
    double byChance = pairsWithin(clusters) * pairsWithin(classes) / all;
    return new RandIndex(
        1 - 2 * (meanInEither - inBoth) / all,
        meanInEither == byChance ? 1 : (inBoth - byChance) / (meanInEither - byChance));
  }

  private static double pairsWithin(Map<?, Integer> sizes) {
    return sizes.values().stream().mapToDouble(RandIndex::pairs).sum();
  }

  private static double pairs(int rows) {
    return rows * (rows - 1.0) / 2;
  }

  String text() {
    return Double.isNaN(plain)
        ? ""
        : String.format(
            Locale.ROOT, "Rand index :\t\t%.4f\nAdjusted Rand index :\t%.4f\n", plain, adjusted);
  }
}
