package twinsvm.spark;

import java.io.Serializable;
import java.util.List;
import org.apache.spark.sql.Row;
import twinsvm.bridge.KernelClassifier;
import twinsvm.bridge.KernelRegressor;
import weka.classifiers.Classifier;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SparseInstance;
import weka.core.Utils;

/**
 * A Weka model that reads Spark's rows.
 *
 * @param fields the inputs, which are all of the header but the class at its end
 */
record Predictor(Classifier model, Instances header, List<Field> fields) implements Serializable {
  private static final long serialVersionUID = 1;

  double[] distribution(Row row) throws Exception {
    return model.distributionForInstance(instance(row));
  }

  double[] decisionValues(Row row) throws Exception {
    return model instanceof KernelClassifier classifier
        ? classifier.decisionValues(instance(row))
        : ((KernelRegressor) model).decisionValues(instance(row));
  }

  private Instance instance(Row row) {
    SparkRowReader reader = new SparkRowReader(fields);
    reader.append(row, this::code);
    return new SparseInstance(1, reader.values(), reader.indices(), header.numAttributes());
  }

  /** A label that training never saw is a missing value. */
  private double code(int attribute, Object label) {
    int code = header.attribute(attribute).indexOfValue(label.toString());
    return code < 0 ? Utils.missingValue() : code;
  }
}
