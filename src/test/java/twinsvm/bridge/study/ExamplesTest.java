package twinsvm.bridge.study;

import static org.assertj.core.api.Assertions.assertThat;
import static twinsvm.testing.Close.assertClose;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import twinsvm.testing.Fixtures;
import weka.classifiers.Classifier;
import weka.core.Instances;
import weka.core.OptionHandler;
import weka.core.Utils;
import weka.core.WekaPackageManager;
import weka.core.converters.ConverterUtils.DataSource;
import weka.experiment.Experiment;
import weka.experiment.InstancesResultListener;
import weka.gui.knowledgeflow.TemplateManager;
import weka.knowledgeflow.Flow;
import weka.knowledgeflow.FlowRunner;
import weka.knowledgeflow.steps.TextViewer;

/** The manual's experiments and flow, and the experiments that earlier releases saved. */
class ExamplesTest {
  private static final Path SAVED = Path.of("src/test/resources/experiments");

  @TempDir Path folder;

  /** As the Experimenter runs it, but a failure is not passed over. */
  private Instances run(Experiment plan) throws Exception {
    File results = folder.resolve("results.arff").toFile();
    ((InstancesResultListener) plan.getResultListener()).setOutputFile(results);
    plan.initialize();
    while (plan.hasMoreIterations()) {
      plan.nextIteration();
    }
    plan.postProcess();
    return DataSource.read(results.toString());
  }

  private static double[] column(Instances results, String name) {
    return results.attributeToDoubleArray(results.attribute(name).index());
  }

  @ParameterizedTest
  @CsvSource({
    "twin-family, 4, 55, Percent_correct",
    "few-labels-inductive, 1, 44, Percent_correct",
    "few-labels-transductive, 1, 40, measureTransductiveAccuracy"
  })
  void anExampleLoadsAndRuns(String name, int files, int fits, String measure) throws Exception {
    Experiment plan = Experiment.read("doc/examples/" + name + ".xml");
    // The paths lead into the installed package, whose doc folder is a copy of the project's.
    Path installed = WekaPackageManager.PACKAGES_DIR.toPath().resolve("twinSVM");
    List<Path> data = Plans.files(plan).stream().map(installed::relativize).toList();
    assertThat(data).hasSize(4).allMatch(Files::isRegularFile);
    Plans.setFiles(plan, data.subList(0, files));
    plan.setRunUpper(1);
    Instances results = run(plan);
    assertThat(results).hasSize(files * fits);
    assertThat(Utils.mean(column(results, measure))).isGreaterThan(65);
    assertThat(Plans.schemes(plan).stream().map(Utils::toCommandLine)).doesNotHaveDuplicates();
  }

  /** Never rewrite or delete these files. */
  @ParameterizedTest
  @ValueSource(strings = {"format-1.xml", "format-1.exp"})
  void aSavedExperimentOpensWholeAndGivesItsResults(String name) throws Exception {
    Experiment plan = Plans.read(SAVED.resolve(name));
    List<String> lines = Files.readAllLines(SAVED.resolve("format-1-schemes.txt"));
    List<Classifier> schemes = Plans.schemes(plan);
    assertThat(schemes).hasSameSizeAs(lines);
    for (int s = 0; s < lines.size(); s++) {
      String[] words = lines.get(s).split(" ", 2);
      assertThat(schemes.get(s).getClass().getName()).isEqualTo(words[0]);
      assertThat(((OptionHandler) schemes.get(s)).getOptions())
          .containsSubsequence(Utils.splitOptions(words[1]));
    }
    Instances then = DataSource.read(SAVED.resolve("format-1-results.arff").toString());
    assertClose(
        column(then, "Mean_absolute_error"), column(run(plan), "Mean_absolute_error"), 1e-4);
  }

  @Test
  void theTemplateIsRegisteredAndRuns() throws Exception {
    Fixtures.registerPlugins();
    Flow flow = new TemplateManager().getPluginTemplateFlow("Compare a twin SVM with SMO");
    CountDownLatch scored = new CountDownLatch(2);
    TextViewer viewer = (TextViewer) flow.findStep("Results").getManagedStep();
    viewer.setTextNotificationListener((title, text) -> scored.countDown());
    FlowRunner runner = new FlowRunner();
    runner.setFlow(flow);
    runner.run();
    assertThat(scored.await(5, TimeUnit.MINUTES)).isTrue();
    assertThat(String.join("\n", viewer.getResults().values()))
        .contains("LargeScalePinballTwinSVM", "SMO")
        .containsPattern("(?s)(Correctly Classified Instances +7\\d\\d .*){2}")
        // The ROC areas: SMO's is comparable only if it gives graded probabilities.
        .containsPattern("(?s)(Weighted Avg\\.( +\\S+){6} +0[.,](7[5-9]|8).*){2}");
  }
}
