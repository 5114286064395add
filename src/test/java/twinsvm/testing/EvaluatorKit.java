package twinsvm.testing;

import weka.attributeSelection.ASEvaluation;
import weka.attributeSelection.ASSearch;
import weka.attributeSelection.AbstractEvaluatorTest;
import weka.attributeSelection.Ranker;

/** Weka's test kit for the evaluator that a subclass is named after: FooKitTest tests Foo. */
public abstract class EvaluatorKit extends AbstractEvaluatorTest {

  protected EvaluatorKit(String name) {
    super(name);
  }

  @Override
  public ASEvaluation getEvaluator() {
    return Kits.scheme(this, ASEvaluation.class);
  }

  @Override
  public ASSearch getSearch() {
    return new Ranker();
  }

  @Override
  public void testRegression() throws Exception {
    Kits.requireReference(this);
    super.testRegression();
  }
}
