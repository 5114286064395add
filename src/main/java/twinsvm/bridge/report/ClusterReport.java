package twinsvm.bridge.report;

import weka.clusterers.ClusterEvaluation;
import weka.clusterers.Clusterer;
import weka.core.Instances;
import weka.core.Utils;
import weka.core.converters.ConverterUtils.DataSource;

/** Weka's command line for a clusterer, which takes no plug-in metrics, with the Rand index. */
public final class ClusterReport {
  private ClusterReport() {}

  /** Trains the clusterer. The index follows if -c names a class, unless -p asks for a list. */
  public static String of(Clusterer clusterer, String[] options) throws Exception {
    String[] given = options.clone();
    String report = ClusterEvaluation.evaluateClusterer(clusterer, options);
    String column = Utils.getOption('c', given);
    if (column.isEmpty() || Utils.getOptionPos('p', given) >= 0) {
      return report;
    }
    Instances labelled = DataSource.read(Utils.getOption('t', given));
    labelled.setClassIndex(
        switch (column) {
          case "first" -> 0;
          case "last" -> labelled.numAttributes() - 1;
          default -> Integer.parseInt(column) - 1;
        });
    return report.stripTrailing() + "\n" + RandIndex.of(clusterer, labelled).text();
  }
}
