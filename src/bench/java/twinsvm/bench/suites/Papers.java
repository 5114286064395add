package twinsvm.bench.suites;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import twinsvm.bench.Lab;
import twinsvm.bench.Suite;
import twinsvm.bench.Table;
import twinsvm.cli.Compare;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.PluginManager;
import weka.core.converters.ConverterUtils.DataSource;

/** Reruns the published cells in src/bench/papers.tsv, each by the command that the page shows. */
public final class Papers implements Suite {
  private static final String PAGE = "benchmarks/papers.md";

  /** A larger difference needs a reason: so many points, or this share of an RMSE. */
  private static final double POINTS = 3;

  private static final double RMSE_SHARE = 0.1;

  private record Cell(
      String paper,
      String method,
      String data,
      double published,
      String protocol,
      String scheme,
      String reason) {

    static Cell of(String line) {
      String[] fields = (line + "\t").split("\t", -1);
      double published = Double.parseDouble(fields[3]);
      return new Cell(fields[0], fields[1], fields[2], published, fields[4], fields[5], fields[6]);
    }

    String name() {
      return paper + ": " + method + ", " + data.substring(data.indexOf('/') + 1);
    }

    /** Papers give these two measures as percentages. */
    double unit() {
      return protocol.matches(".*-measure (g-mean|balanced-accuracy).*") ? 100 : 1;
    }

    boolean agreesWith(double ours) {
      return Math.abs(ours - published)
          <= (protocol.contains("-measure rmse") ? RMSE_SHARE * published : POINTS);
    }
  }

  @Override
  public String summary() {
    return "two or three published results of each paper, beside ours (2 min)";
  }

  @Override
  public void run(Lab lab) throws Exception {
    PluginManager.addFromProperties(lab.file("src/package/PluginManager.props").toFile());
    Table table = new Table("Cell", "Published", "Ours", "Command", "Why they differ");
    List<Cell> cells =
        Files.readAllLines(lab.file("src/bench/papers.tsv")).stream()
            .skip(1)
            .map(Cell::of)
            .filter(cell -> lab.wants(cell.name()))
            .toList();
    for (Cell cell : cells) {
      Path data = lab.data(cell.data);
      Instance result = compare(cell, data, lab.file("target/bench/papers"));
      double ours = cell.unit() * result.value(1);
      table.add(
          cell.name(),
          String.format(Locale.ROOT, "%.2f", cell.published),
          String.format(Locale.ROOT, "%.2f +- %.2f", ours, cell.unit() * result.value(2)),
          "`%s -W '%s' %s`"
              .formatted(cell.protocol, cell.scheme, data.getParent().getParent().relativize(data)),
          cell.agreesWith(ours) ? "" : cell.reason.isEmpty() ? "Not explained" : cell.reason);
    }
    lab.publish(PAGE, "papers", table);
  }

  /** The one row of the command's table: the data set, the mean and the standard deviation. */
  private static Instance compare(Cell cell, Path data, Path folder) throws Exception {
    Path table = folder.resolve("results-table.csv");
    Files.deleteIfExists(table);
    List<String> words = new ArrayList<>(List.of(cell.protocol.split(" ", -1)));
    words.addAll(List.of("-force", "-o", folder.toString(), "-W", cell.scheme, data.toString()));
    PrintStream console = System.out;
    System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
    try {
      Compare command = new Compare();
      command.run(command, words.toArray(String[]::new));
    } finally {
      System.setOut(console);
    }
    if (!Files.exists(table)) {
      throw new IllegalStateException(cell.name() + " failed, for the reason above.");
    }
    Instances rows = DataSource.read(table.toString());
    return rows.firstInstance();
  }
}
