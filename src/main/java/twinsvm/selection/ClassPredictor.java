package twinsvm.selection;

import java.io.Serializable;
import java.util.List;
import twinsvm.data.Rows;
import twinsvm.math.Workers;

/** A fitted classifier: one {@link ClassModel}, or one for each cell. It never changes. */
public interface ClassPredictor extends Serializable {

  /**
   * The planes' raw values for two classes. Otherwise one score per class: that of the method's own
   * rule, or else its probability.
   */
  double[][] decisionValues(Rows rows, Workers workers);

  /** Class probabilities, whose first maximum is the predicted class. */
  double[][] distributions(Rows rows, Workers workers);

  /** How many training rows the model keeps. */
  int rowsKept();

  /** The two-class models that hold for every row. Those of cells do not. */
  List<Contest> contests();
}
