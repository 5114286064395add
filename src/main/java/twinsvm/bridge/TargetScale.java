package twinsvm.bridge;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import twinsvm.data.Scaling;
import twinsvm.kernel.KernelPlane;
import twinsvm.kernel.LinearPlane;
import twinsvm.kernel.MappedPlane;
import twinsvm.kernel.Plane;
import twinsvm.math.Vectors;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/** A target attribute, whose value is origin + spread x its scaled value. */
record TargetScale(int attribute, double origin, double spread) implements Serializable {
  private static final long serialVersionUID = 1;

  /** Scales the target as the inputs are, over the rows where it is known. */
  static TargetScale fit(int attribute, Scaling scaling, Training training) {
    Instances header = training.encoding().header();
    int[] known =
        IntStream.range(0, training.instances().size())
            .filter(i -> !training.instances().get(i).isMissing(attribute))
            .toArray();
    if (known.length == 0) {
      throw new IllegalArgumentException(
          "Not enough training instances: the target '"
              + header.attribute(attribute).name()
              + "' is missing in every row. Give it values, or remove the attribute.");
    }
    List<Instance> rows = Arrays.stream(known).mapToObj(training.instances()::get).toList();
    boolean[] only = new boolean[header.numAttributes()];
    only[attribute] = true;
    double[] weights = Vectors.select(training.weights(), known);
    AttributeSummary summary =
        AttributeSummary.of(header, only, rows, weights, training.work().workers())[attribute];
    return of(header, attribute, scaling, summary);
  }

  static TargetScale of(
      Instances header, int attribute, Scaling scaling, AttributeSummary summary) {
    EncodingPlan plan = new EncodingPlan(header, new boolean[0], scaling, false);
    double scale = plan.scale(summary);
    plan.requireModerate(header.attribute(attribute), summary, scale);
    boolean constant =
        (summary.least() == summary.most() || summary.variesByRoundingOnly())
            && scaling != Scaling.NONE;
    return new TargetScale(attribute, plan.origin(summary), constant ? 0 : 1 / scale);
  }

  /** The row's scaled target; NaN if it is missing. */
  double scaled(Instance row) {
    double value = row.value(attribute);
    return spread > 0 || Utils.isMissingValue(value) ? (value - origin) / spread : 0;
  }

  double restored(double scaled) {
    return origin + spread * scaled;
  }

  /** The plane that gives the target in its own units. */
  Plane restored(Plane plane) {
    if (plane instanceof MappedPlane mapped) {
      return new MappedPlane(mapped.map(), restored(mapped.inner()));
    }
    double offset = restored(plane.offset());
    if (plane instanceof KernelPlane curved) {
      double[] coefficients = Vectors.scaled(spread, curved.coefficients());
      return new KernelPlane(curved.kernel(), curved.basis(), coefficients, offset);
    }
    return new LinearPlane(Vectors.scaled(spread, ((LinearPlane) plane).weights()), offset);
  }
}
