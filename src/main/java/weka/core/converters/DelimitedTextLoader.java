package weka.core.converters;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import twinsvm.files.Bytes;
import twinsvm.files.Notes;
import twinsvm.files.TableOptions;
import twinsvm.files.columns.ClassColumn;
import twinsvm.files.columns.DataFile;
import twinsvm.files.formats.Formats;
import weka.core.Environment;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/** Reads tables as spreadsheets and programs export them, and says what it detected. */
@NullMarked
public class DelimitedTextLoader extends TableOptions implements BatchConverter {
  private static final long serialVersionUID = 1;

  private transient @Nullable Bytes stream;
  private transient @Nullable Reading reading;
  private transient @Nullable List<String> printed;
  private transient @Nullable Iterator<Instance> remaining;

  /** The options are kept because Weka's editor changes them after it has set the file. */
  private record Reading(List<String> options, Instances data, List<String> notes) {}

  public String globalInfo() {
    return "Reads a table of delimited text. It detects the encoding, the separator, decimal"
        + " commas, dates, title rows, a missing header and the usual words for a missing value,"
        + " and says what it found. Where a file is ambiguous or ragged, it names the line and"
        + " column. Columns are given by name, or counted from 1 as in 1,3-last.";
  }

  @Override
  public String getFileExtension() {
    return ".tsv";
  }

  /** Weka gives an extension to the first loader by name, so .csv stays with CSVLoader. */
  @Override
  public String[] getFileExtensions() {
    return new String[] {".csv", ".tsv", ".txt"};
  }

  @Override
  public String getFileDescription() {
    return "Delimited text, format detected";
  }

  @Override
  public void setSource(File file) throws IOException {
    // This records the name, and opens nothing until the data is wanted.
    m_sourceFile = m_useRelativePath ? relative(file) : file;
    m_File = m_sourceFile.getPath();
    stream = null;
    reset();
  }

  @Override
  public void setSource(InputStream input) throws IOException {
    stream = Bytes.of(input);
    reset();
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    reading = null;
    remaining = null;
  }

  @Override
  public Instances getStructure() throws IOException {
    return new Instances(read().data, 0);
  }

  @Override
  public Instances getDataSet() throws IOException {
    return new Instances(read().data);
  }

  /** A column's type depends on all its rows, so the whole file is read before the first row. */
  @Override
  public @Nullable Instance getNextInstance(Instances structure) throws IOException {
    if (remaining == null) {
      remaining = read().data.iterator();
    }
    if (!remaining.hasNext()) {
      return null;
    }
    Instance stored = remaining.next();
    Instance row = (Instance) stored.copy();
    row.setDataset(structure);
    for (int a = 0; a < row.numAttributes(); a++) {
      // The caller's header may hold other strings than the loader's.
      if (row.attribute(a).isString() && !row.isMissing(a)) {
        row.setValue(a, stored.stringValue(a));
      }
    }
    return row;
  }

  /** What was detected, in one line, and a line for each surprise. They also go to System.err. */
  public List<String> notes() throws IOException {
    return read().notes;
  }

  private Reading read() throws IOException {
    Reading now = reading;
    if (now == null || !now.options.equals(List.of(getOptions()))) {
      now = parse();
      reading = now;
      if (!now.notes.equals(printed)) {
        now.notes.forEach(System.err::println);
        printed = now.notes;
      }
    }
    return now;
  }

  private Reading parse() throws IOException {
    if (stream == null && m_sourceFile == null) {
      throw new IOException("No source has been specified. Call setFile first.");
    }
    String name = stream == null ? expanded(m_File) : "stream";
    try {
      check();
      Notes notes = new Notes();
      DataFile file =
          stream == null
              ? Formats.open(Path.of(name), this, notes)
              : Formats.open(stream, name, this, notes);
      for (String flag : Formats.idleFlags(file, this)) {
        notes.add("option " + flag + " has no meaning for " + file.kind() + ", and is not used.");
      }
      Instances data = file.read(getClassColumn());
      if (file.classNumbers() == DataFile.ClassNumbers.MAY_BE_LABELS) {
        data = ClassColumn.labelledForAnyScheme(data, getClassColumn(), notes);
      }
      return new Reading(List.of(getOptions()), data, notes.lines(name));
    } catch (IOException | IllegalArgumentException e) {
      throw new IOException(name + ": " + e.getMessage(), e);
    }
  }

  /** KnowledgeFlow's paths may hold variables. */
  private String expanded(String path) {
    try {
      return (m_env == null ? Environment.getSystemWide() : m_env).substitute(path);
    } catch (Exception unknownVariable) {
      return path;
    }
  }

  private static File relative(File file) {
    try {
      return Utils.convertToRelativePath(file);
    } catch (Exception otherDrive) {
      return file;
    }
  }

  @Override
  public String getRevision() {
    return "1";
  }
}
