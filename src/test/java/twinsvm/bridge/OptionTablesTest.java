package twinsvm.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import twinsvm.bridge.options.OptionSpec;
import twinsvm.bridge.options.Options;
import twinsvm.testing.Schemes;
import weka.classifiers.functions.supportVector.LearnedKernel;
import weka.classifiers.twin.TwinSVM;
import weka.core.OptionHandler;
import weka.core.converters.DelimitedTextLoader;

/** The manual's option tables are generated from the annotations, and must not go stale. */
class OptionTablesTest {
  private static final Pattern TABLE =
      Pattern.compile("(?s)(<!-- options of ([\\w ]+) -->\n).*?(<!-- end of options -->)");

  /** Options from this display order on are the shared ones, which have a table of their own. */
  private static final int SHARED = 100;

  @Test
  void everySchemeHasACurrentTable() throws Exception {
    Map<String, String> tables = new HashMap<>();
    tables.put("every scheme", table(new TwinSVM(), order -> order >= SHARED));
    tables.put("DelimitedTextLoader", table(new DelimitedTextLoader(), order -> true));
    tables.put("LearnedKernel", table(new LearnedKernel(), order -> order < SHARED));
    for (Class<? extends OptionHandler> type : Schemes.ofType(OptionHandler.class)) {
      tables.put(type.getSimpleName(), table(Schemes.create(type, ""), order -> order < SHARED));
    }
    List<Path> pages;
    try (Stream<Path> files = Files.walk(Path.of("doc"))) {
      pages = files.filter(file -> file.toString().endsWith(".md")).toList();
    }
    for (Path page : pages) {
      String text = Files.readString(page);
      String current =
          TABLE
              .matcher(text)
              .replaceAll(
                  found -> {
                    String table = tables.remove(found.group(2));
                    return Matcher.quoteReplacement(
                        table == null ? found.group() : found.group(1) + table + found.group(3));
                  });
      if (Schemes.UPDATE) {
        Files.writeString(page, current);
      } else {
        assertThat(text).as(page + " is stale. Run with -Dtwinsvm.update=true.").isEqualTo(current);
      }
    }
    assertThat(tables.keySet()).as("schemes without a table under doc/").isEmpty();
  }

  private static String table(OptionHandler scheme, Predicate<Integer> order) {
    StringBuilder table = new StringBuilder("| Flag | Property | Default | Takes | Meaning |\n");
    table.append("|---|---|---|---|---|\n");
    for (OptionSpec spec : Options.specs(scheme)) {
      if (order.test(spec.about().displayOrder())) {
        String value = spec.text(scheme).replaceAll("^weka\\.[a-zA-Z.]*\\.", ".");
        table.append(
            String.format(
                "| `%s` | %s | %s | %s | %s |\n",
                spec.flag(),
                spec.about().displayName(),
                value,
                spec.allowed(),
                spec.about().description().replace("|", "\\|")));
      }
    }
    return table.toString();
  }
}
