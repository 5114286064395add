package twinsvm.kernel;

import twinsvm.data.Rows;

/**
 * The map phi of the shared problem, on the training rows: a {@link KernelMatrix} or explicit
 * features. It ends in a constant, the bias.
 */
public interface FeatureMap {

  /** The training rows. */
  Rows rows();

  /** The constant feature: usually 1, and 0 for a plane through the origin. */
  double bias();
}
