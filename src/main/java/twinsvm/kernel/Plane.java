package twinsvm.kernel;

import java.io.Serializable;

/** A fitted function of a row. {@link PlaneSet} evaluates any number of them together. */
public sealed interface Plane extends Serializable permits LinearPlane, KernelPlane, MappedPlane {

  /** The constant term. */
  double offset();

  /** The same plane with another constant term. */
  Plane withOffset(double offset);

  /** A plane of the same kind that has this value everywhere. */
  Plane flattened(double value);
}
