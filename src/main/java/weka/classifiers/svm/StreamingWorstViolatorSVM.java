package weka.classifiers.svm;

import java.util.List;
import org.jspecify.annotations.Nullable;
import twinsvm.bridge.StreamRows;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.report.Citation;
import weka.classifiers.UpdateableClassifier;
import weka.core.Capabilities;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;
import weka.core.Utils;

/** OLLAWV for streams: each full chunk of rows trains a new model, which replaces the old one. */
public class StreamingWorstViolatorSVM extends WorstViolatorSVM implements UpdateableClassifier {
  private static final long serialVersionUID = 1;

  private int chunk = 1000;

  /** The rows since the last full chunk, or null before buildClassifier. */
  private @Nullable Instances buffer;

  private State state = State.NO_ROWS;

  /** What the inherited model was trained on. */
  private enum State {
    NO_ROWS,
    BEHIND_THE_BUFFER,
    THE_BUFFER,
    A_FULL_CHUNK
  }

  @Override
  public Capabilities getCapabilities() {
    Capabilities capabilities = super.getCapabilities();
    capabilities.setMinimumNumberInstances(0);
    return capabilities;
  }

  /** Starts afresh, and equals updating with each row in turn. The data may be empty. */
  @Override
  public synchronized void buildClassifier(Instances data) throws Exception {
    if (!getTextAttributes().isBlank()) {
      throw new IllegalArgumentException(
          "Option -text does not apply to a stream, whose rows do not keep their text. Drop it, or"
              + " use WorstViolatorSVM.");
    }
    check(data);
    List<Instance> rows = data.stream().filter(row -> StreamRows.counts(row, data)).toList();
    int full = rows.size() / chunk * chunk;
    if (!rows.isEmpty()) {
      super.buildClassifier(copy(data, full > 0 ? rows.subList(full - chunk, full) : rows));
    }
    buffer = copy(data, rows.subList(full, rows.size()));
    state = full > 0 ? State.A_FULL_CHUNK : rows.isEmpty() ? State.NO_ROWS : State.THE_BUFFER;
  }

  /**
   * A row without a class is skipped. A chunk that cannot be trained on is dropped with an error.
   */
  @Override
  public synchronized void updateClassifier(Instance row) throws Exception {
    Instances rows = buffer();
    if (!StreamRows.counts(row, rows)) {
      return;
    }
    if (row.weight() != 1) {
      // Weka refuses weights here, and should do so now rather than when the chunk is full.
      check(copy(rows, List.of(row)));
    }
    rows.add(StreamRows.detached(row));
    if (rows.size() < chunk) {
      state = state == State.A_FULL_CHUNK ? state : State.BEHIND_THE_BUFFER;
      return;
    }
    try {
      super.buildClassifier(rows);
    } catch (InterruptedException e) {
      rows.remove(rows.size() - 1);
      throw e;
    } catch (IllegalArgumentException e) {
      rows.delete();
      state = state == State.A_FULL_CHUNK ? state : State.NO_ROWS;
      throw e;
    }
    rows.delete();
    state = State.A_FULL_CHUNK;
  }

  /** Those of the current model, or zeros before the first row. */
  @Override
  public double[] decisionValues(Instance instance) throws Exception {
    return hasModel() ? super.decisionValues(instance) : new double[classes() == 2 ? 1 : classes()];
  }

  @Override
  public double[] distributionForInstance(Instance instance) throws Exception {
    return hasModel() ? super.distributionForInstance(instance) : new double[classes()];
  }

  @Override
  public double[][] distributionsForInstances(Instances instances) throws Exception {
    return hasModel()
        ? super.distributionsForInstances(instances)
        : new double[instances.size()][classes()];
  }

  @Override
  public synchronized double getMeasure(String name) {
    return problem() == null ? super.getMeasure(name) : Utils.missingValue();
  }

  @Override
  public synchronized String toString() {
    String problem = problem();
    if (problem != null) {
      return getClass().getSimpleName() + ": no model built yet. " + problem;
    }
    String source = state == State.A_FULL_CHUNK ? "the last full chunk" : "all the rows so far";
    return super.toString()
        + "\nTrained on "
        + source
        + "; "
        + buffer().size()
        + " of the next chunk's "
        + chunk
        + " rows have arrived.\n";
  }

  /** Until a chunk is full, the first prediction after an update trains on the buffer. */
  private synchronized boolean hasModel() throws Exception {
    Instances rows = buffer();
    if (state == State.BEHIND_THE_BUFFER) {
      super.buildClassifier(rows);
      state = State.THE_BUFFER;
    }
    return state != State.NO_ROWS;
  }

  /** Why there is no model to describe, or null if there is one. */
  private @Nullable String problem() {
    try {
      return buffer != null && hasModel() ? null : "No row has arrived.";
    } catch (Exception e) {
      return String.valueOf(e.getMessage());
    }
  }

  private synchronized int classes() {
    return buffer().numClasses();
  }

  private Instances buffer() {
    if (buffer == null) {
      throw untrained();
    }
    return buffer;
  }

  private static Instances copy(Instances header, List<Instance> rows) {
    Instances copy = new Instances(header, rows.size());
    rows.forEach(row -> copy.add(StreamRows.detached(row)));
    return copy;
  }

  @Override
  protected String summary() {
    return "OLLAWV for streams: a classifier for data with concept drift. Each full chunk of"
        + " rows trains a new WorstViolatorSVM and the old one is forgotten, so memory stays"
        + " flat. It predicts from the last full chunk alone: use WorstViolatorSVM for a large"
        + " static file, or one sorted by class, and judge this scheme by testing on each row"
        + " before training on it.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.thesis(
        "G. A. Melki",
        "Novel Support Vector Machines for Diverse Learning Paradigms",
        "Virginia Commonwealth University",
        2018);
  }

  @OptionMetadata(
      displayName = "chunk",
      description = "The rows that train each model: fewer adapt sooner, and more learn more.",
      commandLineParamName = "chunk",
      commandLineParamSynopsis = "-chunk <integer>",
      displayOrder = 10)
  @Range(atLeast = 2)
  public int getChunk() {
    return chunk;
  }

  public void setChunk(int value) {
    chunk = value;
  }
}
