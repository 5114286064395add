package twinsvm.spark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import twinsvm.cli.Arguments;
import twinsvm.cli.Command;
import twinsvm.files.WholeFile;
import twinsvm.spark.Trainer.Columns;
import twinsvm.spark.Trainer.Trained;
import weka.core.SerializationHelper;

/** The job for spark-submit and "./weka spark": it trains a scheme and writes a Weka model. */
public final class Job extends Command {
  private static final String HELP =
      """
      Usage: ./weka spark .Scheme -t data -d out.model [options] [the scheme's options]
             spark-submit twinSVM-spark.jar .Scheme -t data -d out.model ...
      Trains on Apache Spark, and writes a model that Weka opens without Spark.
        -t <path>            a file or folder, wherever Spark can read
        -d <file>            the model to write, on the driver's machine
        -format <name>       csv, parquet or libsvm (default: by the ending of -t)
        -c <column>          the class: a name, a number from 1, first or last (default last)
        -weight <column>     the rows' weights (default none)
        -ignore <column>     leaves a column out; may be repeated
        -option <key=value>  an option of Spark's reader, such as "sep=;"; may be repeated
      The schemes are LargeScalePinballTwinSVM, TwinSVM, TwinBoundedSVM, PinballTwinSVM,
      GeneralizedPinballTwinSVM, LeastSquaresTwinSVM, LargeScaleFuzzyTwinSVM and TwinSVR.
      "./weka .Scheme -h" lists a scheme's options.
      """;

  Job() {}

  public static void main(String[] args) {
    System.setProperty("twinsvm.exitOnError", "true");
    System.setProperty("weka.packageManager.offline", "true");
    Job job = new Job();
    job.run(job, args);
    SparkSession.getDefaultSession().foreach(Job::stop);
  }

  private static boolean stop(SparkSession spark) {
    spark.stop();
    return true;
  }

  @Override
  protected String help() {
    return HELP;
  }

  @Override
  protected void execute(Arguments arguments) throws Exception {
    Source source = Source.from(arguments);
    Path output = Path.of(arguments.required("-d", "the model file to write"));
    String label = arguments.value("-c", "last");
    String weight = arguments.value("-weight", "");
    List<String> ignored = arguments.values("-ignore");
    Trainer trainer = new Trainer(arguments.rest());
    if (output.toString().matches("\\w{2,}:/.*")) {
      throw new IllegalArgumentException(
          "Option -d takes a file on the driver's machine, but got '" + output + "'.");
    }
    if (Files.exists(output) && source.isFile(output)) {
      throw new IllegalArgumentException("Option -d names the training data. Choose another file.");
    }
    try (WholeFile file = WholeFile.begin(output)) {
      Dataset<Row> table = source.read(session());
      Trained trained =
          trainer.train(table, columns(table.schema(), label, weight, ignored), header -> {});
      SerializationHelper.writeAll(
          file.path().toString(), new Object[] {trained.model(), trained.header()});
      file.commit();
      System.out.println(trained.model() + "\nWrote " + output);
    } catch (IllegalStateException e) {
      throw source.explained(e);
    }
  }

  private static SparkSession session() {
    // A stream holds on to this many objects, and ours are shards of a megabyte or more.
    SparkConf settings =
        new SparkConf()
            .setIfMissing("spark.app.name", "twinSVM")
            .setIfMissing("spark.driver.maxResultSize", "0")
            .setIfMissing("spark.serializer.objectStreamReset", "1");
    return SparkSession.builder().config(settings).getOrCreate();
  }

  private static Columns columns(
      StructType schema, String label, String weight, List<String> ignored) {
    List<String> names = new ArrayList<>(List.of(schema.fieldNames()));
    ignored.forEach(name -> Field.require(schema, name));
    names.removeAll(ignored);
    names.remove(weight);
    String chosen = label;
    if (!List.of(schema.fieldNames()).contains(label) && !names.isEmpty()) {
      if (label.equals("first") || label.equals("last")) {
        chosen = names.get(label.equals("first") ? 0 : names.size() - 1);
      } else if (label.matches("[1-9]\\d{0,8}") && Integer.parseInt(label) <= schema.size()) {
        chosen = schema.fieldNames()[Integer.parseInt(label) - 1];
      }
    }
    Field.require(schema, chosen);
    if (!names.contains(chosen)) {
      throw new IllegalArgumentException(
          "Column '" + chosen + "' is the class, so -weight and -ignore cannot name it.");
    }
    return new Columns(names, chosen, weight);
  }
}
