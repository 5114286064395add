package twinsvm.method.regression;

import java.io.Serializable;
import java.util.List;
import twinsvm.data.Rows;
import twinsvm.math.Workers;

/** A fitted regressor in scaled units: one {@link Regression}, or one for each cell. */
public interface TargetPredictor extends Serializable {

  List<Regression.Output> outputs();

  /** The outputs at each row. */
  double[][] values(Rows rows, Workers workers);

  /** How many training rows the model keeps. */
  int rowsKept();
}
