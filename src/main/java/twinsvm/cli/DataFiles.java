package twinsvm.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import twinsvm.files.Arff;
import twinsvm.files.ClassColumn;
import twinsvm.files.ColumnMatch;
import twinsvm.files.Libsvm;
import twinsvm.files.Notes;
import twinsvm.files.Table;
import twinsvm.files.Text;
import weka.core.Capabilities;
import weka.core.Instances;
import weka.core.Utils;
import weka.core.converters.AbstractFileLoader;
import weka.core.converters.ConverterUtils;
import weka.core.converters.DelimitedTextLoader;

/** How every command reads a data file. The contents decide the format, where they can. */
public final class DataFiles {
  /** The help for the option that {@link #from} takes. */
  public static final String HELP =
      """
      -loader <options>
      \tOptions for reading .csv, .tsv and .txt files, in quotes, such as
      \t-loader "-header no -ignore 1". ./weka .DelimitedTextLoader -h lists them.
      """;

  /** Stands for the class that the file declares, as XRFF can, and else for -class or the last. */
  static final String USUAL_CLASS = "?";

  private final DelimitedTextLoader options;
  private final Consumer<String> listener;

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
          Optional<Instances> foreign = readByWeka(file);
          boolean declared = true;
          Instances data;
          if (foreign.isPresent()) {
            data = foreign.get();
          } else {
            Text text = text(file);
            declared = isArff(file, text);
            data = declared ? Arff.read(text, notes) : readUntyped(file, text, classColumn, notes);
          }
          setClass(data, classColumn);
          boolean asked = data.classIndex() >= 0 && Table.isCalledNumeric(data.classAttribute());
          return asked ? data : ClassColumn.labelled(data, schemes, declared, notes);
        });
  }

  /** Reads a test file under the header of the training data or of a saved model. */
  public Instances readLike(Path file, Instances header) throws IOException {
    return reading(
        file,
        notes -> {
          Optional<Instances> foreign = readByWeka(file);
          if (foreign.isPresent()) {
            return ColumnMatch.adapt(foreign.get(), header, notes);
          }
          Text text = text(file);
          if (isArff(file, text)) {
            return ColumnMatch.adapt(Arff.read(text, notes), header, notes);
          }
          return Libsvm.recognises(text)
              ? Libsvm.readLike(text, header, notes)
              : Table.readLike(text, options, header, notes);
        });
  }

  /** The header of an ARFF file that Weka itself reads rightly, and so can stream. */
  Optional<Instances> plainHeader(Path file) throws IOException {
    if (!name(file).endsWith(".arff") || !Files.isRegularFile(file)) {
      return Optional.empty();
    }
    return reading(
        file,
        notes -> {
          Text text = text(file);
          return text.isPlain() ? Optional.of(Arff.check(text)) : Optional.empty();
        });
  }

  void setClass(Instances data, String classColumn) {
    boolean settled = data.classIndex() >= 0 && classColumn.equals(USUAL_CLASS);
    if (!classColumn.isEmpty() && !settled) {
      data.setClassIndex(ClassColumn.find(orUsual(classColumn), ClassColumn.names(data)));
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
          message.contains("loader's")
              ? "\nThe launcher takes the loader's options as -loader \"...\"."
              : "";
      throw new IOException(file + ": " + message + hint, e);
    }
  }

  private Text text(Path file) throws IOException {
    return Text.of(Text.bytesOf(file), options.getEncoding());
  }

  private Instances readUntyped(Path file, Text text, String classColumn, Notes notes)
      throws IOException {
    Instances data =
        Libsvm.recognises(text) || name(file).endsWith(".libsvm")
            ? Libsvm.read(text, notes)
            : Table.read(text, options, orUsual(classColumn), notes);
    data.setRelationName(Table.relationName(file));
    return data;
  }

  private String orUsual(String classColumn) {
    return classColumn.isEmpty() || classColumn.equals(USUAL_CLASS)
        ? options.getClassColumn()
        : classColumn;
  }

  private static boolean isArff(Path file, Text text) throws IOException {
    return name(file).endsWith(".arff") || Arff.recognises(text);
  }

  /** The formats that only Weka knows. C4.5's .data is one only beside its .names. */
  private static Optional<Instances> readByWeka(Path file) throws IOException {
    Path names = Path.of(file.toString().replaceFirst("\\.data$", ".names"));
    boolean c45 = !names.equals(file) && Files.exists(names);
    if (!(c45 || name(file).matches(".*\\.(xrff|json|bsi|names|m)"))
        || !Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try {
      AbstractFileLoader loader = ConverterUtils.getLoaderForFile(file.toFile());
      loader.setFile(file.toFile());
      return Optional.of(loader.getDataSet());
    } catch (IOException | RuntimeException e) {
      if (c45) {
        // Many a .names file is prose about a plain table.
        return Optional.empty();
      }
      throw new IOException("Weka's loader for this ending cannot read it: " + e, e);
    }
  }

  private static String name(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
  }
}
