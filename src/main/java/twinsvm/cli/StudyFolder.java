package twinsvm.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import twinsvm.files.WholeFile;
import twinsvm.gui.Picture;
import weka.experiment.Experiment;
import weka.experiment.InstancesResultListener;

/** The folder of one comparison. Earlier results stay until there are new ones to write. */
final class StudyFolder {
  private static final String RESULTS = "results.arff";
  private static final String OURS =
      "results\\.arff|report\\.txt|experiment\\.xml|ranks(-.*)?\\.svg"
          + "|results-table(-.*)?\\.(tex|csv)";

  private final Path folder;
  private final List<Path> earlier = new ArrayList<>();

  StudyFolder(Path folder, boolean overwrite) throws IOException {
    this.folder = folder;
    if (Files.isDirectory(folder)) {
      try (Stream<Path> files = Files.list(folder)) {
        files
            .filter(file -> file.getFileName().toString().matches(OURS))
            .sorted()
            .forEach(earlier::add);
      }
    } else if (Files.exists(folder)) {
      throw new IOException("'" + folder + "' is a file. Give -o a folder.");
    }
    if (!earlier.isEmpty() && !overwrite) {
      throw new IOException(
          "'%s' holds earlier results (%s). Choose another folder, or add -force to replace them."
              .formatted(folder, earlier.get(0).getFileName()));
    }
  }

  /** Fails now, rather than after the work, if nothing can be written. */
  void prepare() throws IOException {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new IOException("Cannot make the folder '" + folder + "'. Give -o another place.", e);
    }
    WholeFile.begin(folder.resolve(RESULTS)).close();
  }

  /**
   * An earlier report, table or diagram would be taken for that of these results, and so it goes.
   */
  void writeResults(String arff) throws IOException {
    WholeFile.writeText(folder.resolve(RESULTS), arff);
    earlier.remove(folder.resolve(RESULTS));
    earlier.remove(folder.resolve("experiment.xml"));
    for (Path stale : earlier) {
      Files.deleteIfExists(stale);
    }
    earlier.clear();
  }

  void writeReport(String text) throws IOException {
    WholeFile.writeText(folder.resolve("report.txt"), text);
  }

  void writeTable(Analysis.Part part, String remark) throws IOException {
    WholeFile.writeText(folder.resolve(part.named("results-table.tex")), part.latex(remark));
    WholeFile.writeText(folder.resolve(part.named("results-table.csv")), part.csv());
  }

  void writeDiagram(Analysis.Part part) throws IOException {
    Picture diagram = part.diagram();
    WholeFile.write(folder.resolve(part.named("ranks.svg")), diagram::save);
  }

  /** Run again in the Experimenter, it writes to a file of its own. */
  void writePlan(Experiment plan) throws Exception {
    InstancesResultListener destination = new InstancesResultListener();
    destination.setOutputFile(folder.resolve("experimenter-results.arff").toFile());
    plan.setResultListener(destination);
    WholeFile.write(
        folder.resolve("experiment.xml"), file -> Experiment.write(file.toString(), plan));
  }

  @Override
  public String toString() {
    return folder.toString();
  }
}
