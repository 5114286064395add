package twinsvm.math;

/** The sizes past which data is refused at once, before anything is allocated for it. */
public final class Limits {
  /** The columns of a file, and those of the encoded data. */
  public static final int COLUMNS = 10_000_000;

  /** The characters in one field of a table. */
  public static final int FIELD_LENGTH = 1_000_000;

  private Limits() {}
}
