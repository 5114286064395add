package twinsvm.cli.model;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import twinsvm.cli.Arguments;
import twinsvm.cli.Command;
import twinsvm.cli.DataFiles;
import twinsvm.cli.SavedModel;
import twinsvm.files.WholeFile;
import twinsvm.files.Words;
import twinsvm.files.columns.ClassColumn;
import twinsvm.gui.ModelPlots;
import weka.classifiers.Classifier;
import weka.core.Instances;

/** The command "./weka predict". */
public final class Predict extends Command {
  @Override
  protected String help() {
    return """
    Usage: ./weka predict -l data.model -T new.csv [-o predictions.csv]
    Writes a row of CSV for each row of the file: its identifier, the prediction, and the
    probability of each class. If the file has the class, it also prints the scores.
    -l <file>
    \tThe model of any Weka classifier or regressor, as train, -d or the Explorer saves it.
    -T <file>
    \tThe rows to predict. Columns are matched by name, and the class may be absent.
    -o <file>
    \tThe table to write; tab-separated if it ends in .tsv. (default: standard output)
    -keep <columns>
    \tMore columns to copy, by name or number, as in -keep name,age.
    -id <columns>
    \tThe identifiers to copy, or none. (default: those that are detected)
    -no-probabilities
    \tLeaves the probabilities out.
    -t <file>, -c <column>
    \tThe training data and its class, for a model that a program saved without its header.
    """
        + DataFiles.HELP;
  }

  @Override
  protected void execute(Arguments arguments) throws Exception {
    DataFiles files = DataFiles.from(arguments);
    Path modelFile = Path.of(arguments.required("-l", "the saved model"));
    Path input = Path.of(arguments.required("-T", "the rows to predict"));
    String output = arguments.value("-o", "");
    CopiedColumns.Request copied =
        new CopiedColumns.Request(arguments.value("-id", ""), arguments.values("-keep"));
    boolean probabilities = !arguments.flag("-no-probabilities");
    String training = arguments.value("-t", "");
    String classColumn = arguments.value("-c", DataFiles.USUAL_CLASS);
    arguments.done();
    SavedModel saved = SavedModel.read(modelFile);
    if (!(saved.model() instanceof Classifier model)) {
      throw new IllegalArgumentException(
          modelFile + " holds no classifier or regressor. Save one with the command train.");
    }
    Instances header = ModelPlots.headerOf(model, saved.header());
    if (header == null || header.classIndex() < 0) {
      header = trainingHeader(files, training, classColumn, model);
    } else if (!classColumn.equals(DataFiles.USUAL_CLASS)) {
      ClassColumn.requireSame(classColumn, header);
    }
    PredictionRun run = new PredictionRun(model, header, copied);
    PredictionTable table =
        new PredictionTable(header.classAttribute(), probabilities, separator(output));
    if (output.isEmpty() || output.equals("-")) {
      table.writeTo(new StandardOutput(), () -> run.readAll(files, input, table));
      System.err.print(run.scores());
      return;
    }
    WholeFile.requireApart("-o", Path.of(output), "-T", input);
    WholeFile.requireApart("-o", Path.of(output), "-l", modelFile);
    WholeFile.write(
        Path.of(output),
        file -> table.writeTo(Files.newOutputStream(file), () -> run.readAll(files, input, table)));
    PrintStream report = output.equals("/dev/stdout") ? System.err : System.out;
    report.println("Wrote " + Words.count(run.rows(), "prediction") + " to " + output + ".");
    report.print(run.scores());
  }

  private static Instances trainingHeader(
      DataFiles files, String training, String classColumn, Classifier model) throws IOException {
    if (training.isEmpty()) {
      throw new IllegalArgumentException(
          "The model was saved without its header. Give its training data with -t, and its class"
              + " with -c.");
    }
    return files
        .read(Path.of(training), classColumn, List.of(model.getCapabilities()))
        .stringFreeStructure();
  }

  private static char separator(String output) {
    if (output.matches("(?is).*\\.(xlsx?|arff|mat|gz|bz2|xz|zip)")) {
      throw new IllegalArgumentException(
          "The predictions are written as plain CSV. Give -o a name that ends in .csv or .tsv.");
    }
    return output.matches("(?is).*\\.tsv") ? '\t' : ',';
  }

  /** System.out hides a failure, such as a closed pipe, and must itself stay open. */
  private static final class StandardOutput extends OutputStream {
    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      System.out.write(bytes, offset, length);
      if (System.out.checkError()) {
        throw new IOException("standard output is closed or full");
      }
    }
  }
}
