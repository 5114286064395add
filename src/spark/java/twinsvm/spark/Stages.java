package twinsvm.spark;

import java.util.List;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import weka.core.Attribute;

/** What the estimator and its model both do with their parameters. */
final class Stages {
  private Stages() {}

  static void setDefaults(StageParams stage) {
    stage.setDefault(stage.scheme(), "LargeScalePinballTwinSVM");
    stage.setDefault(stage.featuresCols(), new String[] {"features"});
    stage.setDefault(stage.labelCol(), "label");
    stage.setDefault(stage.weightCol(), "");
    stage.setDefault(stage.predictionCol(), "prediction");
    stage.setDefault(stage.probabilityCol(), "probability");
    stage.setDefault(stage.decisionValuesCol(), "decisionValues");
    stage.setDefault(stage.rawPredictionCol(), "rawPrediction");
    stage.setDefault(stage.indexByLabel(), false);
  }

  /** The schema with the output columns added. */
  static StructType withOutputs(
      StageParams stage, StructType schema, boolean regression, boolean textLabels) {
    DataType vector = SQLDataTypes.VectorType();
    StructType more = add(schema, stage.getOrDefault(stage.decisionValuesCol()), vector);
    if (!regression) {
      more = add(more, stage.getOrDefault(stage.probabilityCol()), vector);
    }
    DataType predicted = textLabels ? DataTypes.StringType : DataTypes.DoubleType;
    more = add(more, stage.getOrDefault(stage.predictionCol()), predicted);
    return regression ? more : add(more, rawPredictionName(stage, more), vector);
  }

  /** Programs from before this output may use its default name for a column of their own. */
  static String rawPredictionName(StageParams stage, StructType others) {
    String name = stage.getOrDefault(stage.rawPredictionCol());
    boolean taken = List.of(others.fieldNames()).contains(name);
    return taken && !stage.isSet(stage.rawPredictionCol()) ? "" : name;
  }

  static ClassOrder classOrder(StageParams stage, Attribute classes, boolean textLabels) {
    return (Boolean) stage.getOrDefault(stage.indexByLabel())
        ? ClassOrder.byValue(classes, textLabels)
        : ClassOrder.byRank(classes);
  }

  private static StructType add(StructType schema, String name, DataType type) {
    if (List.of(schema.fieldNames()).contains(name)) {
      throw new IllegalArgumentException(
          "There is already a column '" + name + "'. Drop it, or give the output another name.");
    }
    return name.isEmpty() ? schema : schema.add(name, type);
  }
}
