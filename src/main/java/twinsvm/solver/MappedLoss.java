package twinsvm.solver;

/** A smooth loss stretched and moved: factor loss(sign (score - level)). */
record MappedLoss(Loss loss, double factor, int sign, double level) implements Loss {

  @Override
  public double value(double score) {
    return factor * loss.value(sign * (score - level));
  }

  @Override
  public double slope(double score) {
    return factor * sign * loss.slope(sign * (score - level));
  }

  @Override
  public double curvature(double score) {
    return factor * loss.curvature(sign * (score - level));
  }
}
