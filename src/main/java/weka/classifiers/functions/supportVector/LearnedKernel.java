package weka.classifiers.functions.supportVector;

import java.util.Enumeration;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import twinsvm.bridge.StandaloneKernel;
import twinsvm.bridge.options.LearningKernel;
import twinsvm.bridge.options.Options;
import twinsvm.bridge.options.Range;
import twinsvm.selection.learned.KernelForm;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Option;
import weka.core.OptionMetadata;

/** A radial kernel on transformed and weighted attributes, learned from the training rows. */
@NullMarked
public final class LearnedKernel extends Kernel implements LearningKernel {
  private static final long serialVersionUID = 1;

  private KernelForm form = KernelForm.BLEND;
  private double ridge = 1;
  private double multiplier = 1;
  private String group = "";

  /** Only Weka's own schemes build the kernel; ours read its options. */
  private @Nullable StandaloneKernel built;

  private int evaluations;

  @Override
  public String globalInfo() {
    return "A radial kernel that learns from the training rows how to transform and weigh each"
        + " attribute, so that irrelevant attributes, skew and outliers do little harm. On very"
        + " wide or sparse data, and without a class, it is AutoRBFKernel.";
  }

  @Override
  public Capabilities getCapabilities() {
    Capabilities capabilities = new RBFKernel().getCapabilities();
    capabilities.setOwner(this);
    capabilities.enable(Capability.NOMINAL_ATTRIBUTES);
    capabilities.enable(Capability.DATE_ATTRIBUTES);
    capabilities.enable(Capability.MISSING_VALUES);
    capabilities.disable(Capability.STRING_CLASS);
    capabilities.disable(Capability.RELATIONAL_CLASS);
    capabilities.setMinimumNumberInstances(1);
    return capabilities;
  }

  @Override
  public void buildKernel(Instances data) throws Exception {
    Options.check(this);
    getCapabilities().testWithFail(data);
    initVars(data);
    evaluations = 0;
    built = data.isEmpty() ? null : StandaloneKernel.fit(this, data);
  }

  @Override
  public double eval(int first, int second, Instance instance) {
    if (built == null) {
      throw new IllegalStateException("LearnedKernel has no rows yet. Call buildKernel first.");
    }
    evaluations++;
    if (second < 0) {
      // GaussianProcesses asks for a new row with itself.
      return 1;
    }
    return first >= 0 ? built.between(first, second) : built.between(instance, second);
  }

  @Override
  public void clean() {}

  @Override
  public int numEvals() {
    return evaluations;
  }

  @Override
  public int numCacheHits() {
    return -1;
  }

  @Override
  public Enumeration<Option> listOptions() {
    return Options.list(this);
  }

  @Override
  public String[] getOptions() {
    return Options.get(this);
  }

  @Override
  public void setOptions(String[] options) {
    Options.set(this, options, LearnedKernel.class, unused -> {});
  }

  @Override
  public String toString() {
    return "Radial kernel on learned attribute transforms and weights";
  }

  @OptionMetadata(
      displayName = "form",
      description =
          "The radial function: matern is smooth, laplace suits sharp changes, and blend learns a"
              + " mixture of the two.",
      commandLineParamName = "form",
      commandLineParamSynopsis = "-form <name>",
      displayOrder = 1)
  @Override
  public KernelForm getForm() {
    return form;
  }

  public void setForm(KernelForm value) {
    form = value;
  }

  @OptionMetadata(
      displayName = "ridge",
      description =
          "The scheme's ridge over its cost, for which the kernel is learned; 0 learns the best"
              + " one, which the model's text then gives.",
      commandLineParamName = "ridge",
      commandLineParamSynopsis = "-ridge <number>",
      displayOrder = 2)
  @Range(atLeast = 0)
  @Override
  public double getRidge() {
    return ridge;
  }

  public void setRidge(double value) {
    ridge = value;
  }

  @OptionMetadata(
      displayName = "multiplier",
      description = "Multiplies the learned gamma: higher gives a more flexible model.",
      commandLineParamName = "M",
      commandLineParamSynopsis = "-M <number>",
      displayOrder = 3)
  @Range(above = 0)
  @Override
  public double getMultiplier() {
    return multiplier;
  }

  public void setMultiplier(double value) {
    multiplier = value;
  }

  @OptionMetadata(
      displayName = "group",
      description =
          "The name or number of an attribute, such as a patient, whose rows are held out together"
              + " while the kernel is learned.",
      commandLineParamName = "group",
      commandLineParamSynopsis = "-group <attribute>",
      displayOrder = 4)
  @Override
  public String getGroup() {
    return group;
  }

  public void setGroup(String value) {
    group = value;
  }

  @OptionMetadata(
      displayName = "debug",
      description = "Has no effect on this kernel.",
      commandLineParamName = "output-debug-info",
      commandLineParamSynopsis = "-output-debug-info",
      commandLineParamIsFlag = true,
      displayOrder = Options.STOCK)
  @Override
  public boolean getDebug() {
    return super.getDebug();
  }
}
