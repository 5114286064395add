package twinsvm.kernel;

/** The function weights . x + offset of a row's stored entries; the offset covers the centre. */
public record LinearPlane(double[] weights, double offset) implements Plane {
  private static final long serialVersionUID = 1;

  @Override
  public Plane withOffset(double other) {
    return new LinearPlane(weights, other);
  }

  @Override
  public Plane flattened(double value) {
    return new LinearPlane(new double[weights.length], value);
  }
}
