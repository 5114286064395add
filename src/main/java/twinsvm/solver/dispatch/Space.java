package twinsvm.solver.dispatch;

import twinsvm.data.Group;
import twinsvm.data.Rows;
import twinsvm.kernel.FeatureMap;
import twinsvm.kernel.features.Features;
import twinsvm.kernel.features.NystromFeatures;
import twinsvm.kernel.features.SurfaceFeatures;
import twinsvm.math.Vectors;

/** The kind of feature map that a method's planes lie in, before any rows are seen. */
public sealed interface Space {
  /** The map for rows in this JVM. */
  FeatureMap on(Rows rows, double[] weights, Workspace work);

  /** The map that these landmarks span, on themselves, for training rows of this total weight. */
  Features spannedBy(Rows landmarks, double[] weights, double totalWeight, Workspace work);

  /** About how many problems share the cost of a landmark. */
  default int solves() {
    return 1;
  }

  default Capacity capacity() {
    return Capacity.explicit(solves());
  }

  /** See {@link FeatureMaps#kernelTrick}. */
  record KernelTrick() implements Space {
    @Override
    public Capacity capacity() {
      return Capacity.kernelTrick();
    }

    @Override
    public FeatureMap on(Rows rows, double[] weights, Workspace work) {
      return work.maps().kernelTrick(rows);
    }

    @Override
    public Features spannedBy(Rows landmarks, double[] weights, double total, Workspace work) {
      return NystromFeatures.of(work.maps().matrix(landmarks, 1), Vectors.range(0, weights.length));
    }
  }

  /** See {@link FeatureMaps#surface}. */
  record Surface() implements Space {
    @Override
    public FeatureMap on(Rows rows, double[] weights, Workspace work) {
      return work.maps().surface(rows, weights);
    }

    @Override
    public Features spannedBy(Rows landmarks, double[] weights, double total, Workspace work) {
      int[] all = Vectors.range(0, weights.length);
      return new SurfaceFeatures(work.maps().matrix(landmarks, 1), all, weights);
    }
  }

  /** See {@link FeatureMaps#compactSurface}. */
  record Compact(double ridge, int solves) implements Space {
    @Override
    public Features on(Rows rows, double[] weights, Workspace work) {
      return work.maps().compactSurface(rows, weights, ridge, solves);
    }

    @Override
    public Features spannedBy(Rows landmarks, double[] weights, double total, Workspace work) {
      return work.maps().compactSurface(landmarks, Group.all(weights), total, ridge);
    }
  }
}
