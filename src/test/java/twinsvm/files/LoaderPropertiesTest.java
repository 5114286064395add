package twinsvm.files;

import static org.assertj.core.api.Assertions.assertThat;
import static twinsvm.files.Tables.contents;
import static twinsvm.files.Tables.loader;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import twinsvm.cli.DataFiles;
import weka.core.Instances;
import weka.core.converters.DelimitedTextLoader;

/** Seeded properties of reading: any text gets an answer, and any dialect reads back equal. */
@Timeout(120)
class LoaderPropertiesTest {
  private static final String[] LABELS = {
    "red", "dark blue", "grün", "a, b", "x;y", "say \"hi\"", "tab\there", "it's", "two\nlines"
  };
  private static final String[] MISSING = {"", "?", "NA", "N/A", "NaN", "null", "#N/A"};
  private static final String[] SCRAPS = {
    ",",
    ",",
    ";",
    "\t",
    " ",
    "\n",
    "\n",
    "\r\n",
    "\"",
    "'",
    "1",
    "0",
    "2.5",
    "1,234",
    "-",
    "e9",
    "a",
    "b",
    "NA",
    "?",
    "é",
    "\uFEFF",
    "\0",
    "sep=;",
    "1/2/2024",
    "2024-01-31",
    "$",
    "%",
    "\\",
    "#",
    ":",
    "1:2",
    "{",
    "}",
    "@relation r\n",
    "@attribute a ",
    "numeric\n",
    "date",
    "relational\n",
    "@data\n"
  };
  private static final String[] SEEDS = {
    "",
    "x,y,z\n1.5,2,a\n3,4,b\n",
    "1 1:2.5 3:1\n-1 2:4\n",
    "@relation r\n@attribute x numeric\n@attribute y {a,b}\n@data\n1,a\n{1 b}\n"
  };

  @Test
  void aRandomTableInARandomDialectReadsBackEqual() throws Exception {
    for (int seed = 0; seed < Integer.getInteger("twinsvm.trials", 150); seed++) {
      Random random = new Random(seed);
      List<List<Object>> table = table(random);
      boolean header = random.nextInt(4) > 0;
      String text = write(table, header, random);
      String encoding = pick(random, "UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252");
      String mark = encoding.startsWith("UTF") && random.nextBoolean() ? "\uFEFF" : "";
      Instances data;
      try {
        data = loader((mark + text).getBytes(Charset.forName(encoding)), "").getDataSet();
      } catch (IOException e) {
        throw new AssertionError("seed " + seed + "\n" + text, e);
      }
      int width = table.get(0).size();
      assertThat(data.numAttributes()).as(text).isEqualTo(width);
      assertThat(data.attribute(1).name()).as(text).isEqualTo(header ? "größe 1" : "column2");
      assertThat(contents(data).subList(width, width + data.size()))
          .as(text)
          .isEqualTo(
              table.stream()
                  .map(row -> row.stream().map(String::valueOf).collect(Collectors.joining("|")))
                  .toList());
    }
  }

  @Test
  void anyTextGivesDataOrAWordedError(@TempDir Path folder) throws Exception {
    DataFiles files = new DataFiles(new DelimitedTextLoader(), note -> {});
    Path file = folder.resolve("any.txt");
    Files.writeString(file, SEEDS[1]);
    Instances header = files.read(file, "last", List.of());
    int results = 0;
    int trials = 5 * Integer.getInteger("twinsvm.trials", 150);
    for (int seed = 0; seed < trials; seed++) {
      Random random = new Random(seed);
      random.nextInt();
      StringBuilder text = new StringBuilder(pick(random, SEEDS));
      for (int edits = text.isEmpty() ? random.nextInt(30) : 1 + random.nextInt(3);
          edits > 0;
          edits--) {
        text.insert(random.nextInt(text.length() + 1), pick(random, SCRAPS));
      }
      byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
      if (seed % 50 == 0) {
        random.nextBytes(bytes);
      }
      Files.write(file, bytes);
      try {
        Instances data =
            seed % 3 == 0 ? files.readLike(file, header) : files.read(file, "last", List.of());
        assertThat(data.numAttributes()).isPositive();
        results++;
      } catch (IOException e) {
        assertThat(e.getMessage())
            .as(text.toString())
            .matches("(?s).*any.txt: [A-Z].{15,}\\.")
            .doesNotContain("Exception", "java.", ": null");
      } catch (RuntimeException e) {
        throw new AssertionError(text.toString(), e);
      }
    }
    assertThat(results).isBetween(trials / 10, trials * 9 / 10);
  }

  /** Numbers, labels and "?". One column of halves shows the decimal mark, as real data does. */
  private static List<List<Object>> table(Random random) {
    int width = 2 + random.nextInt(5);
    int[] kinds = random.ints(width, 0, 4).toArray();
    int halves = random.nextInt(width);
    List<List<Object>> rows = new ArrayList<>();
    for (int i = 3 + random.nextInt(20); i > 0; i--) {
      List<Object> row = new ArrayList<>();
      for (int c = 0; c < width; c++) {
        Object value =
            switch (kinds[c]) {
              case 0 -> (double) random.nextInt(-5, 3000);
              case 1 -> random.nextGaussian() * Math.pow(10, random.nextInt(-6, 9));
              case 2 -> random.nextInt(9000) / 1000.0;
              default -> pick(random, LABELS);
            };
        boolean missing = !rows.isEmpty() && random.nextInt(10) == 0;
        row.add(c == halves ? (Object) (random.nextInt(-99, 99) + 0.5) : missing ? "?" : value);
      }
      rows.add(row);
    }
    // A label that never comes again could as well be a column's name.
    rows.add(rows.get(0));
    return rows;
  }

  private static String write(List<List<Object>> table, boolean header, Random random) {
    String separator = pick(random, ",", ";", "\t");
    String end = (random.nextInt(5) == 0 ? separator : "") + pick(random, "\n", "\r\n", "\r");
    String pad = pick(random, "", "", " ");
    boolean commas = random.nextBoolean();
    boolean quoteAll = random.nextInt(4) == 0;
    int width = table.get(0).size();
    StringBuilder text = new StringBuilder(random.nextInt(6) == 0 ? "sep=" + separator + "\n" : "");
    List<List<Object>> rows = new ArrayList<>(table);
    if (header) {
      List<Object> names = new ArrayList<>();
      for (int c = 0; c < width; c++) {
        names.add("größe " + c);
      }
      rows.add(0, names);
      text.append(
          pick(
              random,
              "",
              "Plants of 2024" + end + end,
              "Plants" + separator.repeat(width - 1) + end));
    }
    for (List<Object> row : rows) {
      List<String> cells = new ArrayList<>();
      for (Object value : row) {
        String cell = value.equals("?") ? pick(random, MISSING) : value.toString();
        cell = value instanceof Double && commas ? cell.replace('.', ',') : cell;
        boolean quoted = quoteAll || cell.contains(separator) || cell.matches("(?s).*[\"\n].*");
        cells.add(pad + (quoted ? '"' + cell.replace("\"", "\"\"") + '"' : cell) + pad);
      }
      text.append(String.join(separator, cells)).append(end);
      text.append(
          random.nextInt(12) == 0 ? pick(random, "", separator.repeat(width - 1)) + end : "");
    }
    return text.toString();
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
