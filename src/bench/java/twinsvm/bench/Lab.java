package twinsvm.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a suite is given: the data folder, the rows to run, and the way into the manual. */
public final class Lab {
  private static final String END = "<!-- end of results -->";

  private final Path root;
  private final Path dataFolder;
  private final Pattern only;
  private final boolean write;

  Lab(Path root, Path dataFolder, String only, boolean write) {
    this.root = root;
    this.dataFolder = dataFolder.toAbsolutePath().normalize();
    this.only = Pattern.compile(only);
    this.write = write;
  }

  /** The file of a set such as "binary/wdbc", zipped or not. */
  public Path data(String name) throws NoSuchFileException {
    for (String ending : List.of(".arff", ".arff.gz")) {
      if (Files.exists(dataFolder.resolve(name + ending))) {
        return dataFolder.resolve(name + ending);
      }
    }
    throw missing(name + ".arff");
  }

  /** A file of the project. */
  public Path file(String name) {
    return root.resolve(name);
  }

  /** The names of the sets in some subfolders, such as "binary/wdbc", in order. */
  public List<String> sets(String... folders) throws IOException {
    Stream.Builder<String> names = Stream.builder();
    for (String folder : folders) {
      if (!Files.isDirectory(dataFolder.resolve(folder))) {
        throw missing(folder);
      }
      try (Stream<Path> files = Files.list(dataFolder.resolve(folder))) {
        files
            .map(file -> folder + "/" + file.getFileName())
            .filter(name -> name.contains(".arff"))
            .sorted()
            .forEach(name -> names.add(name.substring(0, name.indexOf(".arff"))));
      }
    }
    return names.build().toList();
  }

  /** Whether -only lets the row of this name run. */
  public boolean wants(String row) {
    return only.matcher(row).find();
  }

  /** Whether every row runs, as a mean or a plot needs. */
  public boolean wantsAll() {
    return only.pattern().isEmpty();
  }

  /**
   * Prints a table, and writes it to a page under doc between the comments "results of id" and "end
   * of results". Under -only, the page keeps the rows whose first cell the table lacks.
   */
  public void publish(String page, String id, Table table) throws IOException {
    System.out.println("\n" + table.text());
    if (!write) {
      return;
    }
    Path file = root.resolve("doc").resolve(page);
    String[] parts = around(file, id);
    String rows = table.markdown(wantsAll() ? "" : parts[1]);
    Files.writeString(file, parts[0] + rows + machine() + parts[2]);
  }

  /** The cells of a published table by row, the rows that earlier runs left on the page too. */
  public List<List<String>> published(String page, String id, Table table) throws IOException {
    String text = write ? around(root.resolve("doc").resolve(page), id)[1] : table.markdown("");
    return text.lines()
        .filter(line -> line.startsWith("| "))
        .skip(1)
        .map(line -> List.of(line.substring(2, line.length() - 2).split(" \\| ", -1)))
        .toList();
  }

  /** A page's text before, between and after the comments that mark some results. */
  private static String[] around(Path file, String id) throws IOException {
    String text = Files.readString(file);
    String start = "<!-- results of " + id + " -->\n";
    int from = text.indexOf(start) + start.length();
    int to = text.indexOf(END, from);
    if (from < start.length() || to < 0) {
      throw new IllegalStateException(file + " needs the lines " + start + END);
    }
    return new String[] {text.substring(0, from), text.substring(from, to), text.substring(to)};
  }

  /** Saves a plot as doc/images/name.png, or under target with -no-write. */
  public void publish(String name, Plot plot) throws IOException {
    Path folder = root.resolve(write ? "doc/images" : "target/bench");
    plot.save(Files.createDirectories(folder).resolve(name + ".png"));
    System.out.println("Wrote " + folder.resolve(name + ".png"));
  }

  private NoSuchFileException missing(String name) {
    return new NoSuchFileException(
        dataFolder.resolve(name).toString(),
        null,
        "not found. Name the data folder with -data; doc/performance.md lists the sets.");
  }

  private static String machine() throws IOException {
    Path info = Path.of("/proc/cpuinfo");
    String cpu = Files.exists(info) ? Files.readString(info) : "";
    String name =
        cpu.lines()
            .filter(line -> line.startsWith("model name"))
            .map(line -> line.substring(line.indexOf(':') + 1).trim())
            .findFirst()
            .orElse(System.getProperty("os.arch"));
    String vectors = cpu.contains("avx512f") ? " (AVX-512)" : cpu.contains("avx2") ? " (AVX2)" : "";
    return "\nMeasured on %d cores of %s%s, Java %d.\n"
        .formatted(
            Runtime.getRuntime().availableProcessors(), name, vectors, Runtime.version().feature());
  }
}
