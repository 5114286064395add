package twinsvm.bridge;

import twinsvm.bridge.options.GuardedBeanInfo;

/** Guards the editors of the schemes under {@link StrictEvaluator}. */
public final class StrictEvaluatorBeanInfo extends GuardedBeanInfo {
  public StrictEvaluatorBeanInfo() {
    super(StrictEvaluator.class);
  }
}
