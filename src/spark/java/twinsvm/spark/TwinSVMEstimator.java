package twinsvm.spark;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.ml.Estimator;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.util.DefaultParamsReader;
import org.apache.spark.ml.util.DefaultParamsWritable;
import org.apache.spark.ml.util.Identifiable;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.types.StructType;
import twinsvm.spark.Trainer.Columns;
import twinsvm.spark.Trainer.Trained;
import weka.core.Utils;

/** A Pipeline stage that trains a twin SVM or TwinSVR on the cluster. */
public final class TwinSVMEstimator extends Estimator<TwinSVMModel>
    implements StageParams, DefaultParamsWritable {
  private static final long serialVersionUID = 1;

  private final String uid;

  public TwinSVMEstimator() {
    this(Identifiable.randomUID("twinSVM"));
  }

  public TwinSVMEstimator(String uid) {
    this.uid = uid;
    Stages.setDefaults(this);
  }

  public static MLReader<TwinSVMEstimator> read() {
    return new DefaultParamsReader<>();
  }

  public static TwinSVMEstimator load(String path) {
    return read().load(path);
  }

  /** The scheme as on Weka's command line, such as "TwinSVM -c1 0.5 -K .AutoRBFKernel". */
  public TwinSVMEstimator setScheme(String value) {
    set(scheme(), value);
    return this;
  }

  public TwinSVMEstimator setFeaturesCols(String... value) {
    set(featuresCols(), value.clone());
    return this;
  }

  public TwinSVMEstimator setLabelCol(String value) {
    set(labelCol(), value);
    return this;
  }

  public TwinSVMEstimator setWeightCol(String value) {
    set(weightCol(), value);
    return this;
  }

  public TwinSVMEstimator setPredictionCol(String value) {
    set(predictionCol(), value);
    return this;
  }

  public TwinSVMEstimator setProbabilityCol(String value) {
    set(probabilityCol(), value);
    return this;
  }

  public TwinSVMEstimator setRawPredictionCol(String value) {
    set(rawPredictionCol(), value);
    return this;
  }

  /** Whether the label 3 stands at index 3 of probability and rawPrediction, as in spark.ml. */
  public TwinSVMEstimator setIndexByLabel(boolean value) {
    set(indexByLabel(), value);
    return this;
  }

  public TwinSVMEstimator setDecisionValuesCol(String value) {
    set(decisionValuesCol(), value);
    return this;
  }

  @Override
  public String uid() {
    return uid;
  }

  @Override
  public TwinSVMModel fit(Dataset<?> table) {
    transformSchema(table.schema());
    boolean textLabels = hasTextLabels(table.schema());
    Trained trained =
        trainer()
            .train(
                table,
                columns(),
                header -> Stages.classOrder(this, header.classAttribute(), textLabels));
    TwinSVMModel model = new TwinSVMModel(uid, trained);
    return copyValues(model.setParent(this), ParamMap.empty());
  }

  @Override
  public StructType transformSchema(StructType schema) {
    return Stages.withOutputs(this, schema, trainer().isRegression(), hasTextLabels(schema));
  }

  @Override
  public TwinSVMEstimator copy(ParamMap extra) {
    return copyValues(new TwinSVMEstimator(uid), extra);
  }

  private boolean hasTextLabels(StructType schema) {
    List<Field> fields = trainer().fields(schema, columns());
    return fields.get(fields.size() - 1).kind() == Field.Kind.LABELS;
  }

  private Trainer trainer() {
    String text = getOrDefault(scheme());
    String[] words;
    try {
      words = Utils.splitOptions(text);
    } catch (Exception e) {
      throw new IllegalArgumentException(
          "Cannot read the scheme " + text + ": " + e.getMessage(), e);
    }
    return new Trainer(words);
  }

  private Columns columns() {
    List<String> attributes = new ArrayList<>(List.of(getOrDefault(featuresCols())));
    String label = getOrDefault(labelCol());
    if (attributes.contains(label)) {
      throw new IllegalArgumentException(
          "Column '" + label + "' is the label, so it cannot be among the featuresCols.");
    }
    attributes.add(label);
    return new Columns(attributes, label, getOrDefault(weightCol()));
  }
}
