package twinsvm.cli.model;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import twinsvm.bridge.report.CommandLine;
import twinsvm.cli.DataFiles;
import twinsvm.files.Notes;
import twinsvm.files.Words;
import twinsvm.files.columns.Conversion;
import twinsvm.files.columns.MatchedRows;
import weka.classifiers.Classifier;
import weka.core.Instances;

/** Predicts a file's rows in batches, so that memory does not grow with their number. */
final class PredictionRun {
  private static final int BATCH_ROWS = 4096;
  private static final int BATCH_VALUES = 1 << 19;

  private final Classifier model;
  private final Instances header;
  private final CopiedColumns.Request request;
  private final ScoreSheet scores;
  private long rows;
  private long batchValues;

  PredictionRun(Classifier model, Instances header, CopiedColumns.Request request)
      throws Exception {
    this.model = model;
    this.header = header;
    this.request = request;
    this.scores = new ScoreSheet(header);
  }

  void readAll(DataFiles files, Path file, PredictionTable table) throws IOException {
    long ofNewClass =
        files.streamLike(file, header, (matched, notes) -> read(matched, table, notes));
    files.requireOptionsUsed();
    scores.addRowsOfNewClass(ofNewClass);
  }

  long rows() {
    return rows;
  }

  /** Nothing, if no row has a class. */
  String scores() throws Exception {
    return scores.rows() == 0
        ? ""
        : "On the %s with a known class:\n%s\n"
            .formatted(Words.count(scores.rows(), "row"), scores.text());
  }

  /** Gives the number of rows whose class the model lacks. */
  private long read(MatchedRows matched, PredictionTable table, Notes notes) throws IOException {
    Conversion conversion = matched.conversion();
    CopiedColumns copied = new CopiedColumns(request, matched.names(), header);
    matched
        .rows()
        .visit(
            (row, typed) -> {
              conversion.add(row);
              copied.add(typed);
              batchValues += row.numValues();
              if (copied.waiting() == BATCH_ROWS || batchValues >= BATCH_VALUES) {
                predict(conversion.take(), copied, table);
              }
            });
    predict(conversion.take(), copied, table);
    conversion.describe(notes, copied.identifiers());
    return conversion.rowsOfNewClass();
  }

  private void predict(Instances batch, CopiedColumns copied, PredictionTable table) {
    List<List<String>> cells = copied.take();
    table.begin(copied.names());
    double[][] predictions;
    try {
      predictions = batch.isEmpty() ? new double[0][] : Predictions.of(model, batch);
      scores.add(batch, predictions);
    } catch (Exception e) {
      throw new IllegalArgumentException(
          "The model failed among rows %d to %d: %s"
              .formatted(rows + 1, rows + batch.size(), CommandLine.reason(e)),
          e);
    }
    for (int i = 0; i < predictions.length; i++) {
      table.add(cells.get(i), predictions[i]);
    }
    rows += batch.size();
    batchValues = 0;
  }
}
