package twinsvm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.NodeList;
import twinsvm.bridge.study.Plans;
import twinsvm.testing.Data;
import twinsvm.testing.Results;
import weka.classifiers.rules.ZeroR;
import weka.classifiers.trees.J48;
import weka.core.Instances;
import weka.experiment.CSVResultListener;
import weka.experiment.Experiment;

/** RankTester on the command line, and its diagram. */
class RankCommandTest {
  @TempDir Path folder;

  private static String run(String... words) throws Exception {
    PrintStream console = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      new RankCommand().execute(new Arguments(words));
    } finally {
      System.setOut(console);
    }
    return printed.toString(UTF_8);
  }

  private String saved(Instances results) throws Exception {
    return Files.writeString(folder.resolve("results.arff"), results.toString()).toString();
  }

  @Test
  void analysesASavedFileAndKeepsNamesAsText() throws Exception {
    String name = "<b>&\"Ω\"";
    Instances results = Results.of("Percent_correct", Results.reference());
    results.renameAttributeValue(2, 0, name);
    Path picture = folder.resolve("ranks.svg");
    assertThat(run("-t", saved(results), "-o", picture.toString())).contains("16.0737", name);
    NodeList nodes =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(picture.toFile())
            .getElementsByTagName("text");
    assertThat(IntStream.range(0, nodes.getLength()).mapToObj(k -> nodes.item(k).getTextContent()))
        .containsSubsequence("1.35", name, "2.25", "B", "2.90", "C", "3.50", "D")
        .contains("Critical difference: 1.48");
  }

  @Test
  void theOptionsChooseTheMeasureTheDirectionAndTheSchemes() throws Exception {
    String file = saved(Results.of("Mine", Results.reference()));
    assertThat(run("-t", file, "-c", "4", "-better", "lower", "-only", "A|D", "-S", "0.1"))
        .contains("(4) D > (1) A", "level 0.1")
        .doesNotContain("(2)");
    assertThatThrownBy(() -> run("-t", file)).hasMessageContainingAll("-measure", "Mine");
    assertThatThrownBy(() -> run("-t", file, "-o", "x.gif")).hasMessageContaining(".svg");
    assertThatThrownBy(() -> run("-t", saved(Data.blobs(4, 2, 2, 1))))
        .hasMessageContaining("Key_Dataset");
  }

  @Test
  void writesTheTableButNeverOverTheResults() throws Exception {
    String file = saved(Results.of("Percent_correct", Results.reference()));
    Path table = folder.resolve("table.tex");
    run("-t", file, "-table", table.toString());
    assertThat(table).content().contains("Mean rank & 1.35 & 2.25");
    assertThatThrownBy(() -> run("-t", file, "-table", "x.txt")).hasMessageContaining(".tex");
    String csv = Files.writeString(folder.resolve("results.csv"), "kept").toString();
    assertThatThrownBy(() -> run("-t", csv, "-table", csv)).hasMessageContaining("would replace");
  }

  @Test
  void readsTheExperimentersCsvFile() throws Exception {
    Experiment plan = Plans.of(List.of(new ZeroR(), new J48()), new Plans.Protocol(1, 2, 0), false);
    Plans.setFiles(
        plan,
        List.of(Path.of("doc/examples/data/moons.arff"), Path.of("doc/examples/data/rings.arff")));
    CSVResultListener destination = new CSVResultListener();
    destination.setOutputFile(folder.resolve("results.csv").toFile());
    plan.setResultListener(destination);
    plan.initialize();
    plan.runExperiment();
    plan.postProcess();
    assertThat(run("-t", destination.getOutputFile().toString()))
        .containsPattern("\\(2\\) J48 +1.000");
  }
}
