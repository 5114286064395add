package twinsvm.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import twinsvm.testing.Console;
import twinsvm.testing.Data;
import weka.classifiers.twin.AutoTwinSVM;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SparseInstance;
import weka.core.Utils;
import weka.core.converters.DelimitedTextLoader;

/** Schemes as the launcher runs them, on the files that people have. */
class RunSchemeTest {
  private static final String TWIN = "weka.classifiers.twin.TwinSVM";
  private static final String ARFF =
      "@relation r\n"
          + "@attribute größe numeric\n"
          + "@attribute y numeric\n"
          + "@attribute class {0,1}\n"
          + "@data\n";

  @TempDir Path folder;
  private final Instances blobs = Data.blobs(30, 2, 2, 1);
  private String clean = "";
  private String expected = "";

  @BeforeEach
  void predictFromACleanFile() throws Exception {
    clean = rows(blobs, row -> format("%.4f,%.4f,%.0f", row));
    write("clean.arff", ARFF + clean);
    expected = run(TWIN + " -t clean.arff -T clean.arff -d twin.model -p 0 -distribution");
    assertThat(expected).contains("1:0", "2:1");
  }

  @Test
  void everySpellingOfTheDataGivesTheSameModel() throws Exception {
    String named = "größe,y,class\n" + clean;
    write("a.csv", named);
    write("b.csv", "\uFEFFTitle\n\n" + named.replace(',', ';').replace('.', ','));
    Files.writeString(folder.resolve("c.txt"), "\uFEFF" + named.replace(',', '\t'), UTF_16LE);
    write("d.tsv", clean.replace(',', '\t'));
    write("e.arff", "\uFEFF" + ARFF + clean);
    Files.writeString(folder.resolve("f.arff"), "\uFEFF" + ARFF + clean, UTF_16LE);
    write("g.arff", ARFF.replace("{0,1}", "numeric") + clean);
    write("h.libsvm", rows(blobs, row -> format("%3$.0f 1:%1$.4f 2:%2$.4f", row)));
    for (String file : "a.csv b.csv c.txt d.tsv e.arff f.arff g.arff h.libsvm".split(" ")) {
      assertThat(run(TWIN + " -p 0 -distribution -t " + file + " -T " + file))
          .as(file)
          .isEqualTo(expected);
      assertThat(run(TWIN + " -p 0 -distribution -l twin.model -T " + file))
          .as(file)
          .isEqualTo(expected);
    }
  }

  @Test
  void aTestFileNeedsNoColumnForTheTunersGroup() throws Exception {
    write("plain.csv", "größe,y,class\n" + clean);
    write(
        "visits.csv",
        "patient,größe,y,class\n"
            + rows(blobs, row -> "p" + blobs.indexOf(row) / 3 + format(",%.4f,%.4f,%.0f", row)));
    String tuner = "weka.classifiers.meta.AutoTune -budget 11 -group patient -p 0 -t visits.csv";
    assertThat(run(tuner + " -T plain.csv")).isEqualTo(run(tuner + " -T visits.csv"));
  }

  @Test
  void codesThatARegressorWillPredictDrawANote() throws Exception {
    write("codes.csv", "x,kind\n" + "1.5,0\n2.5,1\n3.5,2\n".repeat(4));
    List<String> notes = new ArrayList<>();
    Instances data =
        new DataFiles(new DelimitedTextLoader(), notes::add)
            .read(
                folder.resolve("codes.csv"), "last", List.of(new AutoTwinSVM().getCapabilities()));
    assertThat(data.classAttribute().isNumeric()).isTrue();
    assertThat(notes).anyMatch(note -> note.contains("-loader \"-nominal 2\""));
  }

  @Test
  void aTestFileTakesTheTrainingHeaderWhateverItsOrder() throws Exception {
    Function<Instance, String> line = row -> format("%.4f,%.4f,c%.0f", row);
    write("train.csv", "a,b,class\n" + rows(blobs, line));
    Collections.reverse(blobs);
    write("test.csv", "a,b,class\n" + rows(blobs, line));
    write(
        "moved.csv", "Class,id,B,A\n" + rows(blobs, row -> format("C%3$.0f,7,%2$.4f,%1$.4f", row)));
    write("new.csv", "a,b\n" + rows(blobs, row -> format("%.4f,%.4f", row)));
    String predictions = run(TWIN + " -t train.csv -T test.csv -d named.model -p 0");
    assertThat(predictions).containsPattern("1 +2:c1 +2:c1");
    assertThat(run(TWIN + " -l named.model -T moved.csv -p 0")).isEqualTo(predictions);
    assertThat(run(TWIN + " -l named.model -T new.csv -p 0")).containsPattern("1 +1:\\? +2:c1");

    write("lacking.csv", "a,class\n1,c0\n");
    assertFails(TWIN + " -l named.model -T lacking.csv", "'b', which this file lacks");
    write("other.csv", "a,b,class\n1,2,c0\n1,2,c7\n");
    assertFails(TWIN + " -l named.model -T other.csv", "Row 2.*'c7'");
  }

  @Test
  void theClassMayComeFirstAndBeSigned() throws Exception {
    write(
        "first.csv",
        "y,a,b\n"
            + rows(blobs, row -> format("%3$.0f,%1$.4f,%2$.4f", row))
                .replaceAll("(?m)^1,", "+1,")
                .replaceAll("(?m)^0,", "-1,"));
    String predictions =
        run(TWIN + " -t first.csv -T first.csv -c y -d first.model -p 0 -distribution");
    assertThat(predictions.replace("1:-1", " 1:0")).isEqualTo(expected);
    assertThat(run(TWIN + " -l first.model -T first.csv -p 0 -distribution"))
        .isEqualTo(predictions);
  }

  @Test
  void numbersAreLabelsOnlyToASchemeThatClassifies() throws Exception {
    write("a.csv", clean);
    String bagging = "weka.classifiers.meta.Bagging -t a.csv -no-cv -I 2 -W ";
    assertThat(run(bagging + TWIN + " -- -c1 2")).contains("Confusion Matrix");
    assertThat(run(bagging + "weka.classifiers.twin.TwinSVR")).contains("Correlation");
    assertThat(run("weka.classifiers.lazy.IBk -t a.csv")).contains("Confusion Matrix");
    assertThat(run("weka.classifiers.lazy.IBk -t a.csv -loader \"-numeric 3\""))
        .contains("Correlation");
    assertFails(TWIN + " -t a.csv -c 1", "numeric class");
    assertThat(run("weka.clusterers.SparsePinballTwinClusterer -t a.csv -c last"))
        .contains("Classes to Clusters");
    assertThat(
            run(
                "weka.attributeSelection.SVMFeatureWeightEval -i a.csv -s"
                    + " weka.attributeSelection.Ranker"))
        .contains("Ranked attributes");
  }

  @Test
  void libsvmFilesStaySparseAndMayDifferInWidth() throws Exception {
    DataFiles files = new DataFiles(new DelimitedTextLoader(), note -> {});
    Path train = write("train", "# comment\n+1 2:0.5 9000:1\n-1\n-1 qid:3 7:2 1:4\n");
    Instances data =
        files.read(train, "last", List.of(new weka.classifiers.twin.TwinSVM().getCapabilities()));
    assertThat(data).allMatch(SparseInstance.class::isInstance);
    assertThat(data.toString()).contains("class {-1,1}", "{1 0.5,8999 1,9000 1}\n{}\n{0 4,6 2}");
    assertThat(files.readLike(write("narrow", "1 2:3\n"), data).get(0)).hasToString("{1 3,9000 1}");
    assertThat(files.readLike(write("wide", "-1 2:3 9500:1\n"), data).get(0)).hasToString("{1 3}");
    write("bad.libsvm", "1 1:2\n1 1:x\n");
    assertFails(TWIN + " -t bad.libsvm", "Line 2, field 2");
    write("huge.libsvm", "1 2000000000:1\n");
    assertFails(TWIN + " -t huge.libsvm", "limit of 10000000 columns");
  }

  @Test
  void whatWekaWouldSwallowIsAFailure() throws Exception {
    write("short.arff", ARFF + clean + "1,0\n" + clean);
    assertFails("weka.classifiers.bayes.NaiveBayesUpdateable -t short.arff", "line 36");
    write("long.arff", ARFF.replace("{0,1}", "numeric") + "1,5,2,3\n");
    assertFails("weka.classifiers.twin.TwinSVR -t long.arff", "decimal commas.*line 6");
    assertFails("weka.classifiers.trees.J48 -t absent.arff", "no such file");
    assertFails("weka.classifiers.trees.J48 -t clean.arff -nonsense", "nonsense");
    assertFails(TWIN + " -l clean.arff -T clean.arff", "saved model");
    assertFails(TWIN + " -t clean.arff -d clean.arff", "overwrite");
    assertFails(TWIN + " -t clean.arff -d absent/twin.model", "no folder");
  }

  @Test
  void aFailedRunLeavesItsOutputFilesAsTheyWere() throws Exception {
    Path kept = write("kept.arff", "precious");
    assertFails(
        "weka.filters.supervised.attribute.CommonSpatialPatterns -i clean.arff -c last -o"
            + " kept.arff",
        ".");
    assertFails(TWIN + " -t clean.arff -x 1000 -d kept.arff", "folds");
    assertThat(kept).hasContent("precious");
    assertThat(folder.toFile().list()).containsOnly("clean.arff", "twin.model", "kept.arff");

    write("a.csv", "a;b\n1,5;x\n");
    write("b.csv", "b;a\nx;2,5\n");
    run("weka.filters.AllFilter -b -i a.csv -o kept.arff -r b.csv -s second.arff");
    assertThat(kept).content().contains("1.5,x");
    assertThat(folder.resolve("second.arff")).content().contains("2.5,x");
    run("weka.filters.AllFilter -i kept.arff -o kept.arff");
    assertThat(kept).content().contains("1.5,x");
  }

  @Test
  void theLoaderPrintsATableAsArffWithoutRounding() throws Exception {
    write("a.csv", "a;b\n0,000000123456789;1\n");
    assertThat(run("weka.core.converters.DelimitedTextLoader a.csv -nominal last"))
        .contains("@attribute b {1}", "0.000000123456789,1");
  }

  private void assertFails(String command, String pattern) {
    assertThatThrownBy(() -> run(command), command).hasMessageFindingMatch(pattern);
  }

  private Path write(String name, String text) throws Exception {
    return Files.writeString(folder.resolve(name), text);
  }

  /** Words that end like a file are taken from the test's folder. */
  private String run(String command) throws Exception {
    List<String> words = new ArrayList<>(List.of("-no-scan"));
    for (String word : Utils.splitOptions(command)) {
      boolean file = word.matches(".*\\.(arff|csv|tsv|txt|libsvm|model)");
      words.add(file ? folder.resolve(word).toString() : word);
    }
    return Console.of(() -> RunScheme.execute(words.toArray(String[]::new))).out();
  }

  private static String rows(Instances data, Function<Instance, String> line) {
    return data.stream().map(line).collect(Collectors.joining("\n", "", "\n"));
  }

  private static String format(String pattern, Instance row) {
    return String.format(Locale.ROOT, pattern, row.value(0), row.value(1), row.value(2));
  }
}
