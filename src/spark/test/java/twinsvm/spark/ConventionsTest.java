package twinsvm.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.spark.ml.evaluation.BinaryClassificationEvaluator;
import org.apache.spark.ml.evaluation.MulticlassClassificationEvaluator;
import org.apache.spark.ml.evaluation.RegressionEvaluator;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.tuning.CrossValidator;
import org.apache.spark.ml.tuning.CrossValidatorModel;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** spark.ml's own evaluators and tools work on the estimator, at their defaults. */
class ConventionsTest {
  /** One cell takes fewer of Spark's jobs than a linear fit does. */
  private static final String SCHEME = "LargeScalePinballTwinSVM -K .AutoRBFKernel";

  /** The local disk under a scheme that only a session's settings name. */
  public static final class SessionFileSystem extends RawLocalFileSystem {
    @Override
    public URI getUri() {
      return URI.create("session:///");
    }
  }

  @Test
  void crossValidatorChoosesByTheAreaUnderTheCurve() {
    TwinSVMEstimator estimator = new TwinSVMEstimator();
    String tooNarrow = "LargeScalePinballTwinSVM -K \".RBFKernel -G 1000000\"";
    ParamMap[] grid = {
      new ParamMap().put(estimator.scheme(), tooNarrow),
      new ParamMap().put(estimator.scheme(), SCHEME)
    };
    CrossValidatorModel chosen =
        new CrossValidator()
            .setEstimator(estimator)
            .setEstimatorParamMaps(grid)
            .setEvaluator(new BinaryClassificationEvaluator())
            .setNumFolds(2)
            .fit(table(0, 2));
    assertThat(chosen.avgMetrics()[0]).isLessThan(0.7);
    assertThat(chosen.avgMetrics()[1]).isGreaterThan(0.95);
  }

  @Test
  void probabilitiesAreByRankUnlessTheyAreIndexedByLabel() {
    Dataset<Row> table = table(1, 3);
    TwinSVMModel model = new TwinSVMEstimator().setScheme(SCHEME).fit(table);
    assertThat(model.transform(table).first().<Vector>getAs("probability").argmax()).isZero();
    assertThat(new MulticlassClassificationEvaluator().evaluate(model.transform(table)))
        .isGreaterThan(0.9);
    Dataset<Row> byLabel = model.setIndexByLabel(true).transform(table);
    assertThat(byLabel.first().<Vector>getAs("rawPrediction").argmax()).isEqualTo(1);
    assertThat(new MulticlassClassificationEvaluator().setMetricName("logLoss").evaluate(byLabel))
        .isLessThan(0.3);
    assertThatThrownBy(() -> new TwinSVMEstimator().setIndexByLabel(true).fit(table(-1, 2)))
        .hasMessageContainingAll("indexByLabel", "'-1'", "StringIndexer");
  }

  @Test
  void aRegressionIsEvaluatedAndNanInAVectorIsMissing() {
    Dataset<Row> table = table(0, 4);
    assertThat(table.first().<Vector>getAs("features").apply(1)).isNaN();
    TwinSVMModel model =
        new TwinSVMEstimator().setScheme("TwinSVR -kernel-trick -K .AutoRBFKernel").fit(table);
    assertThat(new RegressionEvaluator().evaluate(model.transform(table))).isLessThan(0.4);
  }

  @Test
  void savingAndLoadingFollowTheSessionsFileSystems(@TempDir Path folder) throws Exception {
    SparkSession session = Tables.local().newSession();
    session.conf().set("fs.session.impl", SessionFileSystem.class.getName());
    session.conf().set("fs.session.impl.disable.cache", true);
    TwinSVMModel model = new TwinSVMEstimator().setScheme(SCHEME).fit(table(0, 2));
    String path = "session://" + folder.resolve("model");
    model.write().session(session).save(path);
    assertThat(TwinSVMModel.read().session(session).load(path).classifier())
        .hasToString(model.classifier().toString());
  }

  /**
   * Labels take turns from the first on. The first feature tells them apart, and the second has
   * gaps.
   */
  private static Dataset<Row> table(int firstLabel, int classes) {
    Random random = new Random(1);
    List<Row> rows =
        IntStream.range(0, 60)
            .mapToObj(
                i ->
                    RowFactory.create(
                        Vectors.dense(
                            i % classes + 0.15 * random.nextGaussian(),
                            i % 7 == 0 ? Double.NaN : random.nextGaussian()),
                        (double) (firstLabel + i % classes)))
            .toList();
    StructType schema =
        new StructType().add("features", SQLDataTypes.VectorType()).add("label", "double");
    return Tables.local().createDataFrame(rows, schema).coalesce(1);
  }
}
