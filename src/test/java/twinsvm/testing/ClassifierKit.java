package twinsvm.testing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import weka.classifiers.AbstractClassifierTest;
import weka.classifiers.Classifier;
import weka.classifiers.evaluation.NominalPrediction;
import weka.classifiers.evaluation.NumericPrediction;
import weka.classifiers.evaluation.Prediction;
import weka.core.Instances;

/** Weka's test kit for the classifier that a subclass is named after: FooKitTest tests Foo. */
public abstract class ClassifierKit extends AbstractClassifierTest {

  protected ClassifierKit(String name) {
    super(name);
  }

  @Override
  public Classifier getClassifier() {
    return Kits.scheme(this, Classifier.class);
  }

  @Override
  public void testRegression() throws Exception {
    Kits.requireReference(this);
    super.testRegression();
  }

  /** The kit compares printed predictions, whose last digits vary with the processor. */
  @Override
  protected ArrayList<Prediction> useClassifier(Instances data) throws Exception {
    ArrayList<Prediction> predictions = super.useClassifier(data);
    predictions.replaceAll(ClassifierKit::rounded);
    return predictions;
  }

  private static Prediction rounded(Prediction exact) {
    if (exact instanceof NominalPrediction nominal) {
      double[] shares = Arrays.stream(nominal.distribution()).map(ClassifierKit::round).toArray();
      return new NominalPrediction(exact.actual(), shares, exact.weight());
    }
    if (Double.isNaN(exact.predicted())) {
      return exact;
    }
    double value = new BigDecimal(exact.predicted()).round(new MathContext(6)).doubleValue();
    return new NumericPrediction(exact.actual(), value, exact.weight());
  }

  private static double round(double value) {
    return Math.rint(value * 1e6) / 1e6 + 0.0;
  }
}
