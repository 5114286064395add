package twinsvm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import twinsvm.testing.Page;
import weka.classifiers.twin.TwinSVM;
import weka.tools.TwinSVMTool;

/** The manual's links lead somewhere, and its first commands work. */
class ManualTest {
  private static final Pattern LINK =
      Pattern.compile("\\]\\((?!https?:)([^)#\\s]*)#?([^)\\s]*)\\)");

  @Test
  void everyLinkLeadsToAFileAndAHeading() throws IOException {
    List<Path> pages = new ArrayList<>(List.of(Path.of("README.md")));
    try (Stream<Path> files = Files.walk(Path.of("doc"))) {
      files.filter(file -> file.toString().endsWith(".md")).forEach(pages::add);
    }
    List<String> broken = new ArrayList<>();
    for (Path page : pages) {
      for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        if (!Files.exists(target)
            || !(link.group(2).isEmpty() || anchors(target).contains(link.group(2)))) {
          broken.add(page + ": " + link.group());
        }
      }
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void theIntroductionsCommandsWriteWhatItSays(@TempDir Path folder) throws IOException {
    Page page = Page.read("doc/introduction.md");
    for (String command : List.of("train", "predict", "plot")) {
      String[] words =
          Stream.of(page.find("\\./weka (" + command + " .*)").split(" "))
              .map(word -> word.matches("\\w+\\.\\w+") ? folder.resolve(word).toString() : word)
              // Weka finds short names only in installed packages.
              .map(word -> word.equals(".TwinSVM") ? TwinSVM.class.getName() : word)
              .toArray(String[]::new);
      new TwinSVMTool().run(this, words);
    }
    assertThat(folder.resolve("predictions.csv")).hasContent(page.block("csv"));
    assertThat(folder.resolve("plums.png")).isNotEmptyFile();
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(line -> line.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip())
        .map(words -> words.replace(' ', '-'))
        .toList();
  }
}
