package twinsvm.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A text, such as a page of the manual, from which a test takes commands and expected output. */
public record Page(String text) {

  /** Continued lines of a command are joined. */
  public static Page read(String file) throws IOException {
    return new Page(Files.readString(Path.of(file)).replace("\r\n", "\n").replace("\\\n", " "));
  }

  /** The first group of the first match. */
  public String find(String pattern) {
    Matcher matcher = Pattern.compile(pattern).matcher(text);
    assertThat(matcher.find()).as(pattern).isTrue();
    return matcher.group(1);
  }

  /** The first fenced block in a language. */
  public String block(String language) {
    return find("(?s)```" + language + "\n(.*?)```");
  }
}
