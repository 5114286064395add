package twinsvm.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import twinsvm.bridge.Tuner;
import twinsvm.bridge.options.AttributeOption;
import twinsvm.files.WholeFile;
import twinsvm.files.columns.ClassColumn;
import twinsvm.files.columns.HeaderFacts;
import weka.core.Capabilities;
import weka.core.Instances;
import weka.core.SerializationHelper;

/**
 * Weka's command lines take only file names. This reads the inputs itself and names exact copies in
 * their place, and gives the outputs temporary names until the run has succeeded.
 */
final class Staging implements AutoCloseable {
  private final Arguments arguments;
  private final List<WholeFile> outputs = new ArrayList<>();
  private final List<Path> copies = new ArrayList<>();
  private final String group;

  Staging(Arguments arguments, Object scheme) {
    this.arguments = arguments;
    group = scheme instanceof Tuner ? arguments.peek("-group") : "";
  }

  /**
   * Sees to the training file, and to a test file that must match it or the model under -l.
   *
   * @param usualClass the class unless -c gives one; empty if the scheme needs none
   */
  void inputs(String trainFlag, String testFlag, String usualClass, List<Capabilities> needs)
      throws Exception {
    DataFiles files = DataFiles.from(arguments);
    if (arguments.asksForHelp()) {
      return;
    }
    // Only the kinds that take -T also take -l.
    Instances header = testFlag.equals("-T") ? savedHeader() : null;
    String given = arguments.value("-c", "");
    for (String flag : List.of(trainFlag, testFlag)) {
      Optional<Path> file = take(flag);
      if (file.isPresent() && header != null) {
        stageLike(files, flag, file.get(), withOptionalGroup(header));
      } else if (file.isPresent()) {
        header = stage(files, flag, file.get(), given.isEmpty() ? usualClass : given, needs);
      }
    }
    files.requireOptionsUsed();
    boolean wanted = !given.isEmpty() || !usualClass.isEmpty();
    if (header != null && header.classIndex() >= 0 && wanted) {
      ClassColumn.requireSame(given, header);
      arguments.put("-c", String.valueOf(header.classIndex() + 1));
    } else if (!given.isEmpty()) {
      arguments.put("-c", given);
    }
  }

  /** Sees to two files whose headers may differ. */
  void apart(String trainFlag, String testFlag, List<Capabilities> needs) throws Exception {
    DataFiles files = DataFiles.from(arguments);
    String given = arguments.peek("-c");
    for (String flag : List.of(trainFlag, testFlag)) {
      Optional<Path> file = take(flag);
      if (file.isPresent()) {
        stage(files, flag, file.get(), given.isEmpty() ? DataFiles.USUAL_CLASS : given, needs);
      }
    }
  }

  /** Call it before the inputs, while their flags still name the user's files. */
  void outputs(String... flags) throws IOException {
    for (String flag : flags) {
      String name = arguments.value(flag, "");
      if (!name.isEmpty()) {
        requireNoData(flag, Path.of(name));
        WholeFile output = WholeFile.begin(Path.of(name));
        outputs.add(output);
        arguments.put(flag, output.path().toString());
      }
    }
  }

  void commit() throws IOException {
    for (WholeFile output : outputs) {
      output.commit();
    }
  }

  @Override
  public void close() throws IOException {
    for (WholeFile output : outputs) {
      output.close();
    }
    for (Path copy : copies) {
      Files.deleteIfExists(copy);
    }
  }

  private Instances stage(
      DataFiles files, String flag, Path file, String classColumn, List<Capabilities> needs)
      throws Exception {
    Optional<Instances> plain = files.plainHeader(file, classColumn);
    if (plain.isPresent() && !ClassColumn.mustHaveLabels(plain.get(), needs)) {
      arguments.put(flag, file.toString());
      return plain.get();
    }
    Instances data = files.read(file, classColumn, needs);
    putCopy(flag, data);
    return new Instances(data, 0);
  }

  /** A tuner's -group is no input, so a test file may lack it. */
  private Instances withOptionalGroup(Instances header) {
    return group.isEmpty()
        ? header
        : HeaderFacts.record(
            header,
            Map.of(HeaderFacts.IDENTIFIERS, AttributeOption.find("-group", group, header).name()));
  }

  private void stageLike(DataFiles files, String flag, Path file, Instances header)
      throws Exception {
    Optional<Instances> plain = files.plainHeader(file, "");
    if (plain.isPresent() && plain.get().numAttributes() == header.numAttributes()) {
      plain.get().setClassIndex(header.classIndex());
      if (plain.get().equalHeaders(header)
          && HeaderFacts.get(header, HeaderFacts.MISSING).isEmpty()) {
        arguments.put(flag, file.toString());
        return;
      }
    }
    putCopy(flag, files.readLike(file, header));
  }

  private void putCopy(String flag, Instances data) throws Exception {
    Path copy = Files.createTempFile("twinsvm", Instances.SERIALIZED_OBJ_FILE_EXTENSION);
    copy.toFile().deleteOnExit();
    copies.add(copy);
    // As in an ARFF file, so that the two kinds of input agree. -c sets it.
    int classIndex = data.classIndex();
    data.setClassIndex(-1);
    SerializationHelper.write(copy.toString(), data);
    data.setClassIndex(classIndex);
    arguments.put(flag, copy.toString());
  }

  /** Takes the flag away if it names a file. A URL is left to Weka. */
  private Optional<Path> take(String flag) {
    String name = flag.isEmpty() ? "" : arguments.peek(flag);
    return name.isEmpty() || name.matches("(https?|ftp|file)://.*")
        ? Optional.empty()
        : Optional.of(Path.of(arguments.value(flag, "")));
  }

  private @Nullable Instances savedHeader() throws IOException {
    String name = arguments.peek("-l");
    return name.isEmpty() || name.endsWith(".xml") || name.endsWith(".koml")
        ? null
        : SavedModel.read(Path.of(name)).header();
  }

  private void requireNoData(String flag, Path output) throws IOException {
    for (String input : List.of("-t", "-T")) {
      String name = flag.equals("-o") || flag.equals("-s") ? "" : arguments.peek(input);
      if (!name.isEmpty()) {
        WholeFile.requireApart(flag, output, input, Path.of(name));
      }
    }
  }
}
