package twinsvm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import twinsvm.testing.Page;
import twinsvm.testing.WekaHome;

/** What a programmer and a publisher get from the build. */
class LibraryIT {
  private static final String SCHEME = "weka/classifiers/twin/TwinSVM";

  @Test
  void theManualsProgramCompilesAndPrintsWhatTheManualSays(@TempDir Path folder) throws Exception {
    Page page = Page.read("doc/java.md");
    Path program = Files.writeString(folder.resolve("TrainAndPredict.java"), page.block("java"));
    String classPath = page.find("java -cp \"(.*)\"").replace(":", File.pathSeparator);
    String data = page.find("TrainAndPredict.java (\\S+)");
    WekaHome.Outcome outcome =
        new WekaHome(folder, classPath)
            .run(program.toString(), data, folder.resolve("saved.model").toString());
    assertThat(outcome.output()).contains(page.block("text").lines().toList());
    assertThat(outcome.status()).isZero();
  }

  @Test
  void theJarsAndTheZipHaveSourcesAndJavadoc() throws Exception {
    assertThat(entries("target/twinSVM-sources.jar")).contains(SCHEME + ".java");
    assertThat(entries("target/twinSVM-javadoc.jar")).contains(SCHEME + ".html");
    assertThat(entries("dist/twinSVM.zip"))
        .contains(
            "src/main/java/" + SCHEME + ".java",
            "doc/api/" + SCHEME + ".html",
            "build_package.xml",
            "pom.xml");
  }

  @Test
  void theVersionIsTheSameEverywhere() throws Exception {
    Properties description = new Properties();
    try (ZipFile zip = new ZipFile("dist/twinSVM.zip");
        InputStream text = zip.getInputStream(zip.getEntry("Description.props"))) {
      description.load(text);
    }
    assertThat(description).containsKeys("Maintainer", "PackageURL");
    assertThat(description.values()).noneMatch(value -> value.toString().contains("${"));
    for (String file : List.of("pom.xml", "src/spark/pom.xml", "doc/java.md")) {
      assertThat(Page.read(file).find("<version>(.*)</version>"))
          .as(file)
          .isEqualTo(description.getProperty("Version"));
    }
  }

  private static List<String> entries(String archive) throws Exception {
    try (ZipFile zip = new ZipFile(archive)) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }
}
