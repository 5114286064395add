package twinsvm.spark;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import weka.core.Instance;
import weka.core.Instances;

/** Spark for the tests, and the rows of Clustered.table as Spark's. */
final class Tables {
  private Tables() {}

  /** This JVM's session, in which a task may fail once. */
  static SparkSession local() {
    return builder("local[2,2]").getOrCreate();
  }

  static SparkSession.Builder builder(String master) {
    return SparkSession.builder()
        .master(master)
        .config("spark.sql.warehouse.dir", "target/spark/warehouse")
        .config("spark.sql.artifact.isolation.enabled", false)
        .config("spark.broadcast.blockSize", "64k");
  }

  /** The rows in their order, with their weights in a last column "w". */
  static Dataset<Row> of(SparkSession spark, Instances data, int partitions) {
    StructType schema = new StructType();
    for (int a = 0; a < data.numAttributes(); a++) {
      schema =
          schema.add(data.attribute(a).name(), data.attribute(a).isNominal() ? "string" : "double");
    }
    List<Row> rows = new ArrayList<>();
    for (Instance row : data) {
      List<Object> cells = new ArrayList<>();
      for (int a = 0; a < data.numAttributes(); a++) {
        Object cell = data.attribute(a).isNominal() ? row.toString(a) : (Object) row.value(a);
        cells.add(row.isMissing(a) ? null : cell);
      }
      cells.add(row.weight());
      rows.add(RowFactory.create(cells.toArray()));
    }
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    return spark.createDataFrame(context.parallelize(rows, partitions), schema.add("w", "double"));
  }

  static TwinSVMEstimator estimator(String scheme) {
    return new TwinSVMEstimator()
        .setScheme(scheme)
        .setFeaturesCols("near", "far", "rare", "colour")
        .setLabelCol("y")
        .setWeightCol("w");
  }
}
