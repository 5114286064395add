package twinsvm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import twinsvm.testing.Console;
import twinsvm.testing.Schemes;
import weka.classifiers.Classifier;
import weka.core.Utils;
import weka.tools.TwinSVMTool;

/** The commands train, predict and list, as a user types them. */
class ToolTest {
  private static final String TWIN = "weka.classifiers.twin.TwinSVM";
  private static final String TREE = "weka.classifiers.trees.J48";

  @TempDir Path folder;

  @Test
  void aPassengerListGoesToIdsAndPredictionsInTwoCommands() throws Exception {
    write("train.csv", "PassengerId,Survived,Name,Sex,Age,Ticket\n" + passengers(1, 120, true));
    write("new.csv", "PassengerId,Name,Sex,Age,Ticket\n" + passengers(200, 30, false));
    assertThat(run("train -t train.csv -d m.model -c Survived -x 2").out())
        .containsSubsequence(
            "Predicting 'Survived'", "PassengerId", "Expected on new rows", "Accuracy");
    assertThat(run("predict -l m.model -T new.csv -o out.csv").out()).contains("30 predictions");
    List<String> lines = Files.readAllLines(folder.resolve("out.csv"));
    assertThat(lines.get(0)).isEqualTo("PassengerId,prediction,probability_0,probability_1");
    for (int k = 0; k < 30; k++) {
      assertThat(lines.get(k + 1)).startsWith("0" + (200 + k) + "," + k % 2 + ",0.");
    }
  }

  @Test
  void anyClassifiersModelPredictsToStandardOutputWithItsScoresApart() throws Exception {
    write("train.csv", "x,y\n" + "1,low\n9,high\n".repeat(5));
    write("new.csv", "id,note,x,y\n007,=1+1,1,low\n008,\"a, b\",9,low\n");
    assertThat(run("train -t train.csv -d m.model -no-cv -W " + TREE).out())
        .doesNotContain("Expected");
    Console printed = run("predict -l m.model -T new.csv -keep note");
    assertThat(printed.out())
        .isEqualTo(
            """
            id,note,prediction,probability_low,probability_high
            007,'=1+1,low,1,0
            008,"a, b",high,0,1
            """);
    assertThat(printed.err()).containsPattern("Accuracy +50");
    assertThat(run("predict -l m.model -T new.csv -id none -no-probabilities").out())
        .isEqualTo("prediction\nlow\nhigh\n");
  }

  @Test
  void rowsKeepTheirOrderAcrossBatchesAndAFailureKeepsTheOldFile() throws Exception {
    write("train.csv", "x,y\n1,2.5\n2,4.5\n3,6.5\n4,8.5\n");
    run(
        "train -t train.csv -d m.model -no-cv -W"
            + " weka.classifiers.functions.SimpleLinearRegression");
    String rows =
        IntStream.range(0, 9000)
            .mapToObj(k -> "r" + k + "," + k + "\n")
            .collect(Collectors.joining());
    write("new.csv", "id,x\n" + rows);
    run("predict -l m.model -T new.csv -o out.csv");
    List<String> lines = Files.readAllLines(folder.resolve("out.csv"));
    assertThat(lines).hasSize(9001).startsWith("id,prediction", "r0,0.5").endsWith("r8999,17998.5");
    write("new.csv", "id,x\n" + rows + "last,many\n");
    assertThat(run("predict -l m.model -T new.csv -o out.csv").err()).contains("9002", "'many'");
    assertThat(Files.readAllLines(folder.resolve("out.csv"))).isEqualTo(lines);
    assertThat(folder.toFile().list()).containsOnly("train.csv", "new.csv", "m.model", "out.csv");
  }

  @Test
  void loaderOptionsAreSettledOnTheTrainingFile() throws Exception {
    write("train.csv", "y,note,x\n" + "a,p,1\nb,q,9\n".repeat(3));
    write("new.csv", "note,x\np,1\nq,9\n");
    for (String column : List.of("2", "note")) {
      String loader = " -loader \"-ignore " + column + "\"";
      assertThat(run(TWIN + " -t train.csv -c y -T new.csv -p 0" + loader).out())
          .containsSubsequence("1:a", "2:b");
      run("train -t train.csv -c y -d m.model -no-cv -W " + TWIN + loader);
      assertThat(run("predict -l m.model -T new.csv -id none -no-probabilities").out())
          .isEqualTo("prediction\na\nb\n");
    }
  }

  @Test
  void aLibsvmFilesFewLabelsAreClassesAndPlaceholdersAreIgnored() throws Exception {
    write("train.libsvm", "1 1:1\n2 2:1\n3 3:1\n".repeat(4));
    write("new.libsvm", "0 3:1\n0 1:1\n");
    assertThat(run("train -t train.libsvm -d m.model -no-cv").out())
        .contains("one of '1', '2', '3'");
    assertThat(run("predict -l m.model -T new.libsvm -no-probabilities").out())
        .isEqualTo("prediction\n3\n1\n");
  }

  @Test
  void theEstimateIsNotRaisedByCopiesOfRows() throws Exception {
    Random random = new Random(1);
    String noise =
        Stream.generate(
                () ->
                    random.nextDouble()
                        + ","
                        + random.nextDouble()
                        + ","
                        + (random.nextBoolean() ? "a\n" : "b\n"))
            .limit(100)
            .collect(Collectors.joining());
    write("train.csv", "u,v,y\n" + noise.repeat(3));
    assertThat(run("train -t train.csv -d m.model -W weka.classifiers.lazy.IBk").out())
        .contains("related ones together")
        .containsPattern("Accuracy +[3-6]\\d\\.");
  }

  @Test
  void aLikelyClassInAnotherColumnIsPointedOut() throws Exception {
    write(
        "train.csv", "class,u,v\n" + "-1,0.5,1.25\n1,1.5,0.75\n-1,0.25,2.5\n1,2.5,3.5\n".repeat(3));
    Console printed = run("train -t train.csv -d m.model -no-cv");
    assertThat(printed.out()).contains("Predicting 'v' (a number)");
    assertThat(printed.err()).contains("-c class");
  }

  @Test
  void theListHasEveryClassifierAndMistakesGetASuggestion() throws Exception {
    String list = run("list").out();
    Schemes.ofType(Classifier.class)
        .forEach(
            type -> assertThat(list).containsPattern("\n  \\." + type.getSimpleName() + " +\\S"));
    assertThat(list).containsPattern("\\.TwinBoundedSVM +TBSVM: \\w");
    assertThat(run("--version").out()).startsWith("twinSVM ");
    assertThat(run("perdict").err()).containsPattern("Did you mean .?predict");
    assertThat(run(TWIN + " -h").out())
        .containsSubsequence("twin SVM", "-c1", "-loader", "general options");
  }

  /**
   * Women survive. Names have commas, a quarter of the tickets have letters, and ages are missing.
   */
  private static String passengers(int first, int count, boolean withClass) {
    Random random = new Random(first);
    StringBuilder text = new StringBuilder();
    for (int k = 0; k < count; k++) {
      text.append(
          String.format(
              Locale.ROOT,
              "%04d,%s\"Name%d, Given\",%s,%s,%s%d\n",
              first + k,
              withClass ? k % 2 + "," : "",
              first + k,
              k % 2 == 1 ? "female" : "male",
              k % 5 == 0 ? "" : random.nextInt(1, 80),
              random.nextInt(4) == 0 ? "A/5 " : "",
              random.nextInt(10_000, 99_999)));
    }
    return text.toString();
  }

  private void write(String name, String text) throws Exception {
    Files.writeString(folder.resolve(name), text);
  }

  /** Words that end like a file are taken from the test's folder. */
  private Console run(String command) throws Exception {
    String[] words =
        Stream.of(Utils.splitOptions(command))
            .map(
                word ->
                    word.matches(".*\\.(csv|libsvm|model)")
                        ? folder.resolve(word).toString()
                        : word)
            .toArray(String[]::new);
    return Console.of(() -> new TwinSVMTool().run(this, words));
  }
}
