package twinsvm.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import weka.classifiers.evaluation.RankTester;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;
import weka.core.Range;

/** Tables of results, in the form that the Experimenter writes. */
public final class Results {
  /** The column of the scores. */
  public static final int SCORE = 3;

  private Results() {}

  /** Four schemes on ten data sets, whose tests SciPy has worked out. */
  public static double[][] reference() {
    return new double[][] {
      {85.0, 72.5, 96.0, 64.0, 90.5, 78.0, 88.0, 69.5, 93.0, 81.5},
      {83.5, 73.0, 96.0, 60.5, 88.0, 79.5, 84.0, 67.5, 92.0, 76.0},
      {80.0, 70.0, 94.5, 61.0, 88.0, 71.0, 85.0, 70.5, 87.0, 77.0},
      {81.0, 66.0, 95.0, 55.0, 88.0, 73.5, 80.0, 62.0, 89.5, 70.5}
    };
  }

  /** Schemes A, B, ... on data sets d0, d1, ... Three runs have each score as their mean. */
  public static Instances of(String measure, double[][] byScheme) {
    List<String> dataSets = IntStream.range(0, byScheme[0].length).mapToObj(d -> "d" + d).toList();
    List<String> schemes =
        IntStream.range(0, byScheme.length).mapToObj(j -> Character.toString('A' + j)).toList();
    List<Attribute> columns =
        List.of(
            new Attribute("Key_Dataset", dataSets),
            new Attribute("Key_Run"),
            new Attribute("Key_Scheme", schemes),
            new Attribute(measure));
    Instances results = new Instances("results", new ArrayList<>(columns), 0);
    for (int j = 0; j < byScheme.length; j++) {
      for (int d = 0; d < dataSets.size(); d++) {
        for (int run = 1; run <= 3; run++) {
          double score = byScheme[j][d] + (run - 2) * 0.1 * (j + 1);
          results.add(new DenseInstance(1, new double[] {d, run, j, score}));
        }
      }
    }
    return results;
  }

  public static RankTester tester(Instances results) {
    RankTester tester = new RankTester();
    tester.setInstances(results);
    tester.setDatasetKeyColumns(new Range("1"));
    tester.setRunColumn(1);
    tester.setResultsetKeyColumns(new Range("3"));
    return tester;
  }
}
