package twinsvm.files.formats;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import twinsvm.files.Bytes;
import twinsvm.files.Compression;
import twinsvm.files.Notes;
import twinsvm.files.TableOptions;
import weka.core.Instances;
import weka.core.converters.AbstractFileLoader;
import weka.core.converters.ConverterUtils;

/** The formats that only Weka's own loaders know. */
final class WekaFormats extends TypedFile {
  private final Instances data;

  WekaFormats(Instances data, TableOptions options, Notes notes) {
    super(options, notes);
    this.data = data;
  }

  /** The data, if the file is in such a format. C4.5's .data is one only beside its .names. */
  static Optional<Instances> read(Path file) throws IOException {
    Path names = Path.of(file.toString().replaceFirst("\\.data$", ".names"));
    boolean c45 = !names.equals(file) && Files.exists(names);
    boolean known = file.toString().matches("(?is).*\\.(xrff|json|bsi|names|m)(\\.gz)?");
    if (!(c45 || known) || !Files.isRegularFile(file)) {
      return Optional.empty();
    }
    Compression.unpacked(Bytes.of(file)).verify();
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

  @Override
  public String kind() {
    return "a file that Weka's own loader reads";
  }

  @Override
  public Set<String> ownFlags() {
    return Set.of();
  }

  @Override
  Instances parse() {
    return data;
  }
}
