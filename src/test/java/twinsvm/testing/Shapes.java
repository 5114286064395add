package twinsvm.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;
import weka.core.Utils;

/** Data in the plane, for pictures. */
public final class Shapes {
  private Shapes() {}

  /** Two noisy half circles that interlock. About the given share of the rows has no class. */
  public static Instances moons(int rows, double unlabelled, long seed) {
    List<Attribute> attributes =
        List.of(
            new Attribute("x"),
            new Attribute("y"),
            new Attribute("moon", List.of("upper", "lower")));
    Instances data = new Instances("moons", new ArrayList<>(attributes), rows);
    data.setClassIndex(2);
    Random random = new Random(seed);
    for (int i = 0; i < rows; i++) {
      int moon = i % 2;
      double angle = Math.PI * random.nextDouble();
      double x = moon + Math.cos(angle) + 0.17 * random.nextGaussian();
      double y =
          (moon == 0 ? Math.sin(angle) : 0.5 - Math.sin(angle)) + 0.17 * random.nextGaussian();
      double label = random.nextDouble() < unlabelled ? Utils.missingValue() : moon;
      data.add(new DenseInstance(1, new double[] {x, y, label}));
    }
    return data;
  }
}
