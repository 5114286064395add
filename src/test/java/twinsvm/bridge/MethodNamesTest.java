package twinsvm.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import twinsvm.testing.Schemes;

/** Researchers search for the literature's names, so the manual and the help must agree on them. */
class MethodNamesTest {

  @Test
  void everySchemeIsListedAndItsHelpHasTheListedNames() throws Exception {
    String page = Files.readString(Path.of("doc/methods/README.md"));
    for (Class<? extends KernelScheme> type : Schemes.ofType(KernelScheme.class)) {
      String name = type.getSimpleName();
      Matcher row = Pattern.compile("\\| \\[" + name + "]\\S+ \\|([^|]*)\\|").matcher(page);
      assertThat(row.find()).as(name + " in the table of methods").isTrue();
      assertThat(Schemes.create(type, "").summary()).contains(row.group(1).strip().split(", "));
    }
  }
}
