package twinsvm.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static twinsvm.files.Tables.contents;
import static twinsvm.files.Tables.loader;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import twinsvm.math.Limits;
import weka.core.CheckGOE;
import weka.core.Instances;
import weka.core.SerializedObject;
import weka.core.converters.CSVSaver;
import weka.core.converters.DelimitedTextLoader;

/** Each ordinary spelling of a table reads as the clean one, and each fault is named. */
class DelimitedTextLoaderTest {
  private static final String CLEAN =
      """
      size,weight,day,colour,class
      1.5,1200.25,2024-03-01,grün,yes
      -2.25,,2024-03-15,dark red,no
      4,13400.5,2024-04-02,grün,yes
      0.125,7,2024-05-22,dark red,no
      """;
  private static final String GERMAN = CLEAN.replace(',', ';').replace('.', ',');
  private static final List<String> EXPECTED =
      List.of(
          "@attribute size numeric",
          "@attribute weight numeric",
          "@attribute day date yyyy-MM-dd",
          "@attribute colour {grün,'dark red'}",
          "@attribute class {yes,no}",
          "1.5|1200.25|2024-03-01|grün|yes",
          "-2.25|?|2024-03-15|dark red|no",
          "4.0|13400.5|2024-04-02|grün|yes",
          "0.125|7.0|2024-05-22|dark red|no");

  static Stream<Arguments> spellings() {
    return Stream.of(
        arguments(CLEAN, "UTF-8, comma-separated, header in line 1, decimal points"),
        arguments(GERMAN, "semicolon-separated, header in line 1, decimal commas"),
        arguments(GERMAN.replace("1200", "1.200").replace("13400", "13.400"), "decimal commas"),
        arguments(GERMAN.replace("13400", "13\u00a0400"), "decimal commas"),
        arguments(GERMAN.replaceAll("[^;\n]+", "\"$0\"").replace(';', ','), "decimal commas"),
        arguments(CLEAN.replace("13400.5", "\"13,400.5\""), "decimal points"),
        arguments(CLEAN.replace(',', '\t'), "tab-separated"),
        arguments(CLEAN.replace(',', '|'), "bar-separated"),
        arguments(
            CLEAN.replace(",,", ",?,").replace(",", "   ").replace("dark red", "\"dark red\""),
            "space-separated"),
        arguments("sep=;\r\n" + GERMAN, "(sep= line), header in line 2"),
        arguments("Plants, 2024\n\n" + CLEAN, "1 title row skipped, header in line 3"),
        arguments("Plants,,,,\nRows,4,,,\n,,,,\n" + CLEAN, "2 title rows skipped"),
        arguments("Measures,,,Looks,\n" + CLEAN, "1 title row skipped"),
        arguments(CLEAN.replace("\n", "\r\n \r\n") + ",,,,\n,,,,", "4 rows of 5 columns"),
        arguments(CLEAN.replace('\n', '\r').strip(), "4 rows"),
        arguments(CLEAN.replace("\n", ",\n"), "5 columns"),
        arguments(CLEAN.replaceAll("(yes|no)\n", "$1,\n"), "5 columns"),
        arguments(CLEAN.replace(",", " , ").replace("grün", "\"grün\""), "stray spaces trimmed"),
        arguments(CLEAN.replace("dark red", "'dark red'"), "single quotes"),
        arguments(CLEAN.replaceFirst("ü", "u\u0308"), "2 nominal"),
        arguments(CLEAN.replace("-2.25", "\u22122.25").replace("1.5", "15E-1"), "2 numeric"),
        arguments(CLEAN.replace("1200.25", "$1200.25"), "without its '$'"),
        arguments(CLEAN.replaceAll("2024-(..)-(..)", "$2.$1.2024"), "dates as d.M.yyyy"),
        arguments(CLEAN.replaceAll("2024-0(.)-(..)", "$1/$2/2024"), "dates as M/d/yyyy"),
        arguments(CLEAN.replaceFirst("k r", "k\u00a0r"), "2 nominal"),
        arguments(CLEAN.replace("02,grün,yes", "02,grün,yes."), "'yes', 'yes.'"),
        arguments(CLEAN.replace("02,grün,yes", "02,grün,Y es"), "'yes', 'Y es'"));
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void everySpellingReadsAsTheCleanFile(String text, String note) throws Exception {
    DelimitedTextLoader loader = loader(text, "");
    assertThat(contents(loader.getDataSet())).isEqualTo(EXPECTED);
    assertThat(String.join("\n", loader.notes())).contains(note);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void everyEncodingIsDetectedWithOrWithoutAMark(String name) throws Exception {
    for (String mark : name.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
      DelimitedTextLoader loader = loader((mark + GERMAN).getBytes(Charset.forName(name)), "");
      assertThat(contents(loader.getDataSet())).isEqualTo(EXPECTED);
      assertThat(loader.notes()).singleElement().asString().contains(name);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"?", "NA", "N/A", "n/a", "NaN", "nan", "null", "NULL", "#N/A", " "})
  void theUsualWordsAreMissing(String word) throws Exception {
    assertThat(contents(loader(CLEAN.replace(",,", "," + word + ","), "").getDataSet()))
        .isEqualTo(EXPECTED);
  }

  static Stream<Arguments> guessesAndFlags() {
    String labels = "1.5,2.5,a\n3.5,4.25,b\n".repeat(5);
    return Stream.of(
        arguments("1.5,a\n2.5,b\n3,a\n", "", "@attribute column1 numeric", 3),
        arguments("Plants\n1.5,a\n2.5,b\n", "", "1.5|a", 2),
        arguments("red,a\nblue,b\nred,b\nblue,a\n", "", "red|a", 4),
        arguments("colour,kind\nblue,b\nred,b\nblue,a\n", "", "@attribute kind {b,a}", 3),
        arguments(",x,y\n0,1.5,a\n1,2.5,b\n", "", "@attribute column1 numeric", 2),
        arguments("0,1,2,y\n5,7,2,0\n6,1,3,1\n", "", "@attribute y numeric", 2),
        arguments("400,410,kind\n" + labels, "-header yes", "@attribute 400 numeric", 10),
        arguments("400,410,kind\n" + labels, "-header no", "400.0|410.0|kind", 11),
        arguments("a,\"b\nx,y,z\n1,2,3\n", "-skip 1", "1.0|2.0|3.0", 1),
        arguments("x;y\n1.234;a\n", "-decimal-mark comma", "1234.0|a", 1),
        arguments("x;y\n1.234;a\n", "-decimal-mark point", "1.234|a", 1),
        arguments("x;y\n1.234;0,5\n", "", "1234.0|0.5", 1),
        arguments("x,y\n1/2/2024,a\n", "-date-format d/M/yyyy", "2024-02-01|a", 1),
        arguments("x,y\n2024-02-01 13:05,a\n", "", "2024-02-01T13:05:00|a", 1),
        arguments("x,y\n1,NA\n-,EU\n", "-missing -", "1.0|NA", 2),
        arguments("x,y\n1,a\n2,A\n", "-exact-labels", "@attribute y {a,A}", 2),
        arguments("x,y\naa,1\nAa,2\n", "", "@attribute x {aa,Aa}", 2),
        arguments("x,y\naa,1\nAa,2\n", "-class x", "@attribute x {aa}", 2),
        arguments("x,y\n1,1\n2,-1\n3,+1\n", "-nominal last", "@attribute y {-1,1}", 3),
        arguments("x,y\n2,a\nmore,b\n4,a\nmore,b\n", "", "@attribute x {2,more,4}", 4),
        arguments("id,x,y\nA1,1,a\n", "-ignore 1 -string 3", "1.0|a", 1),
        arguments("x,y\n1,\"a\n2,b\n", "-quote none", "1.0|\"a", 2),
        arguments("n,x\n'Paris, TX',1\n'O\\'Brien',2\n", "", "O'Brien|2.0", 2),
        arguments("1.5   0\t\"item 0\"\n2.5  1\t\"item 1\"\n", "", "2.5|1.0|item 1", 2),
        arguments("no\tlate\nyes\t\"Big\" prizes\nno\tlate\n", "", "yes|\"Big\" prizes", 3),
        arguments(
            "code,y\n"
                + "K/70,a\n"
                + "51,a\n"
                + "52,a\n"
                + "53,b\n"
                + "K/71,b\n"
                + "54,b\n"
                + "55,a\n"
                + "56,b\n"
                + "P/72,a\n"
                + "57,b\n"
                + "58,a\n"
                + "59,b\n",
            "",
            "K/70|a",
            12),
        arguments("x,x\n1,2\n", "", "@attribute x_2 numeric", 1),
        arguments("x,y\nit was a fine film to see,a\n", "", "@attribute x string", 1),
        arguments("a,b;c\nd,e;f\n", "-separator semicolon", "d,e|f", 1));
  }

  @ParameterizedTest
  @MethodSource("guessesAndFlags")
  void guessesAndTheFlagsThatOverruleThem(String text, String flags, String line, int rows)
      throws Exception {
    Instances data = loader(text, flags).getDataSet();
    assertThat(contents(data)).contains(line);
    assertThat(data).hasSize(rows);
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments("", "empty"),
        arguments("x,y\n", "no rows"),
        arguments(CLEAN.replace("4,13400.5", "4"), "Line 4 has 4 fields.*column 4"),
        arguments(CLEAN.replace("13400.5", "13400,5"), "Line 4 has 6 fields.*column 6"),
        arguments(CLEAN.replace("\n", ",\n").replace("4,13400.5", "4"), "Line 4 has 5 fields"),
        arguments(CLEAN.replace("\n", ",\n").replace("4,13400.5", "4,1,5"), "Line 4"),
        arguments("x,y\n1,5,a\n2,5,b\n3,5,a\n", "Line 1 has 2 fields.*decimal comma"),
        arguments("1,a\n2,5,b\n3,5,a\n", "Line 1 has 2 fields"),
        arguments(
            CLEAN.replace("-2.25", "ca. 2"), "Line 3, column 1 .'size'. holds 'ca. 2'.*-nominal 1"),
        arguments(CLEAN.replace("-2.25", "#DIV/0!"), "Line 3, column 1.*-missing"),
        arguments(CLEAN.replace("-2.25", "Infinity"), "Line 3, column 1.*infinite"),
        arguments(CLEAN.replace("-2.25", "1e999"), "Line 3, column 1.*infinite"),
        arguments(CLEAN.replace("class\n", "class\ncm,g,,,\n"), "Line 2, column 1.*'cm'"),
        arguments(GERMAN.replace("-2,25", "-2.25"), "Line 3, column 1.*decimal comma"),
        arguments("x;y\n1.234;a\n", "Line 2, column 1.*-decimal-mark"),
        arguments("x,y\n\"1,234\",a\n", "Line 2, column 1.*-decimal-mark"),
        arguments("x,y\n1/2/2024,a\n", "Line 2, column 1.*-date-format d/M/yyyy"),
        arguments(CLEAN.replace("04-02", "02-31"), "Line 4, column 3.*not a date"),
        arguments("x,y\n$1,a\n€2,b\n", "different units"),
        arguments(CLEAN.replace("02,grün,yes", "02,grün,\"yes"), "Line 4, column 5.*never closes"),
        arguments(CLEAN.replace("02,grün", "02,\"grün\"x"), "Line 4, column 4.*closing quote"),
        arguments("400,410,kind\n" + "1.5,2,a\n3.5,4,b\n".repeat(5), "Line 1.*-header yes"),
        arguments("400,410,420\n" + "1.5,2,0.25\n".repeat(9), "Line 1.*-header yes"),
        arguments("a,b;c\nd,e;f\n", "Line 1.*-separator"),
        arguments("x,y\n1," + "a".repeat(Limits.FIELD_LENGTH + 1), "Line 2, column 2.*limit"),
        arguments("PK\3\4", "workbook"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("faults")
  void aFaultIsNamedWithItsPlace(String text, String pattern) {
    assertThatThrownBy(() -> loader(text, "").getDataSet())
        .isInstanceOf(IOException.class)
        .hasMessageFindingMatch(pattern);
  }

  @Test
  void aFaultBeyondTheRowsThatAreSampledIsFoundToo() {
    String rows = "x,y\n" + "1,a\n2,b\n".repeat(1000);
    assertThatThrownBy(() -> loader(rows + "3\n", "").getDataSet())
        .hasMessageContaining("Line 2002");
    assertThatThrownBy(() -> loader(rows + "z,a\n", "").getDataSet())
        .hasMessageContaining("Line 2002, column 1");
  }

  @Test
  void anotherCodePageDrawsANoteUnlessItIsNamed() throws Exception {
    byte[] bytes = "x,y\n1,нет\n".getBytes(Charset.forName("windows-1251"));
    assertThat(loader(bytes, "").notes()).anyMatch(note -> note.contains("-encoding"));
    assertThat(contents(loader(bytes, "-encoding windows-1251").getDataSet())).contains("1.0|нет");
  }

  @Test
  void twoEncodingsInOneFileAreRefusedUnlessOneIsNamed() throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.write("x,y\n1,é\n".getBytes(StandardCharsets.UTF_8));
    bytes.write("2,é\n".getBytes(StandardCharsets.ISO_8859_1));
    assertThatThrownBy(() -> loader(bytes.toByteArray(), "").getDataSet())
        .hasMessageFindingMatch("Line 3.*-encoding");
    assertThat(contents(loader(bytes.toByteArray(), "-encoding latin1").getDataSet()))
        .contains("2.0|é");
  }

  @Test
  void readsWhatWekaSavesAndWorksAsWekasDialogsUseIt(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("plants.csv");
    CSVSaver saver = new CSVSaver();
    saver.setInstances(loader(CLEAN.replace('ü', 'u'), "").getDataSet());
    saver.setFile(file.toFile());
    saver.writeBatch();
    Path packed = folder.resolve("plants.csv.gz");
    try (GZIPOutputStream stream = new GZIPOutputStream(Files.newOutputStream(packed))) {
      Files.copy(file, stream);
    }
    DelimitedTextLoader first = new DelimitedTextLoader();
    first.setFile(packed.toFile());
    DelimitedTextLoader loader = (DelimitedTextLoader) new SerializedObject(first).getObject();
    assertThat(loader.getStructure().relationName()).isEqualTo("plants");
    assertThat(contents(loader.getDataSet()))
        .isEqualTo(EXPECTED.stream().map(line -> line.replace('ü', 'u')).toList());
    loader.setIgnore("1");
    assertThat(loader.getDataSet().numAttributes()).isEqualTo(4);
    loader.setFile(folder.resolve("absent.csv").toFile());
    assertThatThrownBy(loader::getDataSet).hasMessageContaining("no such file");

    CheckGOE editor = new CheckGOE();
    editor.setObject(new DelimitedTextLoader());
    editor.setIgnoredProperties("options,file,environment,retrieval,source");
    editor.doTests();
    assertThat(editor.getSuccess()).isTrue();
  }
}
