package twinsvm.bridge;

import twinsvm.bridge.options.GuardedBeanInfo;

/** Guards the editors of the schemes under {@link StrictFilter}. */
public final class StrictFilterBeanInfo extends GuardedBeanInfo {
  public StrictFilterBeanInfo() {
    super(StrictFilter.class);
  }
}
