package twinsvm.files.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import twinsvm.files.Bytes;
import twinsvm.files.Compression;
import twinsvm.files.Notes;
import twinsvm.files.TableOptions;
import twinsvm.files.Text;
import twinsvm.files.columns.DataFile;
import twinsvm.files.table.Table;
import weka.core.Instances;

/** Tells a file's format by its contents where they show it, and else by its ending. */
public final class Formats {
  /** The flags about columns, which every format takes. */
  private static final Set<String> COLUMN_FLAGS =
      Set.of("-missing", "-class", "-exact-labels", "-numeric", "-nominal", "-string", "-ignore");

  private Formats() {}

  public static DataFile open(Path file, TableOptions options, Notes notes) throws IOException {
    Optional<Instances> foreign = WekaFormats.read(file);
    return foreign.isPresent()
        ? new WekaFormats(foreign.get(), options, notes)
        : open(Bytes.of(file), String.valueOf(file.getFileName()), options, notes);
  }

  /** The name is that of the file, without its folder. */
  public static DataFile open(Bytes packed, String name, TableOptions options, Notes notes)
      throws IOException {
    Bytes bytes = Compression.unpacked(packed);
    String plainName = Compression.plainName(name);
    String relation = plainName.replaceFirst("(?<=.)\\.\\w+$", "");
    String ending = plainName.substring(relation.length()).toLowerCase(Locale.ROOT);
    byte[] start = bytes.start();
    if (Workbook.recognises(start)) {
      return TableFile.ofSheet(Workbook.sheet(bytes, options, notes), relation, options, notes);
    }
    if (Matlab.recognises(start, ending)) {
      return new Matlab(bytes, relation, options, notes);
    }
    Text text = Text.of(bytes, options.getEncoding());
    if (Keel.recognises(text, ending)) {
      return new Keel(text, relation, options, notes);
    }
    if (ending.equals(".arff") || Arff.recognises(text)) {
      return new Arff(text, options, notes);
    }
    if (ending.equals(".libsvm") || Libsvm.recognises(text)) {
      return new Libsvm(text, relation, options, notes);
    }
    return TableFile.ofText(Table.cut(text, options, notes), relation, options, notes);
  }

  /** The flags that were given and have no meaning in this file's format. */
  public static List<String> idleFlags(DataFile file, TableOptions options) {
    return options.givenFlags().stream()
        .filter(flag -> !COLUMN_FLAGS.contains(flag) && !file.ownFlags().contains(flag))
        .toList();
  }
}
