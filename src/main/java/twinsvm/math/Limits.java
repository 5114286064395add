package twinsvm.math;

/** The sizes past which data is refused at once, before anything is allocated for it. */
public final class Limits {
  /** The columns of a file, and those of the encoded data. */
  public static final int COLUMNS = 10_000_000;

  /** The characters in one field of a table. */
  public static final int FIELD_LENGTH = 1_000_000;

  /** A compressed file may unpack to this many megabytes, however small it is. */
  public static final int UNPACKED_MEGABYTES = 100;

  /** Past that, it may unpack to this many times its own size. */
  public static final int UNPACKED_RATIO = 100;

  /** The labels of the class. */
  public static final int CLASSES = 10_000;

  /** The classes that are set against each other in pairs, which makes half a million models. */
  public static final int PAIRED_CLASSES = 1000;

  /** The rows of a matrix that is factored, at a cost cubic in them. */
  public static final int BASIS_ROWS = 40_000;

  /** The cells of one model, whose layout costs time quadratic in them. */
  public static final int CELLS = 10_000;

  private Limits() {}
}
