package twinsvm.bridge.options;

/** The help for the options of twin classifiers, which have several base classes. */
public final class TwinHelp {
  public static final String C1 =
      "The weight of the loss that keeps the second class away from plane 1.";
  public static final String C2 =
      "The weight of the loss that keeps the first class away from plane 2.";
  public static final String C3 = "The ridge of plane 1: higher is smoother.";
  public static final String C4 = "The ridge of plane 2: higher is smoother.";
  public static final String DISTANCE =
      "What the nearest-plane rule compares: each |f| over the norm of its plane"
          + " (perpendicular), or |f| itself (raw).";

  private TwinHelp() {}
}
