package twinsvm.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static twinsvm.testing.Close.assertClose;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import twinsvm.testing.Data;
import twinsvm.testing.Schemes;
import weka.attributeSelection.ASEvaluation;
import weka.core.Instances;
import weka.core.OptionHandler;
import weka.core.SerializationHelper;
import weka.core.converters.DataFileLoader;
import weka.core.converters.DelimitedTextLoader;

/** No scheme lacks a saved form in the tests. Never rewrite or delete one. */
class EverySchemeIsSavedTest {
  private static final Path RESOURCES = Path.of("src/test/resources");

  @Test
  void everySchemeHasASavedModel() throws Exception {
    evaluatorsStillGiveTheirMerits();
    List<String> saved;
    try (Stream<Path> files = Files.walk(RESOURCES)) {
      saved = files.map(file -> file.getFileName().toString()).toList();
    }
    for (Class<?> scheme : Schemes.ofType(OptionHandler.class)) {
      assertThat(saved)
          .as("Save a model of " + scheme.getSimpleName() + " as SavedModelsTest does")
          .contains(scheme.getSimpleName() + ".model");
    }
  }

  /** Binary KnowledgeFlow layouts hold their loader. */
  @Test
  void theLoaderKeepsItsOptionsAndItsFile() throws Exception {
    DelimitedTextLoader loader = new DelimitedTextLoader();
    loader.setOptions(new String[] {"-separator", "bar", "-header", "no", "-nominal", "last"});
    loader.setFile(new File("table.txt"));
    Object[] saved = saved("loaders/DelimitedTextLoader.model", loader, loader.getOptions());
    DelimitedTextLoader old = (DelimitedTextLoader) saved[0];
    assertThat(old.getOptions()).containsSubsequence((String[]) saved[1]);
    assertThat(old.retrieveFile()).hasName("table.txt");
  }

  @Test
  void theLoaderOfOtherFormatsKeepsItsOptions() throws Exception {
    DataFileLoader loader = new DataFileLoader();
    loader.setOptions(new String[] {"-sheet", "Trial 2", "-variables", "X,Y"});
    Object[] saved = saved("loaders/DataFileLoader.model", loader, loader.getOptions());
    assertThat(((DataFileLoader) saved[0]).getOptions()).containsSubsequence((String[]) saved[1]);
  }

  private static void evaluatorsStillGiveTheirMerits() throws Exception {
    Instances data = Data.mixed(16, 1);
    for (Subject subject : Subject.defaults().filter(s -> s.isA(ASEvaluation.class)).toList()) {
      Object evaluator = subject.trained(data);
      Object[] saved =
          saved(
              "evaluators/" + subject + ".model",
              evaluator,
              data,
              Subject.answers(evaluator, data));
      assertClose((double[][]) saved[2], Subject.answers(saved[0], (Instances) saved[1]), 1e-9);
    }
  }

  private static Object[] saved(String name, Object... contents) throws Exception {
    Path file = RESOURCES.resolve(name);
    if (Schemes.UPDATE && !Files.exists(file)) {
      Files.createDirectories(file.getParent());
      SerializationHelper.writeAll(file.toString(), contents);
    }
    assertThat(file).as("Run with -Dtwinsvm.update=true and commit the new file").exists();
    return SerializationHelper.readAll(file.toString());
  }
}
