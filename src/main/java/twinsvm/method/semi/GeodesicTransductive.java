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
 * A transductive SVM on {@link Geodesics geodesic coordinates}.
 *
 * @param byAngle true for ITSVM (Xu et al., 2019), false for low density separation
 * @param rho how much a path of short edges is favoured over one long edge
 * @param delta the share of the eigenvalues below which coordinates are dropped
 */
public record GeodesicTransductive(Transductive svm, boolean byAngle, double rho, double delta)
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
        byAngle
            ? Geodesics.byAngle(rows.select(nodes), Vectors.select(signs, nodes), rho, delta, work)
            : Geodesics.byDistance(rows.select(nodes), rho, delta, work);
    work.progress(() -> "placing the rows in the graph");
    Rows placed = map.apply(rows, nodes, work.workers());
    BinaryFit fit =
        svm.fit(
            new TwoClasses(
                placed, data.weights(), data.positive(), data.negative(), data.unlabelled()),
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
