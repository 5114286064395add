package twinsvm.selection.cells;

import java.util.List;
import twinsvm.data.Rows;
import twinsvm.math.Workers;
import twinsvm.method.regression.Regression;
import twinsvm.method.regression.TargetPredictor;

/** A regressor with a model for each cell. They all have the same outputs. */
record CellRegression(Cells<Regression> cells) implements TargetPredictor {
  private static final long serialVersionUID = 1;

  static TargetPredictor of(Cells<Regression> cells) {
    return cells.models().size() == 1 ? cells.models().get(0) : new CellRegression(cells);
  }

  @Override
  public List<Regression.Output> outputs() {
    return cells.models().get(0).outputs();
  }

  @Override
  public double[][] values(Rows rows, Workers workers) {
    return cells.predict(rows, workers, (model, own) -> model.values(own, workers));
  }

  @Override
  public int rowsKept() {
    return cells.rowsKept();
  }
}
