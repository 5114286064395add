package twinsvm.bridge;

import twinsvm.bridge.options.GuardedBeanInfo;

/** Guards the editors of the schemes under {@link StrictClassifier}. */
public final class StrictClassifierBeanInfo extends GuardedBeanInfo {
  public StrictClassifierBeanInfo() {
    super(StrictClassifier.class);
  }
}
