package twinsvm.bridge;

import twinsvm.bridge.options.GraphHelp;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.options.Tuned;
import twinsvm.method.semi.Manifold;
import weka.classifiers.functions.supportVector.Kernel;
import weka.core.OptionMetadata;
import weka.gui.ProgrammaticProperty;

/** A classifier with a value and a slope at every training row. It has no kernel. */
public abstract class TangentClassifier extends WeightedGraphClassifier {
  private static final long serialVersionUID = 1;

  private double gamma2 = 1e-4;
  private double gamma = 1;
  private int dimension = 2;

  protected final Manifold manifold() {
    return new Manifold(graph(), dimension, gamma, gamma2);
  }

  @ProgrammaticProperty
  @Override
  public Kernel getKernel() {
    return super.getKernel();
  }

  @ProgrammaticProperty
  @Override
  public int getLandmarks() {
    return super.getLandmarks();
  }

  @Override
  public String toString() {
    return super.toString().replaceFirst("Kernel: .*", "Kernel: none");
  }

  @OptionMetadata(
      displayName = "gamma2",
      description = GraphHelp.MANIFOLD,
      commandLineParamName = "gamma2",
      commandLineParamSynopsis = "-gamma2 <number>",
      displayOrder = 11)
  @Range(above = 0)
  @Tuned(times = {100, 10, 1, 0.1, 0.01})
  public double getGamma2() {
    return gamma2;
  }

  public void setGamma2(double value) {
    gamma2 = value;
  }

  @OptionMetadata(
      displayName = "gamma",
      description = GraphHelp.AGREEMENT,
      commandLineParamName = "gamma",
      commandLineParamSynopsis = "-gamma <number>",
      displayOrder = 12)
  @Range(atLeast = 0)
  public double getGamma() {
    return gamma;
  }

  public void setGamma(double value) {
    gamma = value;
  }

  @OptionMetadata(
      displayName = "dimension",
      description = GraphHelp.DIMENSION,
      commandLineParamName = "dimension",
      commandLineParamSynopsis = "-dimension <integer>",
      displayOrder = 13)
  @Range(atLeast = 1)
  public int getDimension() {
    return dimension;
  }

  public void setDimension(int value) {
    dimension = value;
  }
}
