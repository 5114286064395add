package twinsvm.bridge.meta;

import java.util.ArrayList;
import java.util.List;
import twinsvm.bridge.WrapperClassifier;
import weka.classifiers.Classifier;
import weka.classifiers.functions.Logistic;
import weka.core.Instance;
import weka.core.Instances;

/** Logistic regression that keeps what each of its copies was trained on. */
final class Spy extends Logistic {
  private static final long serialVersionUID = 1;
  private static final List<Instances> LESSONS = new ArrayList<>();

  Spy() {
    setRidge(0.5);
  }

  /** Trains the wrapper round a spy, and returns the training sets in order. */
  static List<Instances> on(WrapperClassifier wrapper, Instances data) throws Exception {
    LESSONS.clear();
    wrapper.setClassifier(new Spy());
    wrapper.buildClassifier(data);
    return List.copyOf(LESSONS);
  }

  /** The same model again. */
  static Classifier retrained(Instances lesson) throws Exception {
    Spy model = new Spy();
    model.buildClassifier(lesson);
    return model;
  }

  @Override
  public void buildClassifier(Instances data) throws Exception {
    LESSONS.add(new Instances(data));
    super.buildClassifier(data);
  }

  @Override
  public double[] distributionForInstance(Instance row) throws Exception {
    if (row.dataset().relationName().equals("blind") && !row.classIsMissing()) {
      throw new AssertionError("The base can see the class that it is to predict");
    }
    return super.distributionForInstance(row);
  }
}
