package twinsvm.bridge;

import twinsvm.bridge.options.GuardedBeanInfo;

/** Guards the editors of the schemes under {@link KernelClusterer}. */
public final class KernelClustererBeanInfo extends GuardedBeanInfo {
  public KernelClustererBeanInfo() {
    super(KernelClusterer.class);
  }
}
