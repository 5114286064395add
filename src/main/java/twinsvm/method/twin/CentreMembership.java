package twinsvm.method.twin;

import java.util.Arrays;
import java.util.List;
import twinsvm.data.Group;
import twinsvm.data.Rows;
import twinsvm.data.TwoClasses;
import twinsvm.solver.dispatch.Workspace;

/**
 * The membership 1 - D / r, where D is a row's Euclidean distance from the mean of its class, and r
 * the largest D in that class.
 */
public record CentreMembership() implements Membership {
  /** Keeps the farthest row's membership above 0, and a class of equal rows defined. */
  private static final double BEYOND_RADIUS = 1e-4;

  @Override
  public double[] of(TwoClasses data, Workspace work) {
    double[] memberships = new double[data.rows().size()];
    for (Group side : List.of(data.positive(), data.negative())) {
      assign(side, squaredDistances(data.rows(), side), memberships);
    }
    return memberships;
  }

  /** Of a class's rows from their mean. */
  static double[] squaredDistances(Rows rows, Group side) {
    return rows.select(side.rows()).squaredDistancesTo(rows.storedMean(side));
  }

  /** Sets the memberships of a class's rows from those distances, and returns the radius r. */
  static double assign(Group side, double[] squaredDistances, double[] memberships) {
    double radius = Math.sqrt(Arrays.stream(squaredDistances).max().orElse(0));
    for (int k = 0; k < side.size(); k++) {
      memberships[side.rows()[k]] = 1 - Math.sqrt(squaredDistances[k]) / (radius + BEYOND_RADIUS);
    }
    return radius;
  }
}
