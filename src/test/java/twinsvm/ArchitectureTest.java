package twinsvm;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import twinsvm.testing.Schemes;
import weka.core.OptionHandler;

class ArchitectureTest {
  private static final JavaClasses CLASSES = new ClassFileImporter().importPath("target/classes");

  private static final List<String> LAYERS =
      List.of(
          "math",
          "data",
          "kernel",
          "neighbours",
          "solver",
          "method",
          "selection",
          "bridge",
          "files",
          "gui",
          "cli");

  @Test
  void importsPointOneWay() {
    for (int k = 0; k + 1 < LAYERS.size(); k++) {
      noClasses()
          .that()
          .resideInAPackage("twinsvm." + LAYERS.get(k) + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(LAYERS.subList(k + 1, LAYERS.size())))
          .allowEmptyShould(true)
          .check(CLASSES);
    }
  }

  /** Every package and sub-package counts on its own, those under weka too. None is exempt. */
  @Test
  void packagesFormNoCycles() {
    slices().matching("(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void everyPackageStatesItsJobAndStaysSmall() throws IOException {
    for (String name : CLASSES.stream().map(JavaClass::getPackageName).distinct().toList()) {
      Path folder = Path.of("src/main/java", name.replace('.', '/'));
      if (name.startsWith("twinsvm.")) {
        assertThat(folder.resolve("package-info.java")).exists();
      }
      // Saved models hold the names of the base classes in the bridge, so they cannot move.
      if (!name.equals("twinsvm.bridge")) {
        try (Stream<Path> files = Files.list(folder)) {
          assertThat(files.filter(Files::isRegularFile).count()).as(name).isLessThanOrEqualTo(36);
        }
      }
    }
  }

  @Test
  void theCoreKnowsNothingOfWeka() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(LAYERS.subList(0, LAYERS.indexOf("bridge"))))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("weka..")
        .check(CLASSES);
  }

  @Test
  void theBridgeKnowsNoScheme() {
    List<String> schemes =
        CLASSES.stream().map(c -> c.getName()).filter(n -> n.startsWith("weka.")).toList();
    CLASSES.stream()
        .filter(c -> c.getPackageName().equals("twinsvm.bridge"))
        .flatMap(c -> c.getDirectDependenciesFromSelf().stream())
        .forEach(use -> assertThat(schemes).doesNotContain(use.getTargetClass().getName()));
  }

  @Test
  void everythingSavedHasAFixedVersion() {
    CLASSES.stream()
        .filter(c -> c.isAssignableTo(Serializable.class) && !c.isInterface() && !c.isEnum())
        .forEach(c -> assertThat(c.tryGetField("serialVersionUID")).as(c.getName()).isPresent());
  }

  @Test
  void everyPackageIsALayer() {
    classes()
        .that()
        .resideInAPackage("twinsvm..")
        .should()
        .resideInAnyPackage(packages(LAYERS))
        .check(CLASSES);
  }

  @Test
  void everySchemeRunsWekasKit() {
    for (Class<?> scheme : Schemes.ofType(OptionHandler.class)) {
      assertThat(Path.of("src/test/java", scheme.getName().replace('.', '/') + "KitTest.java"))
          .exists();
    }
  }

  private static String[] packages(List<String> layers) {
    return layers.stream().map(l -> "twinsvm." + l + "..").toArray(String[]::new);
  }
}
