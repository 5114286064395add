package weka.classifiers.mi;

import twinsvm.testing.ClassifierKit;
import twinsvm.testing.Schemes;
import weka.classifiers.Classifier;

/** Weka's own tests of a classifier. */
public class RepresentativeMultiInstanceSVMKitTest extends ClassifierKit {
  public RepresentativeMultiInstanceSVMKitTest(String name) {
    super(name);
  }

  /** The kit's bags are random, so each of its many fits would run through all 50 rounds. */
  @Override
  public Classifier getClassifier() {
    return Schemes.create(RepresentativeMultiInstanceSVM.class, "-iterations 3");
  }
}
