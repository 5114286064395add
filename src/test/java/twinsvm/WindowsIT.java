package twinsvm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.io.InputStream;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import twinsvm.testing.Schemes;
import twinsvm.testing.Shapes;
import twinsvm.testing.WekaHome;
import weka.attributeSelection.ASEvaluation;
import weka.classifiers.Classifier;
import weka.classifiers.functions.supportVector.Kernel;
import weka.clusterers.Clusterer;
import weka.core.Instances;
import weka.filters.Filter;

/** Runs the tours of twinsvm.windows against the installed zip. They need a display. */
class WindowsIT {
  private static final String TOURS = "twinsvm/windows";
  private static final List<Class<?>> KINDS =
      List.of(Classifier.class, Clusterer.class, Filter.class, ASEvaluation.class, Kernel.class);

  @TempDir static Path folder;
  private static WekaHome home;

  @BeforeAll
  static void install() throws Exception {
    if (!hasDisplay()) {
      return;
    }
    // Weka would take the other test classes for schemes, so the tours go alone.
    Path tours = Files.createDirectories(folder.resolve("classes").resolve(TOURS));
    try (Stream<Path> files = Files.list(Path.of("target/test-classes", TOURS))) {
      for (Path file : files.toList()) {
        Files.copy(file, tours.resolve(file.getFileName()));
      }
    }
    Path assertions =
        Path.of(Assertions.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    home =
        WekaHome.install(
            folder.resolve("home"), "target/weka", folder.resolve("classes"), assertions);
    Files.writeString(folder.resolve("moons.arff"), Shapes.moons(200, 0.1, 1).toString());
    try (InputStream iris =
        Instances.class.getResourceAsStream("/weka/gui/knowledgeflow/templates/iris.arff")) {
      Files.copy(iris, folder.resolve("iris.arff"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ChoosersTour", "ExplorerTour", "KnowledgeFlowTour", "ExperimenterTour"})
  void walks(String tour) throws Exception {
    if (!hasDisplay()) {
      assertThat(Boolean.getBoolean("twinsvm.needsDisplay")).as("a display is missing").isFalse();
      String reason = tour + " is skipped, since there is no display. Run: xvfb-run -a mvn verify";
      System.err.println(reason);
      abort(reason);
    }
    List<String> command =
        new ArrayList<>(
            List.of("twinsvm.windows.Tour", "twinsvm.windows." + tour, folder.toString()));
    Schemes.CLASSES.stream()
        .filter(c -> c.getEnclosingClass() == null && !Modifier.isAbstract(c.getModifiers()))
        .filter(c -> KINDS.stream().anyMatch(kind -> kind.isAssignableFrom(c)))
        .forEach(c -> command.add(c.getName()));
    WekaHome.Outcome outcome = home.run(command.toArray(String[]::new));
    assertThat(outcome.status()).as("%s%nSee target/screenshots.", outcome.output()).isZero();
  }

  /** A Java without its window libraries, or a display that is named but dead, is none. */
  private static boolean hasDisplay() {
    try {
      return !GraphicsEnvironment.isHeadless()
          && GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices().length > 0;
    } catch (AWTError | LinkageError e) {
      return false;
    }
  }
}
