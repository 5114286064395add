package twinsvm.bridge;

/** Guards the editors of the schemes under {@link StrictClassifier}. */
public final class StrictClassifierBeanInfo extends GuardedBeanInfo {
  public StrictClassifierBeanInfo() {
    super(StrictClassifier.class);
  }
}
