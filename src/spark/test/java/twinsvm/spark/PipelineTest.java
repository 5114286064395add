package twinsvm.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.expr;
import static org.apache.spark.sql.functions.lit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.apache.spark.ml.Pipeline;
import org.apache.spark.ml.PipelineModel;
import org.apache.spark.ml.PipelineStage;
import org.apache.spark.ml.feature.VectorAssembler;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import twinsvm.testing.Clustered;
import weka.classifiers.Classifier;
import weka.core.Instances;
import weka.core.SerializationHelper;

/** The estimator and its model, as spark.ml uses them. */
class PipelineTest {
  private static final String SQUARES = "LeastSquaresTwinSVM -tolerance 0.01";

  @TempDir Path folder;

  @Test
  void aPipelineAndItsModelSaveAndLoad() throws Exception {
    Instances data = Clustered.table(16, 2, 1);
    Dataset<Row> table = table(data);
    PipelineStage[] stages = {
      new VectorAssembler().setInputCols(new String[] {"near", "far"}).setOutputCol("a.b"),
      Tables.estimator(SQUARES).setFeaturesCols("a.b", "rare", "colour")
    };
    new Pipeline().setStages(stages).save(folder + "/pipeline");
    Pipeline.load(folder + "/pipeline").fit(table).save(folder + "/model");
    PipelineModel loaded = PipelineModel.load(folder + "/model");
    ((TwinSVMModel) loaded.stages()[1]).saveWekaModel(folder + "/weka.model");
    Classifier model = (Classifier) SerializationHelper.read(folder + "/weka.model");
    Clustered.assertAlike(model, SQUARES, data);

    List<Row> rows = loaded.transform(table).collectAsList();
    assertThat(rows).hasSameSizeAs(data);
    for (int i = 0; i < rows.size(); i++) {
      assertThat(rows.get(i).<Vector>getAs("decisionValues").toArray())
          .containsExactly(Clustered.decisionValues(model, data.get(i)), within(1e-12));
      assertThat(rows.get(i).<Vector>getAs("probability").toArray())
          .containsExactly(model.distributionForInstance(data.get(i)), within(1e-12));
      assertThat(rows.get(i).<String>getAs("prediction"))
          .isEqualTo(data.classAttribute().value((int) model.classifyInstance(data.get(i))));
    }
  }

  @Test
  void aModelThatTheFirstReleaseSavedStillPredicts() {
    Dataset<Row> table =
        vectors(
            RowFactory.create(Vectors.dense(0, 4), 1.0),
            RowFactory.create(Vectors.dense(4, 0), 0.0));
    TwinSVMModel model = TwinSVMModel.load("src/spark/test/resources/saved-model");
    assertThat(model.transform(table).collectAsList())
        .extracting(row -> row.<Double>getAs("prediction"))
        .containsExactly(1.0, 0.0);
  }

  @Test
  void sparseVectorsAndNumericLabelsNeedNoSettings() {
    Dataset<Row> table =
        vectors(
            RowFactory.create(Vectors.sparse(3, new int[] {2}, new double[] {5}), 1.0),
            RowFactory.create(Vectors.dense(0.1, 0, 4), 1.0),
            RowFactory.create(Vectors.sparse(3, new int[] {0}, new double[] {3}), -1.0),
            RowFactory.create(Vectors.dense(4, 0, 0.2), -1.0));
    TwinSVMModel model = new TwinSVMEstimator().setScheme(SQUARES).fit(table);
    assertThat(model.header().classAttribute().toString()).endsWith("{-1,1}");
    assertThat(model.transform(table).collectAsList())
        .extracting(row -> row.<Double>getAs("prediction"))
        .containsExactly(1.0, 1.0, -1.0, -1.0);
  }

  @Test
  void aRegressionPredictsInTheTargetsUnits() throws Exception {
    Instances data = Clustered.table(16, 0, 2);
    TwinSVMModel model = Tables.estimator("TwinSVR -tolerance 0.5").fit(table(data));
    Dataset<Row> predicted = model.transform(table(data));
    assertThat(predicted.columns()).doesNotContain("probability");
    assertThat(predicted.first().<Double>getAs("prediction"))
        .isCloseTo(model.classifier().classifyInstance(data.get(0)), within(1e-12));
  }

  @Test
  void badInputIsRefusedByTheColumnsName() {
    Dataset<Row> good = table(Clustered.table(16, 2, 3));
    refused(good.drop("far"), "There is no column 'far'");
    refused(good.drop("y"), "There is no column 'y'");
    refused(good.withColumn("y", lit("yes")), "Column 'y' holds only the class 'yes'");
    refused(good.withColumn("far", lit(Double.NaN)), "Column 'far' holds NaN");
    refused(good.withColumn("rare", lit(Double.POSITIVE_INFINITY)), "Column 'rare' holds Infinity");
    refused(good.withColumn("w", lit(-1)), "Column 'w' holds the weight -1");
    refused(good.withColumn("near", expr("array(1)")), "Column 'near' has the type array");
    refused(good.withColumn("prediction", lit(1)), "already a column 'prediction'");
    refused(good.filter(lit(false)), "The table is empty: no row has a value in column 'y'");
    refused(good.withColumn("w", col("w").multiply(0)), "The table is empty");
    Dataset<Row> ragged =
        vectors(
            RowFactory.create(Vectors.dense(1, 2), 0.0), RowFactory.create(Vectors.dense(1), 1.0));
    assertThatThrownBy(() -> new TwinSVMEstimator().fit(ragged))
        .hasMessageStartingWith("Column 'features' holds a vector of 1 values");
    assertThatThrownBy(() -> Tables.estimator("TwinSVR").fit(good))
        .hasMessageStartingWith("Column 'y' is the target");
    assertThatThrownBy(() -> Tables.estimator(".PinballSVM").fit(good))
        .hasMessageContainingAll("PinballSVM", "LargeScalePinballTwinSVM");
    assertThatThrownBy(() -> Tables.estimator("TwinSVM -c1 abc").fit(good))
        .hasMessageContaining("Option -c1");
  }

  private static void refused(Dataset<Row> table, String message) {
    assertThatThrownBy(() -> Tables.estimator(SQUARES).fit(table))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(message);
  }

  private static Dataset<Row> table(Instances data) {
    return Tables.of(Tables.local(), data, 1);
  }

  private static Dataset<Row> vectors(Row... rows) {
    StructType schema =
        new StructType().add("features", SQLDataTypes.VectorType()).add("label", "double");
    return Tables.local().createDataFrame(List.of(rows), schema).coalesce(1);
  }
}
