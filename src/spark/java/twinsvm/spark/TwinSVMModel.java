package twinsvm.spark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.ml.Model;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.ml.param.BooleanParam;
import org.apache.spark.ml.param.IntArrayParam;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.util.Identifiable;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.ml.util.MLWritable;
import org.apache.spark.ml.util.MLWriter;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import twinsvm.files.WholeFile;
import twinsvm.spark.Trainer.Trained;
import weka.classifiers.Classifier;
import weka.core.Instances;
import weka.core.SerializationHelper;

/** A Pipeline stage that predicts with an ordinary Weka model. */
public final class TwinSVMModel extends Model<TwinSVMModel> implements StageParams, MLWritable {
  private static final long serialVersionUID = 1;

  private final String uid;
  private @Nullable Classifier classifier;
  private @Nullable Instances header;

  /** For Spark's reader alone: the model is empty. */
  public TwinSVMModel(String uid) {
    this.uid = uid;
    Stages.setDefaults(this);
  }

  TwinSVMModel(String uid, Trained trained) {
    this(uid);
    holding(trained.model(), trained.header());
    List<Field> fields = trained.fields();
    set(columnSizes(), fields.stream().limit(fields.size() - 1L).mapToInt(Field::size).toArray());
    set(textLabels(), fields.get(fields.size() - 1).kind() == Field.Kind.LABELS);
  }

  public static MLReader<TwinSVMModel> read() {
    return new ModelFolder.Reader();
  }

  public static TwinSVMModel load(String path) {
    return read().load(path);
  }

  public IntArrayParam columnSizes() {
    return new IntArrayParam(this, "columnSizes", "set by training: each input's attributes");
  }

  public BooleanParam textLabels() {
    return new BooleanParam(this, "textLabels", "set by training: whether the classes are text");
  }

  public TwinSVMModel setPredictionCol(String value) {
    set(predictionCol(), value);
    return this;
  }

  public TwinSVMModel setProbabilityCol(String value) {
    set(probabilityCol(), value);
    return this;
  }

  public TwinSVMModel setRawPredictionCol(String value) {
    set(rawPredictionCol(), value);
    return this;
  }

  /** Whether the label 3 stands at index 3 of probability and rawPrediction, as in spark.ml. */
  public TwinSVMModel setIndexByLabel(boolean value) {
    set(indexByLabel(), value);
    return this;
  }

  public TwinSVMModel setDecisionValuesCol(String value) {
    set(decisionValuesCol(), value);
    return this;
  }

  /** The trained scheme. */
  public Classifier classifier() {
    return Objects.requireNonNull(classifier, "This model is empty. Get one from fit or load.");
  }

  /** The attributes that it reads. The class's labels are in the order of their rank. */
  public Instances header() {
    return new Instances(Objects.requireNonNull(header), 0);
  }

  /** Writes a file on the driver's machine, which Weka opens without Spark. */
  public void saveWekaModel(String file) throws Exception {
    WholeFile.write(
        Path.of(file),
        temporary -> SerializationHelper.writeAll(temporary.toString(), wekaObjects()));
  }

  @Override
  public String uid() {
    return uid;
  }

  @Override
  public MLWriter write() {
    return new ModelFolder.Writer(this);
  }

  @Override
  public TwinSVMModel copy(ParamMap extra) {
    return copyValues(new TwinSVMModel(uid).holding(classifier(), header()), extra)
        .setParent(parent());
  }

  @Override
  public StructType transformSchema(StructType schema) {
    fields(schema);
    return Stages.withOutputs(this, schema, isRegression(), (Boolean) getOrDefault(textLabels()));
  }

  @Override
  public Dataset<Row> transform(Dataset<?> table) {
    transformSchema(table.schema());
    List<Field> fields = fields(table.schema());
    Broadcast<JavaSerialised<Predictor>> model =
        JavaSparkContext.fromSparkContext(table.sparkSession().sparkContext())
            .broadcast(new JavaSerialised<>(new Predictor(classifier(), header(), fields)));
    Column inputs = functions.struct(fields.stream().map(Field::column).toArray(Column[]::new));
    Column values =
        vectors((Row row) -> Vectors.dense(model.value().contents.decisionValues(row)), inputs);
    Column shares =
        vectors((Row row) -> Vectors.dense(model.value().contents.distribution(row)), inputs);
    // The other outputs follow from this column, so that the model runs once for them all.
    String temporary = Identifiable.randomUID("distribution");
    Dataset<Row> result =
        with(table.toDF(), getOrDefault(decisionValuesCol()), values).withColumn(temporary, shares);
    return withPredictions(result, functions.col(temporary)).drop(temporary);
  }

  private Dataset<Row> withPredictions(Dataset<Row> table, Column distribution) {
    String predicted = getOrDefault(predictionCol());
    if (isRegression()) {
      return with(table, predicted, prediction(distribution));
    }
    ClassOrder order =
        Stages.classOrder(this, header().classAttribute(), (Boolean) getOrDefault(textLabels()));
    Dataset<Row> result =
        with(table, getOrDefault(probabilityCol()), vectors(order::probabilities, distribution));
    result = with(result, predicted, prediction(distribution));
    String raw = Stages.rawPredictionName(this, result.schema());
    return with(result, raw, vectors(order::rawPredictions, distribution));
  }

  TwinSVMModel holding(Classifier model, Instances attributes) {
    classifier = model;
    header = attributes;
    return this;
  }

  /** What a Weka model file holds. */
  Object[] wekaObjects() {
    return new Object[] {classifier(), header()};
  }

  private boolean isRegression() {
    return header().classAttribute().isNumeric();
  }

  private Column prediction(Column distribution) {
    if (isRegression()) {
      UDF1<Vector, Double> only = values -> values.apply(0);
      return functions.udf(only, DataTypes.DoubleType).apply(distribution);
    }
    List<Object> labels = Collections.list(header().classAttribute().enumerateValues());
    UDF1<Vector, Object> likeliest = shares -> labels.get(shares.argmax());
    Column label = functions.udf(likeliest, DataTypes.StringType).apply(distribution);
    return (Boolean) getOrDefault(textLabels()) ? label : label.cast("double");
  }

  private static <T> Column vectors(UDF1<T, Vector> function, Column inputs) {
    return functions.udf(function, SQLDataTypes.VectorType()).apply(inputs);
  }

  private static Dataset<Row> with(Dataset<Row> table, String name, Column column) {
    return name.isEmpty() ? table : table.withColumn(name, column);
  }

  /** The input columns, which must be of the kinds that training saw. */
  private List<Field> fields(StructType schema) {
    String[] names = getOrDefault(featuresCols());
    int[] sizes = getOrDefault(columnSizes());
    Instances attributes = header();
    List<Field> fields = new ArrayList<>();
    int first = 0;
    for (int f = 0; f < names.length; f++) {
      Field field = Field.of(schema, names[f]);
      boolean fits =
          field.kind() == Field.Kind.VECTORS
              ? sizes[f] == 0 || attributes.attribute(first).isNumeric()
              : sizes[f] == 1 && attributes.attribute(first).isNominal() == field.isNominal();
      if (!fits) {
        throw field.refusal("has another type than it had in training. Convert it back.");
      }
      fields.add(field.withSize(sizes[f]));
      first += sizes[f];
    }
    return fields;
  }
}
