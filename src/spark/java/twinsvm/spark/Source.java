package twinsvm.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import twinsvm.cli.Arguments;

/** The job's training data, and how Spark is to read it. */
record Source(String path, String format, Map<String, String> options) {
  private static final Map<String, String> FORMAT_BY_ENDING =
      Map.of("csv", "csv", "tsv", "csv", "parquet", "parquet", "libsvm", "libsvm", "svm", "libsvm");

  /** CSV as Weka reads it. A row with the wrong number of cells is an error. */
  private static final Map<String, String> CSV =
      Map.of(
          "header", "true",
          "nullValue", "?",
          "escape", "\"",
          "mode", "FAILFAST",
          "ignoreLeadingWhiteSpace", "true",
          "ignoreTrailingWhiteSpace", "true");

  static Source from(Arguments arguments) {
    String path = arguments.required("-t", "the training data");
    String name = path.toLowerCase(Locale.ROOT).replaceFirst("(\\.gz|\\.bz2)?/*$", "");
    String ending = name.substring(name.lastIndexOf('.') + 1);
    String format = arguments.value("-format", FORMAT_BY_ENDING.getOrDefault(ending, ""));
    if (!List.of("csv", "parquet", "libsvm").contains(format)) {
      throw new IllegalArgumentException(
          "Spark reads CSV, Parquet and LIBSVM files. Say which '"
              + path
              + "' is with -format csv, parquet or libsvm, or convert it first.");
    }
    Map<String, String> options = new HashMap<>(format.equals("csv") ? CSV : Map.of());
    if (ending.equals("tsv")) {
      options.put("sep", "\t");
    }
    for (String option : arguments.values("-option")) {
      String[] parts = option.split("=", 2);
      if (parts.length < 2) {
        throw new IllegalArgumentException(
            "Option -option takes key=value, but got '" + option + "'.");
      }
      options.put(parts[0], parts[1]);
    }
    return new Source(path, format, options);
  }

  boolean isFile(Path file) throws IOException {
    return !path.contains("://")
        && Files.exists(Path.of(path))
        && Files.isSameFile(Path.of(path), file);
  }

  Dataset<Row> read(SparkSession spark) {
    try {
      Dataset<Row> table = load(spark.read().format(format).options(options));
      if (table.schema().isEmpty()) {
        throw new IllegalArgumentException("it is empty, and has no columns.");
      }
      if (format.equals("csv") && table.schema().size() == 1) {
        throw new IllegalArgumentException(
            "it has the single column '"
                + table.columns()[0]
                + "'. Name its separator, as with -option \"sep=;\".");
      }
      return table;
    } catch (Exception e) {
      Throwable root = e;
      while (root.getCause() != null && !(root instanceof AnalysisException)) {
        root = root.getCause();
      }
      throw new IllegalArgumentException(
          "Cannot read '" + path + "' as " + format + ": " + root.getMessage(), e);
    }
  }

  /** Spark finds a malformed row only when a task reads it, and names no remedy. */
  RuntimeException explained(IllegalStateException failure) {
    String message = String.valueOf(failure.getMessage());
    if (!message.contains("MALFORMED_CSV_RECORD")) {
      return failure;
    }
    String record = message.replaceFirst("(?s).*?record: (.*?)( SQLSTATE.*)?$", "$1");
    return new IllegalArgumentException(
        "Cannot read '"
            + path
            + "' as csv: a row does not match the header line: "
            + record.strip()
            + (options.containsKey("multiLine")
                ? "\nCorrect that row."
                : "\nIf a quoted cell holds a line break, give -option multiLine=true. Otherwise"
                    + " correct that row."),
        failure);
  }

  private Dataset<Row> load(DataFrameReader reader) {
    if (format.equals("libsvm")) {
      // These give the attributes the names and order that they have in Weka.
      return reader.load(path).select("features", "label").toDF("att", "class");
    }
    if (format.equals("parquet")) {
      return reader.load(path);
    }
    // What is no number keeps its spelling, such as TRUE or a date, as a label.
    StructType schema = new StructType();
    for (StructField field : reader.option("inferSchema", true).load(path).schema().fields()) {
      boolean numeric = field.dataType() instanceof NumericType;
      schema = schema.add(field.name(), numeric ? DataTypes.DoubleType : DataTypes.StringType);
    }
    return schema.isEmpty() ? reader.load(path) : reader.schema(schema).load(path);
  }
}
