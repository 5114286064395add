package twinsvm.bridge;

import java.io.Serializable;
import java.util.List;
import twinsvm.math.Workers;
import weka.core.Instance;

/** What a {@link FewLabelsClassifier} has learnt. Any thread may use it. */
public interface InstanceModel extends Serializable {

  /** By row, a probability for each declared class. */
  double[][] distributions(List<Instance> rows, Workers workers);

  /** What the model is, for its text. */
  String describe();
}
