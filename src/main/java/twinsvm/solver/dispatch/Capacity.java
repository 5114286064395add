package twinsvm.solver.dispatch;

/**
 * How many rows a method can afford in one kernel model, and the cells that take over beyond that.
 * Cells cost about as much per row as the largest single model.
 *
 * @param rows the most in one problem before its basis would have to shrink
 * @param cellRows the training rows of a cell
 * @param cellLandmarks the basis within a cell, as for -landmarks
 */
public record Capacity(int rows, int cellRows, int cellLandmarks) {
  /** Whether the cells have the exact kernel. */
  public boolean isExact() {
    return cellLandmarks == Landmarks.AUTOMATIC;
  }

  /** That of a solver that uses the exact kernel on so many rows. */
  public static Capacity exact(int rows) {
    return new Capacity(rows, rows * 2 / 5, Landmarks.AUTOMATIC);
  }

  /** That of {@link FeatureMaps#kernelTrick} with its usual limit. */
  public static Capacity kernelTrick() {
    return exact(FeatureMaps.MAX_EXACT_ROWS);
  }

  /** That of a surface or of explicit coordinates, on which about so many problems are solved. */
  public static Capacity explicit(int solves) {
    // A row trains two cells, so a cell takes the landmarks that twice the rows would afford.
    int rows = Landmarks.ROWS_AT_FULL_BASIS;
    return new Capacity(rows, rows * 2 / 5, Landmarks.automatic(2L * rows, solves));
  }
}
