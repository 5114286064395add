package twinsvm.spark;

import org.apache.spark.ml.param.BooleanParam;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.Params;
import org.apache.spark.ml.param.StringArrayParam;

/**
 * The parameters that the estimator and its model share. Spark finds parameters as methods without
 * arguments, and compares them by their owner and name.
 */
public interface StageParams extends Params {

  default Param<String> scheme() {
    return new Param<>(this, "scheme", "the Weka scheme and its options");
  }

  default StringArrayParam featuresCols() {
    return new StringArrayParam(this, "featuresCols", "the inputs: numbers, text or vectors");
  }

  default Param<String> labelCol() {
    return new Param<>(this, "labelCol", "the class, or the target of a regression");
  }

  default Param<String> weightCol() {
    return new Param<>(this, "weightCol", "the rows' weights; empty for none");
  }

  default Param<String> predictionCol() {
    return new Param<>(this, "predictionCol", "the predicted class or value");
  }

  default Param<String> probabilityCol() {
    return new Param<>(this, "probabilityCol", "a classifier's probabilities; empty for none");
  }

  default Param<String> decisionValuesCol() {
    return new Param<>(this, "decisionValuesCol", "the scheme's decision values; empty for none");
  }

  default Param<String> rawPredictionCol() {
    return new Param<>(this, "rawPredictionCol", "a classifier's log odds; empty for none");
  }

  default BooleanParam indexByLabel() {
    return new BooleanParam(
        this,
        "indexByLabel",
        "whether probability and rawPrediction are indexed by a label's value, and not its rank");
  }
}
