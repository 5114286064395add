package twinsvm.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import twinsvm.cli.Arguments;
import twinsvm.testing.Clustered;
import twinsvm.testing.Data;
import weka.classifiers.Classifier;
import weka.core.Instances;
import weka.core.SerializationHelper;
import weka.core.converters.CSVLoader;

/** The job, from a file to a model that Weka opens. */
class JobTest {
  private static final String SCHEME = "LeastSquaresTwinSVM -tolerance 0.01";

  @TempDir Path folder;

  @Test
  void theSubmittedJarWritesAModelThatWekaOpensWithoutSpark() throws Exception {
    Path csv = folder.resolve("data.csv");
    StringBuilder text = new StringBuilder("near,far,rare,colour,y\n");
    Clustered.table(60, 2, 1).forEach(row -> text.append(row.toStringNoWeight()).append('\n'));
    Files.writeString(
        csv, text.toString().replace("red", "TRUE").replaceAll("green|blue", "FALSE"));
    String spark = Files.readString(Path.of("target/spark/classpath"));
    String submit =
        "org.apache.spark.deploy.SparkSubmit --master local[2] dist/twinSVM-spark.jar .";
    assertThat(java(spark, submit + SCHEME, "-t", csv.toString(), "-d", model()))
        .contains("Training rows: 60");

    CSVLoader loader = new CSVLoader();
    loader.setSource(csv.toFile());
    Instances data = loader.getDataSet();
    data.setClassIndex(4);
    Object[] saved = SerializationHelper.readAll(model());
    assertThat(data.equalHeadersMsg((Instances) saved[1])).isNull();
    Clustered.assertAlike((Classifier) saved[0], SCHEME, data);
    String weka = "target/twinSVM.jar" + File.pathSeparator + "target/weka/*";
    String open = "weka.Run -no-scan -no-load weka.classifiers.twin.LeastSquaresTwinSVM";
    assertThat(java(weka, open, "-l", model(), "-T", csv.toString()))
        .contains("Correctly Classified");
  }

  @Test
  void parquetIsReadWithWeightsAndWithoutIgnoredColumns() throws Exception {
    Instances data = Clustered.table(60, 2, 2);
    String path = folder + "/data.parquet";
    Tables.of(Tables.local(), data, 1).selectExpr("*", "'x' as id").write().parquet(path);
    run("-t", path, "-weight", "w", "-ignore", "id", "-c", "5");
    Clustered.assertAlike((Classifier) SerializationHelper.read(model()), SCHEME, data);
  }

  @Test
  void libsvmFormatIsRead() throws Exception {
    Path file = Files.writeString(folder.resolve("rows"), "1 1:2\n1 1:3 2:1\n-1 3:4\n-1 2:1 3:5\n");
    run("-t", file.toString(), "-format", "libsvm");
    Instances data =
        Data.of(2, new double[][] {{2, 0, 0, 1}, {3, 1, 0, 1}, {0, 0, 4, 0}, {0, 1, 5, 0}});
    Clustered.assertAlike((Classifier) SerializationHelper.read(model()), SCHEME, data);
  }

  @Test
  void aFailureLeavesTheOlderModelWhole() throws Exception {
    Files.writeString(Path.of(model()), "older");
    String csv = Files.writeString(folder.resolve("bad.csv"), "x,y\n1,a\nInfinity,b\n").toString();
    assertThatThrownBy(() -> run("-t", csv)).hasMessageStartingWith("Column 'x' holds Infinity");
    assertThatThrownBy(() -> run("-t", csv, "-c", "z")).hasMessageContaining("no column 'z'");
    assertThatThrownBy(() -> run("-t", folder + "/none.csv")).hasMessageContaining("Cannot read");
    assertThatThrownBy(() -> run("-t", "data.arff")).hasMessageContaining("-format");
    assertThat(Path.of(model())).hasContent("older");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("bad.csv", "out.model");
  }

  @Test
  void aQuotedLineBreakNamesTheOptionThatReadsIt() throws Exception {
    String rows = "x,note,y\n1,\"two\nlines\",a\n2,one,a\n8,one,b\n9,one,b\n";
    String csv = Files.writeString(folder.resolve("notes.csv"), rows).toString();
    assertThatThrownBy(() -> run("-t", csv)).hasMessageContaining("-option multiLine=true");
    run("-t", csv, "-option", "multiLine=true");
    assertThat(SerializationHelper.read(model()).toString()).contains("Training rows: 4");
  }

  private String model() {
    return folder.resolve("out.model").toString();
  }

  private void run(String... options) throws Exception {
    Tables.local();
    String[] all = words(SCHEME, options);
    new Job()
        .execute(
            new Arguments(
                Stream.concat(Stream.of(all), Stream.of("-d", model())).toArray(String[]::new)));
  }

  private String java(String classPath, String command, String... options) throws Exception {
    Path log = folder.resolve("log.txt");
    Process process = Jvm.with(classPath, log, words(command, options)).start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(process.exitValue()).as(Files.readString(log)).isZero();
    return Files.readString(log);
  }

  private static String[] words(String command, String... more) {
    return Stream.concat(Stream.of(command.split(" ")), Stream.of(more)).toArray(String[]::new);
  }
}
