package twinsvm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import twinsvm.testing.Data;
import twinsvm.testing.Fixtures;
import twinsvm.testing.Numeric;
import weka.classifiers.Evaluation;
import weka.classifiers.rules.ZeroR;
import weka.classifiers.twin.TwinSVM;
import weka.core.Instances;
import weka.core.Utils;
import weka.core.converters.ConverterUtils.DataSource;

/** The command "./weka compare". */
class CompareTest {
  private static final String TWIN = " -W weka.classifiers.twin.TwinSVM";
  private static final String BOTH = TWIN + " -W weka.classifiers.rules.ZeroR";

  @TempDir Path folder;
  private Path out;
  private final List<Path> files = new ArrayList<>();

  /** Runs out of memory on the second fold of a data set of 33 rows. */
  public static final class Fickle extends ZeroR {
    private static final long serialVersionUID = 1;
    private static int fits;

    @Override
    public void buildClassifier(Instances data) throws Exception {
      if (data.size() == 22 && ++fits == 2) {
        throw new OutOfMemoryError();
      }
      super.buildClassifier(data);
    }
  }

  /** Keeps the training sets that it is given. */
  public static final class Recorder extends ZeroR {
    private static final long serialVersionUID = 1;
    private static final List<Instances> SEEN = new ArrayList<>();

    @Override
    public void buildClassifier(Instances data) throws Exception {
      SEEN.add(new Instances(data));
      super.buildClassifier(data);
    }
  }

  @BeforeEach
  void writeTwoFilesOfOneRelationName() throws Exception {
    out = folder.resolve("new/out");
    write("a.arff", Data.blobs(30, 2, 2, 1));
    write("b's <e>.arff", Data.blobs(33, 2, 2, 2));
  }

  private void write(String name, Object contents) throws Exception {
    files.add(Files.writeString(folder.resolve(name), contents.toString()));
  }

  private void compare(String options) throws Exception {
    List<String> words = new ArrayList<>(List.of(Utils.splitOptions(options)));
    words.addAll(List.of("-o", out.toString()));
    files.forEach(file -> words.add(file.toString()));
    new Compare().execute(new Arguments(words.toArray(String[]::new)));
  }

  private Instances results() throws Exception {
    return DataSource.read(out.resolve("results.arff").toString());
  }

  /** Without the training times, which differ from run to run. */
  private String report() throws Exception {
    return Files.readString(out.resolve("report.txt")).replaceAll(" +\\d+\\.\\d{3} s", " TIME");
  }

  @Test
  void aSavedExperimentReadsItsFilesAsBefore() throws Exception {
    files.clear();
    StringBuilder table = new StringBuilder("the kind,x,leak,other\n");
    for (int i = 0; i < 30; i++) {
      table.append("k%d,%d.5,%d,o%d\n".formatted(i % 2, i % 7, i % 2, i % 3));
    }
    write("first.csv", table);
    compare("-x 3 -c \"the kind\" -loader \"-ignore 3\"" + BOTH);
    String first = report();
    files.clear();
    compare("-force -experiment " + out.resolve("experiment.xml"));
    assertThat(report()).isEqualTo(first);
  }

  @Test
  void writesWekasOwnResultsAndAnExperimentThatRunsAgain() throws Exception {
    write("a.csv", "x;class\n" + "1,5;0\n2,5;1\n".repeat(6));
    compare("-x 3 -runs 2" + BOTH + TWIN);
    Instances results = results();
    assertThat(results).hasSize(3 * 2 * 2 * 3);
    Instances data = Data.blobs(30, 2, 2, 1);
    Evaluation expected = new Evaluation(data);
    expected.crossValidateModel(new TwinSVM(), data, 3, new Random(1));
    assertThat(
            results.stream()
                .limit(3)
                .mapToDouble(r -> r.value(results.attribute("Number_correct")))
                .sum())
        .isEqualTo(expected.correct());
    String report = report();
    assertThat(report).contains("over 3 data sets", "b's <e>", "a #2", "(1) TwinSVM      1.000");
    assertThat(out.resolve("ranks.svg")).content().contains("TwinSVM", "ZeroR");
    files.clear();
    compare(
        "-force -experiment \""
            + Utils.backQuoteChars(out.resolve("experiment.xml").toString())
            + "\"");
    assertThat(report()).isEqualTo(report);
  }

  @Test
  void aFailingSchemeOrFileLosesNothingElse() throws Exception {
    write("c.arff", Data.blobs(36, 2, 2, 3));
    write("broken.arff", "@relation r\n@attribute");
    files.add(0, folder.resolve("absent.arff"));
    assertThatThrownBy(
            () ->
                compare(
                    "-x 3 -W "
                        + Fickle.class.getName()
                        + BOTH
                        + " -W \"weka.classifiers.twin.TwinSVM -c1 x\""))
        .hasMessageContaining("Failures: 4");
    assertThat(results()).hasSize(8 * 3);
    assertThat(report())
        .contains("over 2 data sets", "lacking a result: b's", "absent.arff", "broken.arff")
        .contains("Fickle on b's <e>: Java ran out of memory", "Option -c1");
    assertThat(out.resolve("ranks.svg")).exists();
  }

  @Test
  void earlierResultsStayUnlessForcedAndUntilThereAreNewOnes() throws Exception {
    compare("-x 2" + BOTH);
    Files.writeString(out.resolve("notes.txt"), "mine");
    String report = report();
    assertThatThrownBy(() -> compare("-x 3" + BOTH)).hasMessageContaining("-force");
    assertThatThrownBy(() -> compare("-force -x 99" + BOTH))
        .hasMessageContaining("Every run failed");
    assertThat(results()).hasSize(8);
    assertThat(report()).isEqualTo(report);
    compare("-force -x 3" + TWIN);
    assertThat(report()).contains("Means over runs", "at least two schemes");
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder(
            "results.arff",
            "report.txt",
            "results-table.tex",
            "results-table.csv",
            "experiment.xml",
            "notes.txt");
  }

  @Test
  void ranksByGMeanAndWritesTheTable() throws Exception {
    Fixtures.registerPlugins();
    compare("-x 2 -measure g-mean" + BOTH);
    assertThat(report())
        .startsWith("Verdict: (1) TwinSVM")
        .contains("G_mean: higher", "0.0000 +- 0.0000", "TIME TIME");
    assertThat(out.resolve("results-table.tex")).content().contains("b's \\textless{}e", "\\,s}");
    assertThat(DataSource.read(out.resolve("results-table.csv").toString()).attribute(3).name())
        .isEqualTo("TwinSVM seconds");
  }

  /** The training sets that two schemes get, in the order of the runs. */
  private List<Instances> seen(String options) throws Exception {
    Recorder.SEEN.clear();
    String recorder = " -W \"" + Recorder.class.getName();
    compare("-force " + options + recorder + "\"" + recorder + " -batch-size 5\"");
    return List.copyOf(Recorder.SEEN);
  }

  private static long differences(Instances first, Instances second, int attribute) {
    return IntStream.range(0, first.size())
        .filter(i -> first.get(i).value(attribute) != second.get(i).value(attribute))
        .count();
  }

  @Test
  void everySchemeGetsTheSameNoiseAndTheTestLabelsStayTrue() throws Exception {
    files.remove(1);
    Instances clean = seen("-x 3").get(0);
    double[] positives = positivesInTests();
    List<Instances> flipped = seen("-x 3 -flip-labels 0.25");
    assertThat(differences(clean, flipped.get(0), 2)).isEqualTo(5);
    assertThat(differences(clean, flipped.get(0), 0)).isZero();
    assertThat(flipped.get(3)).hasToString(flipped.get(0).toString());
    assertThat(positivesInTests()).isEqualTo(positives);
    List<Instances> noisy = seen("-x 3 -noise 0.1");
    assertThat(differences(clean, noisy.get(0), 0)).isEqualTo(20);
    assertThat(differences(clean, noisy.get(0), 2)).isZero();
    assertThat(noisy.get(3)).hasToString(noisy.get(0).toString());
  }

  private double[] positivesInTests() throws Exception {
    Instances results = results();
    return results.stream()
        .mapToDouble(
            row ->
                row.value(results.attribute("Num_true_positives"))
                    + row.value(results.attribute("Num_false_negatives")))
        .toArray();
  }

  @Test
  void aSavedExperimentKeepsItsNoise() throws Exception {
    compare("-x 2 -noise 0.5 -flip-labels 0.2" + BOTH);
    String first = report();
    assertThat(first).contains("50 % of its variance", "20 % of the training labels");
    files.clear();
    compare("-force -experiment " + out.resolve("experiment.xml"));
    assertThat(report()).isEqualTo(first);
  }

  @Test
  void aNumericClassIsRankedByItsError() throws Exception {
    files.clear();
    write("c.arff", Numeric.mixed(40, 1));
    write("d.arff", Numeric.mixed(40, 2));
    compare("-split 70 -W weka.classifiers.twin.TwinSVR -W weka.classifiers.rules.ZeroR");
    assertThat(report()).contains("Root_relative_squared_error: lower", "(1) TwinSVR      1.000");
  }

  @Test
  void eachShareOfATransductiveStudyHasItsOwnAnalysis() throws Exception {
    String hide = " -W \"weka.classifiers.meta.HideLabels -ratio %s %s\"";
    StringBuilder options = new StringBuilder("-split 100 -per ratio");
    for (String share : List.of("0.5", "0.8")) {
      options.append(hide.formatted(share, "")).append(hide.formatted(share, "-discard"));
    }
    compare(options.toString());
    assertThat(report()).contains("=== -ratio 0.5 ===", "measureTransductiveAccuracy: higher");
    assertThat(out.resolve("ranks-0.8.svg")).content().contains("-ratio 0.8", "-discard");
  }

  @ParameterizedTest
  @CsvSource({
    "-x 1, -x",
    "-split 101, -split",
    "-split 50 -x 3, exclude",
    "-S 5, -S",
    "-better up, -better",
    "-measure Acuracy, Percent_correct",
    "-noise -1, -noise",
    "-flip-labels 1, -flip-labels",
    "-only (, -only",
    "-only J48, -only",
    "-per ratio, -per",
    "-experiment x.xml, Drop -W",
    "-oops, -oops"
  })
  void aBadOptionIsRefusedBeforeAnyWork(String options, String words) {
    assertThatThrownBy(() -> compare(options + BOTH)).hasMessageContaining(words);
    assertThat(out).doesNotExist();
  }
}
