package twinsvm.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.spark.ml.attribute.AttributeGroup;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StructType;
import twinsvm.bridge.DistributedTraining;
import twinsvm.data.Shards.Kept;
import twinsvm.spark.Field.Kind;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.classifiers.twin.TwinSVM;
import weka.core.Instances;

/** Trains one scheme on a Spark table. */
final class Trainer {
  private final AbstractClassifier scheme;
  private final DistributedTraining training;

  /** The columns to read, in the order of the attributes. An empty weight means none. */
  record Columns(List<String> attributes, String label, String weight) {}

  /** A trained scheme, with the attributes and columns that it reads. */
  record Trained(Classifier model, Instances header, List<Field> fields) {}

  /** Takes the scheme's name and options, and refuses a bad one before any data is read. */
  Trainer(String... words) {
    if (words.length == 0 || words[0].startsWith("-")) {
      throw new IllegalArgumentException(
          "Name the scheme before its options, as in .LargeScalePinballTwinSVM -c1 0.5.");
    }
    scheme = named(words[0]);
    try {
      scheme.setOptions(Arrays.copyOfRange(words, 1, words.length));
    } catch (Exception e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
    training = new DistributedTraining(scheme);
  }

  private static AbstractClassifier named(String name) {
    String simple = name.startsWith(".") ? name.substring(1) : name;
    String full = simple.contains(".") ? simple : TwinSVM.class.getPackageName() + "." + simple;
    try {
      return Class.forName(full)
          .asSubclass(AbstractClassifier.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException | ClassCastException | LinkageError e) {
      throw DistributedTraining.refusal(simple);
    }
  }

  boolean isRegression() {
    return training.isRegression();
  }

  /** Checks the columns against a schema. The sizes of vectors are yet to be found. */
  List<Field> fields(StructType schema, Columns columns) {
    Field label = Field.of(schema, columns.label);
    if (label.kind() == Kind.VECTORS || (isRegression() && label.isNominal())) {
      throw label.refusal(
          isRegression()
              ? "is the target, and holds no numbers. Choose another, or use a classifier."
              : "is the class, and holds vectors. Choose another.");
    }
    if (!columns.weight.isEmpty() && Field.of(schema, columns.weight).kind() != Kind.NUMBERS) {
      throw Field.of(schema, columns.weight)
          .refusal("holds no numbers, so it cannot give weights.");
    }
    if (columns.attributes.size() < 2) {
      throw label.refusal("is the only column, which leaves nothing to predict from. Add inputs.");
    }
    boolean coded = !isRegression() && label.kind() == Kind.NUMBERS;
    Field outcome = coded ? new Field(label.name(), Kind.CODES, 1) : label;
    return columns.attributes.stream()
        .map(name -> name.equals(columns.label) ? outcome : Field.of(schema, name))
        .toList();
  }

  /** The check sees the attributes before anything is trained. */
  Trained train(Dataset<?> table, Columns columns, Consumer<Instances> check) {
    int classField = columns.attributes.indexOf(columns.label);
    List<Field> unsized = fields(table.schema(), columns);
    List<Field> fields =
        unsized.stream().map(field -> sized(field, table, unsized.get(classField))).toList();
    try (Kept<RawShard> raw = read(table, fields, classField, columns.weight)) {
      Header header = Header.of(fields, classField, NominalLabels.of(raw));
      check.accept(header.attributes());
      Map<Integer, Map<Object, Integer>> codes = header.codes();
      training.train(header.attributes(), raw.map(shard -> shard.instances(codes)), raw::close);
      return new Trained(scheme, header.attributes(), fields);
    }
  }

  private static Field sized(Field field, Dataset<?> table, Field label) {
    if (field.kind() != Kind.VECTORS) {
      return field;
    }
    int declared = AttributeGroup.fromStructField(table.schema().apply(field.name())).size();
    if (declared >= 0) {
      return field.withSize(declared);
    }
    List<Row> first = Failures.worded(() -> table.select(field.column()).takeAsList(1));
    if (first.isEmpty()) {
      throw Header.empty(label);
    }
    if (first.get(0).isNullAt(0)) {
      throw field.refusal("holds null. Give every row a vector.");
    }
    return field.withSize(((Vector) first.get(0).get(0)).size());
  }

  private static Kept<RawShard> read(
      Dataset<?> table, List<Field> fields, int classField, String weightName) {
    Field weight = new Field(weightName, Kind.NUMBERS, 1);
    List<Column> columns = new ArrayList<>(fields.stream().map(Field::column).toList());
    columns.add(weightName.isEmpty() ? functions.lit(1.0) : weight.column());
    return SparkShards.keeping(
        table
            .select(columns.toArray(Column[]::new))
            .javaRDD()
            .mapPartitions(
                rows -> {
                  SparkRowReader reader = new SparkRowReader(fields);
                  return Stream.iterate(rows, Iterator::hasNext, same -> same)
                      .map(rest -> RawShard.read(rest, reader, classField, weight))
                      .filter(shard -> shard.size() > 0)
                      .map(JavaSerialised::new)
                      .iterator();
                }));
  }
}
