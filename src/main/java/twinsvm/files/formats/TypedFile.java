package twinsvm.files.formats;

import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import twinsvm.files.MissingWords;
import twinsvm.files.Notes;
import twinsvm.files.Numbers;
import twinsvm.files.TableOptions;
import twinsvm.files.columns.ClassColumn;
import twinsvm.files.columns.ColumnChoice;
import twinsvm.files.columns.ColumnMatch;
import twinsvm.files.columns.Conversion;
import twinsvm.files.columns.DataFile;
import twinsvm.files.columns.HeaderFacts;
import twinsvm.files.columns.MatchedRows;
import twinsvm.files.columns.RowSource;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/** A format that gives each column its type. The loader's options are applied afterwards. */
abstract class TypedFile implements DataFile {
  final TableOptions options;
  final Notes notes;

  /** A file's own header, and its rows under that. */
  record Contents(Instances header, RowSource rows) {}

  TypedFile(TableOptions options, Notes notes) {
    this.options = options;
    this.notes = notes;
  }

  /** Every row, as the file has it. */
  abstract Instances parse() throws IOException;

  /** The rows one at a time. A format that can read them so overrides this. */
  Contents stream() throws IOException {
    Instances data = parse();
    return new Contents(data, RowSource.of(data));
  }

  /** By attribute of the training data, its column in this file. */
  int[] sources(Instances own, Instances header) {
    return ColumnMatch.sources(ClassColumn.names(own), header, options, notes);
  }

  @Override
  public ClassNumbers classNumbers() {
    return ClassNumbers.DECLARED;
  }

  @Override
  public Set<String> ownFlags() {
    return Set.of("-encoding");
  }

  @Override
  public final Instances read(String classColumn) throws IOException {
    Instances data = parse();
    data.forEach(missingMarker(null));
    return new ColumnChoice(options, ClassColumn.names(data)).applyTo(data, notes);
  }

  @Override
  public final MatchedRows like(Instances header) throws IOException {
    Contents contents = stream();
    Consumer<Instance> marker = missingMarker(header);
    RowSource marked =
        visitor ->
            contents.rows.visit(
                (row, typed) -> {
                  marker.accept(row);
                  visitor.accept(row, typed);
                });
    Instances own = contents.header;
    int[] sources = sources(own, header);
    return new MatchedRows(
        ColumnMatch.named(ClassColumn.names(own), header, sources),
        marked,
        new Conversion(own, header, sources));
  }

  /** These formats have their own mark for a missing value, so only words that are given count. */
  private Consumer<Instance> missingMarker(@Nullable Instances training) {
    Optional<Set<String>> words = HeaderFacts.missingWords(options, training).map(MissingWords::of);
    if (words.isEmpty()) {
      return row -> {};
    }
    Set<Double> numbers = words.get().stream().map(Numbers::inLabel).collect(Collectors.toSet());
    return row -> {
      int[] columns =
          numbers.contains(0.0)
              ? IntStream.range(0, row.numAttributes()).toArray()
              : IntStream.range(0, row.numValues()).map(row::index).toArray();
      for (int c : columns) {
        if (!row.isMissing(c)
            && (row.attribute(c).type() == Attribute.NUMERIC
                ? numbers.contains(row.value(c))
                : words.get().contains(row.stringValue(c)))) {
          row.setMissing(c);
        }
      }
    };
  }
}
