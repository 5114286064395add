package twinsvm.files.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import twinsvm.files.Words;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sparse;

/**
 * A MATLAB variable that can be columns of a table: a real matrix, or a list of texts.
 *
 * @param numbers the matrix, unless it is a list of texts
 * @param transposed whether its columns are the table's rows
 */
record MatVariable(String name, @Nullable Matrix numbers, List<String> texts, boolean transposed) {
  /** Takes an entry of a matrix. */
  interface EntryConsumer {
    void accept(int row, int column, double value);
  }

  static Optional<MatVariable> of(String name, Array array) {
    if (array.getNumDimensions() != 2 || array.getNumRows() < 1 || array.getNumCols() < 1) {
      return Optional.empty();
    }
    if (array instanceof Matrix matrix && !matrix.isComplex()) {
      return Optional.of(new MatVariable(name, matrix, List.of(), false));
    }
    List<String> texts = texts(array);
    return texts.isEmpty()
        ? Optional.empty()
        : Optional.of(new MatVariable(name, null, texts, false));
  }

  /** The rows of a character matrix, or the cells of a list of texts. Anything else has none. */
  private static List<String> texts(Array array) {
    List<String> texts = new ArrayList<>();
    if (array instanceof Char letters && letters.getNumRows() > 1) {
      IntStream.range(0, letters.getNumRows()).forEach(r -> texts.add(letters.getRow(r).strip()));
    } else if (array instanceof Cell cells
        && (cells.getNumRows() == 1 || cells.getNumCols() == 1)) {
      for (int k = 0; k < cells.getNumElements(); k++) {
        Array cell = cells.get(k);
        if (!(cell instanceof Char word) || word.getNumRows() > 1) {
          return List.of();
        }
        texts.add(word.getNumElements() == 0 ? "" : word.getString().strip());
      }
    }
    return texts;
  }

  int rows() {
    return numbers == null
        ? texts.size()
        : transposed ? numbers.getNumCols() : numbers.getNumRows();
  }

  int columns() {
    return numbers == null ? 1 : transposed ? numbers.getNumRows() : numbers.getNumCols();
  }

  boolean isVector() {
    return rows() == 1 || columns() == 1;
  }

  boolean isSparse() {
    return numbers instanceof Sparse;
  }

  /** The entries that reading it will store. */
  long storedEntries() {
    return numbers instanceof Sparse sparse ? sparse.getNumNonZero() : (long) rows() * columns();
  }

  /** The variable with this many rows, transposed if that is what it takes. */
  Optional<MatVariable> withRows(int rows) {
    if (rows() == rows) {
      return Optional.of(this);
    }
    return numbers != null && columns() == rows
        ? Optional.of(new MatVariable(name, numbers, texts, !transposed))
        : Optional.empty();
  }

  /** The labels of a list of texts, in the order in which they come. An empty text is missing. */
  List<String> labels() {
    return texts.stream().filter(text -> !text.isEmpty()).distinct().toList();
  }

  /** Within a row, the columns come in rising order. Texts come as indices into the labels. */
  void forEach(EntryConsumer consumer) {
    EntryConsumer stored =
        transposed ? (row, column, value) -> consumer.accept(column, row, value) : consumer;
    if (numbers == null) {
      Map<String, Double> indices = new HashMap<>();
      labels().forEach(label -> indices.put(label, (double) indices.size()));
      for (int row = 0; row < texts.size(); row++) {
        consumer.accept(row, 0, indices.getOrDefault(texts.get(row), Double.NaN));
      }
    } else if (numbers instanceof Sparse sparse) {
      sparse.forEach((row, column, value, imaginary) -> stored.accept(row, column, value));
    } else {
      for (int column = 0; column < numbers.getNumCols(); column++) {
        for (int row = 0; row < numbers.getNumRows(); row++) {
          stored.accept(row, column, numbers.getDouble(row, column));
        }
      }
    }
  }

  /** Its name and size, for a message. */
  String title() {
    return Words.quote(name) + " (" + rows() + " x " + columns() + ")";
  }
}
