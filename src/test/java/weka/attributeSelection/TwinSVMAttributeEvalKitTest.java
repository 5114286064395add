package weka.attributeSelection;

import twinsvm.testing.EvaluatorKit;
import twinsvm.testing.Schemes;

/** Weka's own tests of an evaluator. */
public class TwinSVMAttributeEvalKitTest extends EvaluatorKit {
  public TwinSVMAttributeEvalKitTest(String name) {
    super(name);
  }

  /** The kit trains some hundred models, which would take long with a tuner. */
  @Override
  public ASEvaluation getEvaluator() {
    return Schemes.create(
        TwinSVMAttributeEval.class, "-pairs 50 -W weka.classifiers.twin.LeastSquaresTwinSVM");
  }
}
