package twinsvm.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import twinsvm.files.Notes;
import twinsvm.files.columns.ClassColumn;
import twinsvm.files.columns.ClassHint;
import twinsvm.files.columns.DataFile;
import twinsvm.files.columns.MatchedRows;
import twinsvm.files.formats.Arff;
import twinsvm.files.formats.Formats;
import weka.core.Capabilities;
import weka.core.Instances;
import weka.core.Utils;
import weka.core.converters.DelimitedTextLoader;

/** How every command reads a data file. The contents decide the format, where they can. */
public final class DataFiles {
  /** The help for the option that {@link #from} takes. */
  public static final String HELP =
      """
      -loader <options>
      \tOptions for reading the data files, in quotes, such as -loader "-ignore id"
      \tor -loader "-sheet 2". ./weka .DataFileLoader -h lists them.
      """;

  /** Stands for the class that the file declares, as KEEL can, and else for -class or the last. */
  public static final String USUAL_CLASS = "?";

  private final DelimitedTextLoader options;
  private final Consumer<String> listener;

  /** The flags that have meant nothing to any file so far, once one is opened. */
  private @Nullable List<String> idleFlags;

  private String lastKind = "";

  /** Work on the rows of a test file, which it may describe in the notes. */
  public interface RowsAction<T> {
    T apply(MatchedRows rows, Notes notes) throws IOException;
  }

  /** The listener gets each line that says how a file was read. */
  public DataFiles(DelimitedTextLoader options, Consumer<String> listener) {
    this.options = options;
    this.listener = listener;
  }

  /** Takes -loader from the arguments, and prints its notes on standard error. */
  public static DataFiles from(Arguments arguments) throws Exception {
    DelimitedTextLoader options = new DelimitedTextLoader();
    options.setOptions(Utils.splitOptions(arguments.value("-loader", "")));
    return new DataFiles(options, System.err::println);
  }

  /**
   * Reads training data.
   *
   * @param classColumn first, last, a number from 1 or a name; or empty for no class
   * @param schemes those that will learn from it, which decide whether numbers in the class are
   *     labels
   */
  public Instances read(Path file, String classColumn, List<Capabilities> schemes)
      throws IOException {
    return reading(
        file,
        notes -> {
          DataFile source = open(file, notes);
          Instances data = source.read(orUsual(classColumn));
          setClass(data, classColumn, notes);
          return ClassColumn.labelled(data, schemes, source.classNumbers(), notes);
        });
  }

  /** Reads a test file under the header of the training data or of a saved model. */
  public Instances readLike(Path file, Instances header) throws IOException {
    return streamLike(file, header, MatchedRows::readAll);
  }

  /** Lets the action read a test file row by row. */
  public <T> T streamLike(Path file, Instances header, RowsAction<T> action) throws IOException {
    return reading(file, notes -> action.apply(open(file, notes).like(header), notes));
  }

  /** Refuses a loader's option that had no meaning for any of the files that were read. */
  public void requireOptionsUsed() {
    if (idleFlags != null && !idleFlags.isEmpty()) {
      throw new IllegalArgumentException(
          "The loader's %s has no meaning for %s. Leave it out."
              .formatted(idleFlags.get(0), lastKind));
    }
  }

  /** The header of an ARFF file that Weka itself reads rightly, and so can stream. */
  Optional<Instances> plainHeader(Path file, String classColumn) throws IOException {
    boolean wekaReadsIt = file.toString().matches("(?is).*\\.arff(\\.gz)?");
    if (!wekaReadsIt || !Files.isRegularFile(file) || !options.givenFlags().isEmpty()) {
      return Optional.empty();
    }
    return reading(
        file,
        notes -> {
          Optional<Instances> header =
              open(file, notes) instanceof Arff arff ? arff.plainHeader() : Optional.empty();
          header.ifPresent(plain -> setClass(plain, classColumn, notes));
          return header;
        });
  }

  private DataFile open(Path file, Notes notes) throws IOException {
    DataFile source = Formats.open(file, options, notes);
    List<String> idle = Formats.idleFlags(source, options);
    idleFlags = idleFlags == null ? idle : idleFlags.stream().filter(idle::contains).toList();
    lastKind = source.kind();
    return source;
  }

  private void setClass(Instances data, String classColumn, Notes notes) {
    boolean settled = data.classIndex() >= 0 && classColumn.equals(USUAL_CLASS);
    if (!classColumn.isEmpty() && !settled) {
      data.setClassIndex(ClassColumn.find(orUsual(classColumn), ClassColumn.names(data)));
      if (classColumn.equals(USUAL_CLASS) && !options.givenFlags().contains("-class")) {
        ClassHint.give(data, notes);
      }
    }
  }

  private interface Reading<T> {
    T read(Notes notes) throws IOException;
  }

  private <T> T reading(Path file, Reading<T> reading) throws IOException {
    Notes notes = new Notes();
    try {
      T result = reading.read(notes);
      notes.lines(file.toString()).forEach(listener);
      return result;
    } catch (IOException | IllegalArgumentException e) {
      String message = e.getMessage() == null ? "The file ends too soon." : e.getMessage();
      String hint =
          message.contains("loader's") ? "\nGive the loader's options as -loader \"...\"." : "";
      throw new IOException(file + ": " + message + hint, e);
    }
  }

  private String orUsual(String classColumn) {
    return classColumn.isEmpty() || classColumn.equals(USUAL_CLASS)
        ? options.getClassColumn()
        : classColumn;
  }
}
