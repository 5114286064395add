package weka.classifiers.meta;

import twinsvm.testing.ClassifierKit;
import twinsvm.testing.Schemes;
import weka.classifiers.Classifier;

/** Weka's test kit, on a small budget. */
public class AutoTuneKitTest extends ClassifierKit {

  public AutoTuneKitTest(String name) {
    super(name);
  }

  /** The kit builds hundreds of models, so each gets a short search. */
  @Override
  public Classifier getClassifier() {
    return Schemes.create(AutoTune.class, "-budget 7 -folds 2");
  }
}
