package twinsvm.method.signal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import twinsvm.testing.Page;
import weka.classifiers.Evaluation;
import weka.classifiers.meta.FilteredClassifier;
import weka.classifiers.semisupervised.SelfTrainingTransductiveSVM;
import weka.core.Utils;
import weka.filters.supervised.attribute.CommonSpatialPatterns;
import weka.filters.unsupervised.attribute.ButterworthBandPass;

/** Runs the commands of the manual's page on EEG, as they stand there. */
class EegPipelineTest {

  @Test
  void theManualsCommandClassifiesGeneratedTrials(@TempDir Path folder) throws Exception {
    Page page = Page.read("doc/eeg.md");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process generator =
        new ProcessBuilder(java, page.find("java (\\S+) target\n"), folder.toString())
            .redirectErrorStream(true)
            .start();
    generator.getInputStream().transferTo(OutputStream.nullOutputStream());
    assertThat(generator.waitFor()).isZero();

    String command = page.find("\\./weka \\.FilteredClassifier (.*)");
    // Weka finds short names only in installed packages.
    for (Class<?> scheme :
        List.of(
            ButterworthBandPass.class,
            CommonSpatialPatterns.class,
            SelfTrainingTransductiveSVM.class)) {
      command = command.replace("." + scheme.getSimpleName(), scheme.getName());
    }
    String[] words = Utils.splitOptions(command);
    Arrays.setAll(
        words,
        k ->
            words[k].startsWith("target/")
                ? folder.resolve(words[k].substring(7)).toString()
                : words[k]);
    String report = Evaluation.evaluateModel(new FilteredClassifier(), words);
    assertThat(report)
        .contains(
            "ButterworthBandPass",
            "CommonSpatialPatterns",
            "Labelled rows: 10; unlabelled rows: 110");
    String correct =
        new Page(report).find("(?s)test data ===.*?Correctly Classified Instances\\s+(\\d+)");
    assertThat(Integer.parseInt(correct)).isGreaterThan(85);
    assertThat(page.text()).contains(correct + " of the 100 test trials");
  }
}
