package twinsvm.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static twinsvm.files.Tables.contents;
import static twinsvm.testing.DataBytes.matFile;
import static twinsvm.testing.DataBytes.matrix;
import static twinsvm.testing.DataBytes.packed;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import twinsvm.cli.DataFiles;
import twinsvm.testing.Workbooks;
import us.hebi.matlab.mat.types.Matrix;
import weka.classifiers.twin.AutoTwinSVM;
import weka.core.Instances;
import weka.core.Utils;
import weka.core.converters.DataFileLoader;

/** Workbooks, MAT-files, KEEL files and compressed files, and options that every format takes. */
class FormatsTest {
  private static final String CSV = "u,v,k\n1.5,2,0\n3,?,1\n5,6,0\n7,8,1\n";
  private static final String SHEET = "u|v|k\n1.5|2|0\n3||1\n5|6|0\n7|8|1";
  private static final String KEEL =
      """
      @relation t
      @attribute u real [0.0, 9.0]
      @attribute v integer[0,9]
      @attribute k {0, 1}
      @inputs u, v
      @outputs k
      @data
      1.5, 2, 0
      3, <null>, 1
      5, 6, 0
      7, 8, 1
      """;
  private static final double[][] X = {{1.5, 2}, {3, Double.NaN}, {5, 6}, {7, 8}};
  private static final double[] Y = {0, 1, 0, 1};
  private static final List<String> ROWS =
      List.of("1.5|2.0|0", "3.0|?|1", "5.0|6.0|0", "7.0|8.0|1");

  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();

  @Test
  void everyFormatAndCodecGivesTheSameRows() throws Exception {
    for (Map.Entry<String, byte[]> file : samples().entrySet()) {
      assertThat(rows(read(file.getKey(), file.getValue(), ""))).as(file.getKey()).isEqualTo(ROWS);
      for (String codec : List.of("gz", "bz2", "xz")) {
        String name = file.getKey() + "." + codec;
        assertThat(rows(read(name, packed(file.getValue(), codec), ""))).as(name).isEqualTo(ROWS);
      }
    }
  }

  @Test
  void columnOptionsWorkOnEveryFormatAndOthersAreRefused() throws Exception {
    for (Map.Entry<String, byte[]> file : samples().entrySet()) {
      Instances data = read(file.getKey(), file.getValue(), "-ignore 1 -nominal 2");
      assertThat(rows(data)).as(file.getKey()).containsExactly("2|0", "?|1", "6|0", "8|1");
    }
    assertThat(rows(read("t.dat", bytes(KEEL), "-ignore v"))).startsWith("1.5|0");
    assertRefused("t.dat", bytes(KEEL), "-sheet 2", "-sheet has no meaning for a KEEL file");
    assertRefused("t.csv", bytes(CSV), "-ignore w", "'w'");
  }

  @Test
  void theExplorersLoaderReadsThemToo() throws Exception {
    for (Map.Entry<String, byte[]> file : samples().entrySet()) {
      DataFileLoader loader = new DataFileLoader();
      loader.setSource(Files.write(folder.resolve(file.getKey()), file.getValue()).toFile());
      assertThat(loader.getDataSet()).as(file.getKey()).hasSize(ROWS.size());
    }
  }

  @Test
  void keelNamesTheClassInEitherSpelling() throws Exception {
    String first = KEEL.replace("@inputs u, v", "@input v, k").replace("@outputs k", "@output u");
    assertThat(read("t.dat", bytes(first), "").classAttribute().name()).isEqualTo("u");
    assertRefused("t.dat", bytes(KEEL + "1, 2, 3\n"), "", "Line 12.*'3'.*labels");
  }

  @Test
  void aMatFileHoldsOneMatrixOrSaysWhichToName() throws Exception {
    Matrix whole = matrix(X[0], X[2], X[3]);
    assertThat(read("t.mat", matFile(Map.of("data", whole), false), "").numAttributes())
        .isEqualTo(2);
    byte[] two = matFile(Map.of("train", matrix(X), "test", whole, "labels", matrix(Y)), true);
    assertRefused("t.mat", two, "", "'test' \\(3 x 2\\).*'train' \\(4 x 2\\).*-variables");
    assertThat(rows(read("t.mat", two, "-variables train,labels"))).isEqualTo(ROWS);
    assertRefused("t.mat", bytes("MATLAB 7.3 MAT-file, Platform"), "", "7.3.*'-v7'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Plants of 2024\n\nu|v|k\n1.5|2|0\n3||1\n5|6|0\n7|8|1",
        "\n\n||u|v|k\n||1.5|2|0\n||3||1\n\n||5|6|0\n||7|8|1\n| |",
        "inline:u|v |k\ninline:1.5|2|0\n3|#N/A|1\nformula:5|6|0\n7|0.8E1|1"
      })
  void everySpellingOfASheetReadsAsTheCleanOne(String sheet) throws Exception {
    Instances data = read("t.xlsx", new Workbooks().sheet("Data", sheet).bytes(), "");
    assertThat(contents(data)).isEqualTo(contents(read("t.csv", bytes(CSV), "")));
  }

  @Test
  void aSheetIsChosenByItsTableOrByTheOption() throws Exception {
    byte[] book =
        new Workbooks()
            .sheet("About", "Read me")
            .sheet("Data", SHEET)
            .sheet("Old", "a|b\n1|x\n2|x")
            .bytes();
    assertThat(rows(read("t.xlsx", book, ""))).isEqualTo(ROWS);
    assertThat(notes).anyMatch(note -> note.contains("'About', 'Old'"));
    assertThat(read("t.xlsx", book, "-sheet old")).hasSize(2);
    assertThat(read("t.xlsx", book, "-sheet 3")).hasSize(2);
    assertRefused("t.xlsx", book, "-sheet New", "from 1 to 3.*'Data'");
  }

  @Test
  void datesAndCodesAreReadAsTheSheetShowsThem() throws Exception {
    Workbooks book =
        new Workbooks().sheet("Data", "day|code|k\ndate:45322|code:7|a\ndate:45323|code:12|a");
    assertThat(rows(read("t.xlsx", book.bytes(), "-nominal code")))
        .containsExactly("2024-01-31|007|a", "2024-02-01|012|a");
    assertThat(rows(read("t.xlsx", book.from1904().bytes(), ""))).startsWith("2028-02-01|7.0|a");
    assertRefused(
        "t.xlsx",
        new Workbooks().sheet("Data", SHEET + "\nformula:|1|0").bytes(),
        "",
        "A6.*formula");
  }

  @Test
  void aFileThatUnpacksPastTheLimitIsRefused() throws Exception {
    byte[] megabyte = bytes("1,2\n".repeat(1 << 18));
    for (String codec : List.of("gz", "xz")) {
      byte[] member = packed(megabyte, codec);
      ByteArrayOutputStream joined = new ByteArrayOutputStream();
      for (int k = 0; k < 2000; k++) {
        joined.write(member);
      }
      assertRefused(
          "t.csv." + codec, joined.toByteArray(), "", "more than 100 MB.*unpack it first");
    }
    Map<String, String> parts = new Workbooks().sheet("Data", SHEET).parts();
    parts.put("xl/sharedStrings.xml", " ".repeat(101 << 20));
    assertRefused("t.xlsx", Workbooks.zip(parts), "", "more than 100 MB.*CSV");
  }

  @Test
  void anyDamagedFileGivesDataOrAWordedError() throws Exception {
    List<byte[]> files = new ArrayList<>(new TreeMap<>(samples()).values());
    files.add(matFile(Map.of("X", matrix(X), "Y", matrix(Y)), false));
    for (String codec : List.of("gz", "bz2", "xz")) {
      files.add(packed(bytes(CSV), codec));
    }
    int trials = 5 * Integer.getInteger("twinsvm.trials", 150);
    int refused = 0;
    for (int seed = 0; seed < trials; seed++) {
      Random random = new Random(seed * 7919L);
      int kind = seed % (files.size() + 1);
      byte[] damaged = kind < files.size() ? damaged(files.get(kind), random) : damagedXml(random);
      try {
        assertThat(read("t.dat", damaged, "").numAttributes()).isPositive();
      } catch (IOException e) {
        assertThat(e.getMessage())
            .as("seed " + seed)
            .matches("(?s).*t.dat: [A-Z].{15,}\\.")
            .doesNotContain("Exception", "java.", ": null");
        refused++;
      }
    }
    assertThat(refused).isBetween(trials / 4, trials - 1);
  }

  private static byte[] damaged(byte[] whole, Random random) {
    if (random.nextInt(4) == 0) {
      return Arrays.copyOf(whole, random.nextInt(whole.length));
    }
    byte[] bytes = whole.clone();
    bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(Byte.SIZE));
    return bytes;
  }

  /** The archive's checksums are right, so the damage reaches the XML reader. */
  private static byte[] damagedXml(Random random) throws IOException {
    Map<String, String> parts = new Workbooks().sheet("Data", SHEET + "\ndate:9|code:1|0").parts();
    String name = List.copyOf(parts.keySet()).get(random.nextInt(parts.size()));
    parts.put(name, new String(damaged(bytes(parts.get(name)), random), UTF_8));
    return Workbooks.zip(parts);
  }

  private static Map<String, byte[]> samples() throws IOException {
    return Map.of(
        "t.csv", bytes(CSV),
        "t.dat", bytes(KEEL),
        "t.xlsx", new Workbooks().sheet("Data", SHEET).bytes(),
        "t.mat", matFile(Map.of("X", matrix(X), "Y", matrix(Y)), true));
  }

  private void assertRefused(String name, byte[] bytes, String options, String pattern) {
    assertThatThrownBy(() -> read(name, bytes, options)).hasMessageFindingMatch(pattern);
  }

  private Instances read(String name, byte[] bytes, String options) throws Exception {
    DataFileLoader loader = new DataFileLoader();
    loader.setOptions(Utils.splitOptions(options));
    DataFiles files = new DataFiles(loader, notes::add);
    Path file = Files.write(folder.resolve(name), bytes);
    Instances data =
        files.read(file, DataFiles.USUAL_CLASS, List.of(new AutoTwinSVM().getCapabilities()));
    files.requireOptionsUsed();
    return data;
  }

  private static List<String> rows(Instances data) {
    return contents(data).subList(data.numAttributes(), data.numAttributes() + data.size());
  }

  private static byte[] bytes(String text) {
    return text.getBytes(UTF_8);
  }
}
