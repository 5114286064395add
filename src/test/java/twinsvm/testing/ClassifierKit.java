package twinsvm.testing;

import weka.classifiers.AbstractClassifierTest;
import weka.classifiers.Classifier;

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
}
