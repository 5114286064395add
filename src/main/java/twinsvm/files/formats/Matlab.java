package twinsvm.files.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import twinsvm.files.Bytes;
import twinsvm.files.Notes;
import twinsvm.files.TableOptions;
import twinsvm.files.Words;
import twinsvm.files.columns.ColumnMatch;
import twinsvm.math.Limits;
import twinsvm.math.Memory;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SparseInstance;

/**
 * A MAT-file with one matrix whose last column is the class, or a matrix and a vector of classes.
 */
final class Matlab extends TypedFile {
  private static final String SAVE_AGAIN =
      " Save it again with load('old.mat'); save('new.mat', '-v7') in MATLAB or Octave.";
  private static final int MOST_LISTED = 12;
  private static final int BYTES_PER_ROW = 128;
  private static final int BYTES_PER_ENTRY = 24;
  private static final int BYTES_PER_ATTRIBUTE = 300;

  private final Bytes bytes;
  private final String relation;

  Matlab(Bytes bytes, String relation, TableOptions options, Notes notes) {
    super(options, notes);
    this.bytes = bytes;
    this.relation = relation;
  }

  /** It refuses the versions that cannot be read. Plain numbers, from save -ascii, are a table. */
  static boolean recognises(byte[] start, String ending) throws IOException {
    String text = new String(start, ISO_8859_1);
    if (text.startsWith("MATLAB 5.0 MAT-file")) {
      return true;
    }
    if (text.startsWith("MATLAB 7.3 MAT-file")) {
      throw new IOException(
          "This MAT-file has version 7.3 (HDF5), which cannot be read." + SAVE_AGAIN);
    }
    if (ending.equals(".mat")
        && (text.startsWith("# Created by Octave") || text.contains("\0\0"))) {
      throw new IOException("This is not a MAT-file of version 5, 6 or 7." + SAVE_AGAIN);
    }
    return false;
  }

  @Override
  public String kind() {
    return "a MAT-file";
  }

  @Override
  public ClassNumbers classNumbers() {
    return ClassNumbers.MAY_BE_LABELS;
  }

  @Override
  public Set<String> ownFlags() {
    return Set.of("-variables");
  }

  @Override
  Instances parse() throws IOException {
    List<MatVariable> all = MatContents.read(bytes);
    if (all.isEmpty()) {
      throw new IOException(
          "This MAT-file holds no real matrix. Save a table or a categorical array as numbers, with"
              + " table2array or double, or write it with writetable.");
    }
    List<MatVariable> parts = aligned(options.getVariables().isBlank() ? choose(all) : named(all));
    Instances data = table(parts);
    notes.detected("MAT-file");
    notes.detected(
        Words.count(data.size(), "row")
            + " of "
            + Words.count(data.numAttributes(), "column")
            + " from "
            + Words.list(parts.stream().map(MatVariable::name).toList()));
    return data;
  }

  private List<MatVariable> choose(List<MatVariable> all) {
    List<MatVariable> matrices = all.stream().filter(each -> !each.isVector()).toList();
    List<MatVariable> vectors =
        all.stream().filter(each -> each.isVector() && each.rows() + each.columns() > 2).toList();
    List<MatVariable> chosen =
        Stream.of("x", "y").flatMap(name -> find(all, name).stream()).toList();
    if (chosen.size() < 2 && matrices.size() == 1) {
      chosen = withClass(matrices.get(0), vectors);
    } else if (chosen.size() < 2) {
      chosen = matrices.isEmpty() && vectors.size() == 1 ? vectors : List.of();
    }
    if (chosen.isEmpty()) {
      throw new IllegalArgumentException(
          "It is not clear which variables hold the data: "
              + titles(all)
              + ". Name them with the loader's -variables, the class last, as in -variables X,Y.");
    }
    List<MatVariable> others = new ArrayList<>(matrices);
    others.addAll(vectors);
    for (MatVariable used : chosen) {
      others.removeIf(other -> other.name().equals(used.name()));
    }
    if (!others.isEmpty()) {
      notes.add("not read: " + titles(others) + ". The loader's -variables chooses others.");
    }
    return chosen;
  }

  /** Nothing, if several vectors fit the rows, or if numbers that may be classes fit none. */
  private static List<MatVariable> withClass(MatVariable matrix, List<MatVariable> vectors) {
    List<MatVariable> parts = new ArrayList<>(List.of(matrix));
    vectors.stream().filter(each -> each.withRows(matrix.rows()).isPresent()).forEach(parts::add);
    boolean doubtful =
        parts.size() == 1 && vectors.stream().anyMatch(each -> each.numbers() != null);
    return parts.size() > 2 || doubtful ? List.of() : parts;
  }

  private List<MatVariable> named(List<MatVariable> all) {
    List<MatVariable> parts = new ArrayList<>();
    for (String name : options.getVariables().split(",", -1)) {
      parts.add(
          find(all, name.strip())
              .orElseThrow(
                  () ->
                      new IllegalArgumentException(
                          "Option -variables names %s, but the file's matrices are %s."
                              .formatted(Words.quote(name.strip()), titles(all)))));
    }
    return parts;
  }

  private static Optional<MatVariable> find(List<MatVariable> all, String name) {
    return all.stream()
        .filter(each -> each.name().equals(name))
        .findFirst()
        .or(() -> all.stream().filter(each -> each.name().equalsIgnoreCase(name)).findFirst());
  }

  /** Turns the parts so that they have the same rows. A vector of classes shows how many. */
  private static List<MatVariable> aligned(List<MatVariable> parts) {
    MatVariable last = parts.get(parts.size() - 1);
    boolean byClass = parts.size() > 1 && last.isVector();
    int rows = byClass ? Math.max(last.rows(), last.columns()) : parts.get(0).rows();
    List<MatVariable> turned =
        parts.stream().flatMap(each -> each.withRows(rows).stream()).toList();
    if (turned.size() < parts.size()) {
      throw new IllegalArgumentException(
          "These variables differ in their number of rows: "
              + titles(parts)
              + ". Name others with the loader's -variables.");
    }
    return turned;
  }

  private Instances table(List<MatVariable> parts) throws IOException {
    int rows = parts.get(0).rows();
    long width = parts.stream().mapToLong(MatVariable::columns).sum();
    if (width > Limits.COLUMNS) {
      throw new IllegalArgumentException(
          "The data has %d columns, and the limit is %d. Save fewer."
              .formatted(width, Limits.COLUMNS));
    }
    boolean sparse = parts.stream().anyMatch(MatVariable::isSparse);
    double entries = parts.stream().mapToDouble(MatVariable::storedEntries).sum();
    Memory.require(
        (double) rows * BYTES_PER_ROW
            + entries * (sparse ? BYTES_PER_ENTRY : Double.BYTES)
            + (double) width * BYTES_PER_ATTRIBUTE,
        "A table of " + rows + " rows and " + width + " columns",
        "Save a sample");
    ArrayList<Attribute> attributes = new ArrayList<>();
    for (MatVariable part : parts) {
      for (int c = 0; c < part.columns(); c++) {
        String name = ColumnMatch.unnamed(attributes.size());
        attributes.add(
            part.numbers() == null ? new Attribute(name, part.labels()) : new Attribute(name));
      }
    }
    Instances data = new Instances(relation, attributes, rows);
    try {
      data.addAll(sparse ? sparseRows(parts, (int) width) : denseRows(parts, (int) width));
    } catch (RuntimeException e) {
      throw MatContents.damaged(e);
    }
    requireFinite(data);
    return data;
  }

  private static List<Instance> denseRows(List<MatVariable> parts, int width) {
    double[][] rows = new double[parts.get(0).rows()][width];
    forEach(parts, (row, column, value) -> rows[row][column] = value);
    return Arrays.stream(rows).<Instance>map(row -> new DenseInstance(1, row)).toList();
  }

  private static List<Instance> sparseRows(List<MatVariable> parts, int width) {
    int[] counts = new int[parts.get(0).rows()];
    forEach(parts, (row, column, value) -> counts[row]++);
    int[][] indices = IntStream.of(counts).mapToObj(int[]::new).toArray(int[][]::new);
    double[][] values = IntStream.of(counts).mapToObj(double[]::new).toArray(double[][]::new);
    Arrays.fill(counts, 0);
    forEach(
        parts,
        (row, column, value) -> {
          int at = counts[row]++;
          if (column < (at == 0 ? 0 : indices[row][at - 1] + 1) || column >= width) {
            throw new IllegalStateException("a sparse matrix is out of order");
          }
          indices[row][at] = column;
          values[row][at] = value;
        });
    return IntStream.range(0, counts.length)
        .<Instance>mapToObj(row -> new SparseInstance(1, values[row], indices[row], width))
        .toList();
  }

  private static void forEach(List<MatVariable> parts, MatVariable.EntryConsumer consumer) {
    int end = 0;
    for (MatVariable part : parts) {
      int start = end;
      part.forEach((row, column, value) -> consumer.accept(row, start + column, value));
      end += part.columns();
    }
  }

  private static void requireFinite(Instances data) {
    for (int i = 0; i < data.size(); i++) {
      Instance row = data.get(i);
      for (int k = 0; k < row.numValues(); k++) {
        if (Double.isInfinite(row.valueSparse(k))) {
          throw new IllegalArgumentException(
              "Row %d, column %d is infinite. Correct it, or write NaN if it is unknown."
                  .formatted(i + 1, row.index(k) + 1));
        }
      }
    }
  }

  private static String titles(List<MatVariable> variables) {
    return variables.stream()
            .limit(MOST_LISTED)
            .map(MatVariable::title)
            .collect(Collectors.joining(", "))
        + (variables.size() > MOST_LISTED ? " and others" : "");
  }
}
