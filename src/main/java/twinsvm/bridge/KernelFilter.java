package twinsvm.bridge;

import twinsvm.bridge.options.Range;
import twinsvm.data.Scaling;
import weka.classifiers.functions.supportVector.Kernel;
import weka.core.Capabilities;
import weka.core.OptionMetadata;
import weka.core.Randomizable;
import weka.core.TechnicalInformation;

/** A filter that trains a scheme, and has its shared options, capabilities and citation. */
public abstract class KernelFilter extends StrictFilter implements Randomizable {
  private static final long serialVersionUID = 1;

  /** The scheme that holds the options. */
  protected abstract KernelScheme scheme();

  @Override
  protected void checkOptions() {
    scheme().checkOptions();
  }

  @Override
  public Capabilities getCapabilities() {
    Capabilities capabilities = scheme().getCapabilities();
    capabilities.setOwner(this);
    // A filter is first shown the header alone.
    capabilities.setMinimumNumberInstances(0);
    return capabilities;
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return scheme().getTechnicalInformation();
  }

  @OptionMetadata(
      displayName = "kernel",
      description = SharedOptions.KERNEL,
      commandLineParamName = "K",
      commandLineParamSynopsis = "-K <kernel>",
      displayOrder = 100)
  public Kernel getKernel() {
    return scheme().getKernel();
  }

  public void setKernel(Kernel value) {
    scheme().setKernel(value);
  }

  @OptionMetadata(
      displayName = "scaling",
      description = SharedOptions.SCALING,
      commandLineParamName = "N",
      commandLineParamSynopsis = "-N <0|1|2|auto>",
      displayOrder = 101)
  public Scaling getScaling() {
    return scheme().getScaling();
  }

  public void setScaling(Scaling value) {
    scheme().setScaling(value);
  }

  @OptionMetadata(
      displayName = "landmarks",
      description = SharedOptions.LANDMARKS,
      commandLineParamName = "landmarks",
      commandLineParamSynopsis = "-landmarks <integer>",
      displayOrder = 103)
  @Range(atLeast = -1)
  public int getLandmarks() {
    return scheme().getLandmarks();
  }

  public void setLandmarks(int value) {
    scheme().setLandmarks(value);
  }

  @OptionMetadata(
      displayName = "tolerance",
      description = SharedOptions.TOLERANCE,
      commandLineParamName = "tolerance",
      commandLineParamSynopsis = "-tolerance <number>",
      displayOrder = 104)
  @Range(atLeast = 0, below = 1)
  public double getTolerance() {
    return scheme().getTolerance();
  }

  public void setTolerance(double value) {
    scheme().setTolerance(value);
  }

  @OptionMetadata(
      displayName = "seed",
      description = SharedOptions.SEED,
      commandLineParamName = "S",
      commandLineParamSynopsis = "-S <integer>",
      displayOrder = 105)
  @Override
  public int getSeed() {
    return scheme().getSeed();
  }

  @Override
  public void setSeed(int value) {
    scheme().setSeed(value);
  }

  @OptionMetadata(
      displayName = "numExecutionSlots",
      description = SharedOptions.THREADS,
      commandLineParamName = "num-slots",
      commandLineParamSynopsis = "-num-slots <integer>",
      displayOrder = 106)
  @Range(atLeast = 0)
  public int getNumExecutionSlots() {
    return scheme().getNumExecutionSlots();
  }

  public void setNumExecutionSlots(int value) {
    scheme().setNumExecutionSlots(value);
  }
}
