package twinsvm.selection.cells;

import java.util.Arrays;
import java.util.List;
import twinsvm.data.Rows;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.selection.ClassModel;
import twinsvm.selection.ClassPredictor;
import twinsvm.selection.Contest;

/**
 * A classifier with a model for each cell.
 *
 * @param present the classes that have training rows in any cell
 * @param absentShare the probability of all those classes together that a cell has not seen
 */
record CellClassModel(Cells<ClassModel> cells, int[] present, double absentShare)
    implements ClassPredictor {
  private static final long serialVersionUID = 1;

  /** Absent classes get Laplace's rule of succession, which the sigmoids' targets follow too. */
  static ClassPredictor of(Cells<ClassModel> cells, CellPlan plan) {
    if (cells.models().size() == 1) {
      return cells.models().get(0);
    }
    int[] present =
        cells.models().stream()
            .flatMapToInt(model -> Arrays.stream(model.presentClasses()))
            .distinct()
            .sorted()
            .toArray();
    return new CellClassModel(cells, present, 1.0 / (plan.cellRows() + 2.0));
  }

  @Override
  public double[][] decisionValues(Rows rows, Workers workers) {
    return cells.predict(rows, workers, (model, own) -> model.decisionValues(own, workers));
  }

  @Override
  public double[][] distributions(Rows rows, Workers workers) {
    return cells.predict(rows, workers, (model, own) -> distributions(model, own, workers));
  }

  private double[][] distributions(ClassModel model, Rows rows, Workers workers) {
    double[][] distributions = model.distributions(rows, workers);
    int[] seen = model.presentClasses();
    int[] absent = Arrays.stream(present).filter(c -> Arrays.binarySearch(seen, c) < 0).toArray();
    for (int i = 0; i < distributions.length && absent.length > 0; i++) {
      distributions[i] = Vectors.scaled(1 - absentShare, distributions[i]);
      for (int label : absent) {
        distributions[i][label] = absentShare / absent.length;
      }
    }
    return distributions;
  }

  @Override
  public int rowsKept() {
    return cells.rowsKept();
  }

  @Override
  public List<Contest> contests() {
    return List.of();
  }
}
