package twinsvm.kernel;

import java.util.List;
import twinsvm.data.Rows;
import twinsvm.math.Workers;

/** Planes of one kind, evaluated together. Any thread may use it. */
public interface PlaneSet {

  /** The planes must all be linear, all be mapped, or all have the same kernel. */
  static PlaneSet of(List<Plane> planes) {
    if (!planes.isEmpty() && planes.get(0) instanceof KernelPlane) {
      List<KernelPlane> kernelPlanes = planes.stream().map(KernelPlane.class::cast).toList();
      SharedBasis exact = new SharedBasis(kernelPlanes);
      return FloatPlanes.suits(kernelPlanes, exact.basis())
          ? new FloatPlanes(kernelPlanes, exact)
          : exact;
    }
    if (!planes.isEmpty() && planes.get(0) instanceof MappedPlane) {
      return new MappedPlanes(planes.stream().map(MappedPlane.class::cast).toList());
    }
    List<LinearPlane> linear = planes.stream().map(LinearPlane.class::cast).toList();
    return (rows, workers) -> {
      double[][] values = new double[rows.size()][linear.size()];
      for (int i = 0; i < values.length; i++) {
        for (int p = 0; p < linear.size(); p++) {
          values[i][p] = rows.dotStored(i, linear.get(p).weights()) + linear.get(p).offset();
        }
      }
      return values;
    };
  }

  /** The value of each plane at each row, row by row. A row's values do not depend on the rest. */
  double[][] values(Rows rows, Workers workers);

  /** How many distinct training rows the planes keep. */
  default int rowsKept() {
    return 0;
  }
}
