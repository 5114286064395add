package twinsvm.kernel;

/** The function inner(map(x)). */
public record MappedPlane(RowMap map, Plane inner) implements Plane {
  private static final long serialVersionUID = 1;

  @Override
  public double offset() {
    return inner.offset();
  }

  @Override
  public Plane withOffset(double offset) {
    return new MappedPlane(map, inner.withOffset(offset));
  }

  @Override
  public Plane flattened(double value) {
    return new MappedPlane(map, inner.flattened(value));
  }
}
