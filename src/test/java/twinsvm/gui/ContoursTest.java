package twinsvm.gui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ContoursTest {
  private static final double[] NODES =
      IntStream.rangeClosed(-20, 20).mapToDouble(k -> k / 10.0).toArray();

  @Test
  void aCircleIsOneCurveOfTheRightRadius() {
    int n = NODES.length;
    double[] values =
        IntStream.range(0, n * n)
            .mapToDouble(k -> 1.03 - Math.hypot(NODES[k / n], NODES[k % n]))
            .toArray();
    int pieces = 0;
    double[] point = new double[6];
    for (PathIterator path = Contours.lines(NODES, NODES, values).getPathIterator(null);
        !path.isDone();
        path.next()) {
      pieces += path.currentSegment(point) == PathIterator.SEG_MOVETO ? 1 : 0;
      assertThat(Math.hypot(point[0], point[1])).isCloseTo(1.03, within(0.002));
    }
    assertThat(pieces).isOne();
  }

  @Test
  void anAreaHoldsJustThePositiveNodesWhateverItsHolesAndSaddles() {
    int n = NODES.length;
    double[] values = new Random(1).doubles(n * n, -1, 1).toArray();
    Path2D area = Contours.area(NODES, NODES, values);
    for (int k = 0; k < values.length; k++) {
      double inward = 1 - 1e-9;
      assertThat(area.contains(inward * NODES[k / n], inward * NODES[k % n]))
          .isEqualTo(values[k] >= 0);
    }
  }
}
