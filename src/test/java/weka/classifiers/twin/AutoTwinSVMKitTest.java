package weka.classifiers.twin;

import twinsvm.testing.ClassifierKit;
import twinsvm.testing.Schemes;
import weka.classifiers.Classifier;

/** Weka's test kit, on a small budget. */
public class AutoTwinSVMKitTest extends ClassifierKit {

  public AutoTwinSVMKitTest(String name) {
    super(name);
  }

  /** The kit builds hundreds of models, so each gets a short search. */
  @Override
  public Classifier getClassifier() {
    return Schemes.create(AutoTwinSVM.class, "-budget 4");
  }
}
