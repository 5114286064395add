package twinsvm.testing;

import java.io.File;
import weka.classifiers.AbstractClassifierTest;
import weka.classifiers.Classifier;
import weka.test.Regression;

/** Weka's test kit for the scheme that a subclass is named after: FooKitTest tests Foo. */
public abstract class ClassifierKit extends AbstractClassifierTest {

  protected ClassifierKit(String name) {
    super(name);
  }

  @Override
  public Classifier getClassifier() {
    try {
      String scheme = getClass().getName().replaceFirst("KitTest$", "");
      return (Classifier) Class.forName(scheme).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Weka would write a missing reference file and pass. */
  @Override
  public void testRegression() throws Exception {
    File reference =
        new File(Regression.getRoot(), getClass().getName().replace('.', '/') + ".ref");
    assertTrue(
        reference + " is missing. Run with -Dtwinsvm.update=true and commit it.",
        Schemes.UPDATE || reference.exists());
    super.testRegression();
  }
}
