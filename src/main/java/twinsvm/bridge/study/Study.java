package twinsvm.bridge.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import twinsvm.bridge.report.CommandLine;
import weka.core.Instances;
import weka.core.SerializedObject;
import weka.core.Utils;
import weka.experiment.Experiment;
import weka.experiment.ResultProducer;

/**
 * Runs a Weka experiment a data set at a time. A file or a scheme that fails is recorded, and the
 * rest go on.
 */
public final class Study {
  private final Driver experiment;
  private final ResultRows rows = new ResultRows();
  private final List<Path> files;
  private final List<String> labels;
  private final Consumer<String> progress;
  private final List<String> failures = new ArrayList<>();
  private final Set<String> names = new HashSet<>();

  /** Reads a file, and sets its class. An error names the file. */
  public interface Reader {
    Instances read(Path file) throws Exception;
  }

  /** The plan and its own destination for results are left alone. */
  public Study(Experiment plan, AddedNoise noise, Consumer<String> progress) throws Exception {
    experiment = SplitEvaluators.quietly(() -> new Driver(noise));
    this.progress = progress;
    files = Plans.files(plan);
    labels = SchemeLabels.of(Plans.schemes(plan).stream().map(Utils::toCommandLine).toList());
    experiment.setRunLower(plan.getRunLower());
    experiment.setRunUpper(plan.getRunUpper());
    experiment.setDatasets(plan.getDatasets());
    experiment.setResultProducer(producer(plan, noise.flipped()));
    experiment.setPropertyPath(plan.getPropertyPath());
    experiment.setPropertyArray(plan.getPropertyArray());
    experiment.setUsePropertyIterator(true);
    experiment.setAdvanceDataSetFirst(false);
    experiment.setResultListener(rows);
    quietly(experiment::initialize);
  }

  private static ResultProducer producer(Experiment plan, double flipped) throws Exception {
    ResultProducer copy =
        (ResultProducer) new SerializedObject(plan.getResultProducer()).getObject();
    if (flipped > 0 && !SplitEvaluators.renew(copy, plan.getPropertyPath(), flipped)) {
      throw new IllegalArgumentException(
          "Option -flip-labels needs a nominal class, and an experiment without costs. Drop it.");
    }
    return copy;
  }

  public boolean hasMoreFiles() {
    return experiment.hasMoreIterations();
  }

  /** Runs every scheme on the next file. */
  public void runNextFile(Reader reader) throws InterruptedException {
    int number = experiment.getCurrentDatasetNumber();
    Instances data;
    try {
      data = reader.read(files.get(number));
    } catch (Exception | OutOfMemoryError e) {
      fail(e instanceof Exception ? "" : files.get(number) + ": ", e);
      labels.forEach(label -> experiment.skipScheme());
      return;
    }
    data.setRelationName(nameOf(files.get(number)));
    for (int s = 0; s < labels.size(); s++) {
      String task = labels.get(s) + " on " + data.relationName();
      progress.accept(
          "[%d/%d] %s"
              .formatted(number * labels.size() + s + 1, files.size() * labels.size(), task));
      int before = rows.size();
      try {
        experiment.runScheme(data);
      } catch (Exception | VirtualMachineError | LinkageError e) {
        // A mean over only the folds that worked could not be compared with the others.
        rows.keepFirst(before);
        fail(task + ": ", e);
        experiment.skipScheme();
      }
    }
  }

  /** Weka keys results by the relation's name, which different files often share. */
  private String nameOf(Path file) {
    String stem = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.\\w+(\\.gz)?$", "");
    String name = stem;
    for (int copy = 2; !names.add(name); copy++) {
      name = stem + " #" + copy;
    }
    return name;
  }

  private void fail(String task, Throwable cause) throws InterruptedException {
    if (cause instanceof InterruptedException || Thread.currentThread().isInterrupted()) {
      throw (InterruptedException) new InterruptedException("Stopped").initCause(cause);
    }
    String reason =
        cause instanceof OutOfMemoryError
            ? "Java ran out of memory. Give it more (-Xmx)."
            : CommandLine.reason(cause);
    failures.add(task + reason);
    progress.accept("FAILED: " + task + reason);
  }

  public List<String> failures() {
    return List.copyOf(failures);
  }

  /** The results so far. */
  public Instances results() throws Exception {
    return rows.table();
  }

  public boolean hasResults() {
    return rows.size() > 0;
  }

  /** The same as a file for the Experimenter's Analyse tab. */
  public String resultsText() throws Exception {
    return rows.arff();
  }

  private static void quietly(CommandLine.Action work) throws Exception {
    SplitEvaluators.quietly(
        () -> {
          work.run();
          return true;
        });
  }

  /** An experiment that is handed its data, rather than read it through Weka's loaders. */
  private static final class Driver extends Experiment {
    private static final long serialVersionUID = 1;

    private final transient AddedNoise noise;

    Driver(AddedNoise noise) {
      this.noise = noise;
    }

    void runScheme(Instances data) throws Exception {
      do {
        m_CurrentInstances = noise.onAttributes(data, m_RunNumber);
        m_ResultProducer.setInstances(m_CurrentInstances);
        nextIteration();
      } while (m_RunNumber != getRunLower());
    }

    void skipScheme() {
      do {
        advanceCounters();
      } while (m_RunNumber != getRunLower());
    }

    @Override
    protected void setProperty(int depth, Object owner) throws Exception {
      quietly(() -> super.setProperty(depth, owner));
    }
  }
}
