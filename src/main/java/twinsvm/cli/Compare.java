package twinsvm.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import twinsvm.bridge.study.AddedNoise;
import twinsvm.bridge.study.Plans;
import twinsvm.bridge.study.Study;
import weka.classifiers.Classifier;
import weka.core.Capabilities;
import weka.core.Utils;
import weka.core.converters.DelimitedTextLoader;
import weka.experiment.Experiment;

/** The command "./weka compare". */
public final class Compare extends Command {

  @Override
  protected String help() {
    return """
    Usage: ./weka compare -o folder -W "scheme options" -W ... [options] file...
           ./weka compare -o folder -experiment saved.xml [options] [file...]
    Runs every scheme on every file as a Weka experiment, and ranks the schemes.

    -o <folder>
    \tWhere results.arff, report.txt, results-table.tex, results-table.csv,
    \tranks.svg and experiment.xml go.
    -force
    \tReplaces earlier results in that folder.
    """
        + ExperimentBuilder.HELP
        + NoiseOptions.HELP
        + """
        -c <attribute>
        \tThe class: first, last (the default), a number or a name.
        """
        + DataFiles.HELP
        + Analysis.HELP;
  }

  @Override
  protected void execute(Arguments arguments) throws Exception {
    Path output = Path.of(arguments.required("-o", "the folder for the results"));
    StudyFolder folder = new StudyFolder(output, arguments.flag("-force"));
    Analysis analysis = Analysis.from(arguments);
    Optional<Experiment> saved = ExperimentBuilder.saved(arguments);
    String notes = saved.map(Experiment::getNotes).orElse("");
    AddedNoise noise = NoiseOptions.from(arguments, notes);
    Reading reading = Reading.from(arguments, notes);
    String classColumn = reading.classColumn();
    DelimitedTextLoader loader = new DelimitedTextLoader();
    loader.setOptions(Utils.splitOptions(reading.loader()));
    // Files may be read twice, and each note is wanted once.
    Set<String> said = new HashSet<>();
    DataFiles files =
        new DataFiles(loader, note -> System.err.print(said.add(note) ? note + "\n" : ""));
    List<String> failures = new ArrayList<>();
    Experiment plan =
        saved.isPresent()
            ? ExperimentBuilder.withFiles(saved.get(), arguments.files())
            : ExperimentBuilder.plan(arguments, files, classColumn, failures);
    plan.setNotes(NoiseOptions.addedTo(reading.addedTo(plan.getNotes()), noise));
    failures.forEach(failure -> System.err.println("FAILED: " + failure));
    List<Classifier> schemes = Plans.schemes(plan);
    List<Capabilities> needs = schemes.stream().map(Classifier::getCapabilities).toList();

    Study study = new Study(plan, noise, System.err::println);
    // Refuse now what the analysis would refuse after all the work.
    analysis.column(study.results());
    analysis.groups(schemes.stream().map(Utils::toCommandLine).toList());
    folder.prepare();
    while (study.hasMoreFiles()) {
      study.runNextFile(file -> files.read(file, classColumn, needs));
      if (study.hasResults()) {
        folder.writeResults(study.resultsText());
      }
    }
    if (!study.hasResults()) {
      throw new IOException("Every run failed, for the reasons above. Nothing was written.");
    }
    failures.addAll(study.failures());
    folder.writePlan(plan);
    report(analysis.of(study.results()), noise.describe(), failures, folder);
  }

  private static void report(
      List<Analysis.Part> parts, String remark, List<String> failures, StudyFolder folder)
      throws IOException {
    String report =
        parts.stream().map(Analysis.Part::report).collect(Collectors.joining("\n"))
            + (remark.isEmpty() ? "" : "\nNoise\n  " + remark.strip() + "\n")
            + (failures.isEmpty() ? "" : "\nFailures\n  " + String.join("\n  ", failures) + "\n");
    System.out.println(report);
    folder.writeReport(report);
    for (Analysis.Part part : parts) {
      folder.writeTable(part, remark);
      if (part.scores().canBeRanked()) {
        folder.writeDiagram(part);
      }
    }
    if (!failures.isEmpty()) {
      throw new IOException(
          "Failures: " + failures.size() + ", as listed above. The other results are in " + folder);
    }
    System.err.println("The results are in " + folder);
  }
}
