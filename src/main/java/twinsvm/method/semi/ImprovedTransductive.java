package twinsvm.method.semi;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import twinsvm.data.Group;
import twinsvm.data.Rows;
import twinsvm.data.TwoClasses;
import twinsvm.kernel.MappedPlane;
import twinsvm.math.Vectors;
import twinsvm.method.BinaryFit;
import twinsvm.method.BinaryMethod;
import twinsvm.solver.dispatch.Landmarks;
import twinsvm.solver.dispatch.Workspace;

/**
 * ITSVM (Xu et al., 2019): a transductive SVM on the rows joined with their geodesic coordinates.
 *
 * @param rho how much a path of short edges is favoured over one long edge
 * @param delta coordinates are kept whose eigenvalue is above this share of the largest
 */
public record ImprovedTransductive(Transductive svm, double rho, double delta)
    implements BinaryMethod {

  /** Placing the rows costs up to rows x nodes^2, which the automatic number holds to this. */
  private static final double PLACING_WORK = 4e9;

  private static final int MOST_NODES = 1000;
  private static final int FEWEST_NODES = 100;

  @Override
  public BinaryFit fit(TwoClasses data, Workspace work) {
    Rows rows = data.rows();
    Labelled labelled = Labelled.of(data);
    int[] nodes = nodes(labelled.rows(), data.unlabelled().rows(), work);
    double[] signs = new Group(labelled.rows(), labelled.signs()).spread(rows.size());
    Geodesics map =
        new Geodesics(rows.select(nodes), Vectors.select(signs, nodes), rho, delta, work);
    work.progress(() -> "placing the rows in the graph");
    Rows joined = map.apply(rows, nodes, work.workers());
    BinaryFit fit =
        svm.fit(
            new TwoClasses(
                joined, data.weights(), data.positive(), data.negative(), data.unlabelled()),
            work);
    return new BinaryFit(
        List.of(new MappedPlane(map, fit.planes().get(0))), fit.rule(), fit.trainingScores());
  }

  /** The rows of the graph: labelled ones first, and unlabelled ones while there is room. */
  private static int[] nodes(int[] labelled, int[] unlabelled, Workspace work) {
    int size = labelled.length + unlabelled.length;
    int count = work.settings().landmarks();
    if (count == Landmarks.AUTOMATIC) {
      count = Math.max(FEWEST_NODES, Math.min(MOST_NODES, (int) Math.sqrt(PLACING_WORK / size)));
    }
    if (count == 0 || count >= size) {
      return Vectors.range(0, size);
    }
    work.log()
        .note(
            "The geodesic coordinates are approximate: their graph holds "
                + count
                + " of the rows. Raise -landmarks for more accuracy; 0 takes every row.");
    long seed = work.settings().seed();
    return IntStream.concat(
            sample(labelled, count, seed),
            sample(unlabelled, Math.max(0, count - labelled.length), seed))
        .sorted()
        .toArray();
  }

  private static IntStream sample(int[] rows, int count, long seed) {
    return Arrays.stream(Vectors.sample(rows.length, count, seed)).map(k -> rows[k]);
  }
}
