package twinsvm.bridge;

import twinsvm.bridge.options.Range;
import twinsvm.bridge.options.Tuned;
import twinsvm.data.Scaling;
import weka.core.OptionMetadata;

/** A wrapper that boosts its base, and that measures distances between the encoded rows. */
public abstract class BoostingClassifier extends WrapperClassifier {
  private static final long serialVersionUID = 1;

  private int iterations = 20;

  @Override
  final boolean readsRows() {
    return true;
  }

  @OptionMetadata(
      displayName = "iterations",
      description = "The most rounds of boosting.",
      commandLineParamName = "iterations",
      commandLineParamSynopsis = "-iterations <integer>",
      displayOrder = 10)
  @Range(atLeast = 1)
  @Tuned(times = {0.25, 0.5, 1, 2})
  public int getIterations() {
    return iterations;
  }

  public void setIterations(int value) {
    iterations = value;
  }

  @OptionMetadata(
      displayName = "scaling",
      description = "How numeric attributes are scaled for distances, which the base does not see.",
      commandLineParamName = "N",
      commandLineParamSynopsis = "-N <0|1|2|auto>",
      displayOrder = 91)
  public Scaling getScaling() {
    return shared.scaling;
  }

  public void setScaling(Scaling value) {
    shared.scaling = value;
  }
}
