package twinsvm.cli;

import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.swing.SwingUtilities;
import twinsvm.files.WholeFile;
import twinsvm.gui.Picture;
import twinsvm.gui.PictureWindow;
import weka.core.Attribute;
import weka.core.Instances;
import weka.core.converters.CSVLoader;

/** RankTester on the command line. */
public final class RankCommand extends Command {

  @Override
  protected String help() {
    return """
    Usage: ./weka .RankTester -t results.arff [-o diagram.svg] [options]
    Ranks the schemes of an experiment over its data sets, with the tests of Friedman,
    Iman and Davenport, Nemenyi, and Wilcoxon with Holm's adjustment.

    -t <file>
    \tThe results of the Experimenter or of ./weka compare, as ARFF or CSV.
    -o <file>
    \tWrites the critical-difference diagram, as .svg or .png.
    -table <file>
    \tWrites the table of means, as .tex or .csv.
    -show
    \tOpens the diagram in a window.
    """
        + Analysis.HELP;
  }

  @Override
  protected void execute(Arguments arguments) throws Exception {
    Path file = Path.of(arguments.required("-t", "the results file"));
    String picture = arguments.value("-o", "");
    String table = arguments.value("-table", "");
    boolean show = arguments.flag("-show");
    // Weka's own testers call the measure -c.
    arguments.values("-c").forEach(column -> arguments.put("-measure", column));
    Analysis analysis = Analysis.from(arguments);
    arguments.done();
    if (!picture.isEmpty()) {
      Picture.requireFormat(Path.of(picture));
    }
    if (!table.matches("(?is)|.+\\.(tex|csv)")) {
      throw new IllegalArgumentException(
          "Option -table takes a file that ends in .tex or .csv, but got '" + table + "'.");
    }
    if (!table.isEmpty()
        && Files.exists(file)
        && Files.exists(Path.of(table))
        && Files.isSameFile(file, Path.of(table))) {
      throw new IllegalArgumentException(
          "Option -table would replace the results. Name another file.");
    }
    if (show && GraphicsEnvironment.isHeadless()) {
      throw new IllegalArgumentException("There is no display for -show. Use -o diagram.svg.");
    }
    List<Analysis.Part> parts = analysis.of(read(file));
    parts.forEach(part -> System.out.println(part.report()));
    for (Analysis.Part part : parts) {
      if (!table.isEmpty()) {
        Path target = Path.of(part.named(table));
        boolean latex = table.toLowerCase(Locale.ROOT).endsWith(".tex");
        WholeFile.writeText(target, latex ? part.latex("") : part.csv());
        System.err.println("Wrote " + target);
      }
      if (!picture.isEmpty()) {
        Path target = Path.of(part.named(picture));
        WholeFile.write(target, part.diagram()::save);
        System.err.println("Wrote " + target);
      }
      if (show) {
        SwingUtilities.invokeLater(
            () -> PictureWindow.open("Critical-difference diagram", part::diagram));
      }
    }
  }

  private static Instances read(Path file) throws Exception {
    Instances results =
        file.toString().toLowerCase(Locale.ROOT).endsWith(".csv") && Files.isRegularFile(file)
            ? readCsv(file)
            : DataFiles.from(new Arguments()).read(file, "", List.of());
    if (results.isEmpty()) {
      throw new IOException("'" + file + "' holds no results. Run the experiment first.");
    }
    return results;
  }

  /** The Experimenter quotes its CSV files in a way that only Weka's own loader reads. */
  private static Instances readCsv(Path file) throws IOException {
    try {
      CSVLoader loader = new CSVLoader();
      loader.setSource(file.toFile());
      return withBlankOptions(loader.getDataSet());
    } catch (IOException | RuntimeException e) {
      throw new IOException("'" + file + "' does not read as the Experimenter's results: " + e, e);
    }
  }

  /** A scheme without options leaves an empty cell, which Weka reads as a missing key. */
  private static Instances withBlankOptions(Instances results) {
    Attribute options = results.attribute("Key_Scheme_options");
    if (options != null) {
      int column = options.index();
      List<String> texts =
          results.stream()
              .map(
                  row ->
                      row.isMissing(column) || options.isNumeric() ? "" : row.stringValue(column))
              .toList();
      results.replaceAttributeAt(new Attribute(options.name(), true), column);
      IntStream.range(0, texts.size()).forEach(i -> results.get(i).setValue(column, texts.get(i)));
    }
    return results;
  }
}
