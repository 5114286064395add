package twinsvm.gui;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Where a function on a grid crosses 0, by marching squares. Its values run x-major. */
final class Contours {
  private final double[] xs;
  private final double[] ys;
  private final double[] values;

  /** Leads from each crossed edge to the next, with the positive side always on the left. */
  private final Map<Edge, Edge> next = new LinkedHashMap<>();

  /** Joins two neighbouring nodes, of which only the first has a value of 0 or more. */
  private record Edge(int inside, int outside) {}

  private Contours(double[] xs, double[] ys, double[] values) {
    this.xs = xs;
    this.ys = ys;
    this.values = values;
    for (int i = 0; i + 1 < xs.length; i++) {
      for (int j = 0; j + 1 < ys.length; j++) {
        int corner = i * ys.length + j;
        link(new int[] {corner, corner + ys.length, corner + ys.length + 1, corner + 1});
      }
    }
  }

  /** The curves on which the function is 0. */
  static Path2D lines(double[] xs, double[] ys, double[] values) {
    return new Contours(xs, ys, values).trace();
  }

  /** The area in which the function is 0 or more. */
  static Path2D area(double[] xs, double[] ys, double[] values) {
    // A negative rim of no width closes every curve along the border.
    int height = ys.length + 2;
    double[] rimmed = new double[(xs.length + 2) * height];
    Arrays.fill(rimmed, -1);
    for (int i = 0; i < xs.length; i++) {
      System.arraycopy(values, i * ys.length, rimmed, (i + 1) * height + 1, ys.length);
    }
    return lines(withRim(xs), withRim(ys), rimmed);
  }

  private static double[] withRim(double[] nodes) {
    double[] longer = new double[nodes.length + 2];
    System.arraycopy(nodes, 0, longer, 1, nodes.length);
    longer[0] = nodes[0];
    longer[nodes.length + 1] = nodes[nodes.length - 1];
    return longer;
  }

  /** Going round a cell anticlockwise, a curve runs from each way out to the next way in. */
  private void link(int[] corners) {
    for (int k = 0; k < 4; k++) {
      if (inside(corners[k]) && !inside(corners[(k + 1) % 4])) {
        int last = k + 1;
        while (!inside(corners[(last + 1) % 4])) {
          last++;
        }
        next.put(
            new Edge(corners[k], corners[(k + 1) % 4]),
            new Edge(corners[(last + 1) % 4], corners[last % 4]));
      }
    }
  }

  private boolean inside(int node) {
    return values[node] >= 0;
  }

  private Path2D trace() {
    // Open curves go first, so that each is drawn in one piece from its beginning.
    Set<Edge> reached = new HashSet<>(next.values());
    List<Edge> starts = new ArrayList<>();
    next.keySet().stream().filter(edge -> !reached.contains(edge)).forEach(starts::add);
    starts.addAll(next.keySet());
    Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    for (Edge start : starts) {
      if (next.containsKey(start)) {
        path.moveTo(x(start), y(start));
        for (Edge edge = next.remove(start); edge != null; edge = next.remove(edge)) {
          path.lineTo(x(edge), y(edge));
        }
      }
    }
    return path;
  }

  private double x(Edge edge) {
    return crossing(edge, xs[edge.inside / ys.length], xs[edge.outside / ys.length]);
  }

  private double y(Edge edge) {
    return crossing(edge, ys[edge.inside % ys.length], ys[edge.outside % ys.length]);
  }

  private double crossing(Edge edge, double from, double to) {
    double share = values[edge.inside] / (values[edge.inside] - values[edge.outside]);
    return from + (Double.isNaN(share) ? 0.5 : share) * (to - from);
  }
}
