package twinsvm.files.columns;

import java.io.IOException;
import java.util.Set;
import weka.core.Instances;

/** A data file whose format is known. */
public interface DataFile {
  /** How far numbers in the class are meant as numbers. */
  enum ClassNumbers {
    /** The file calls them numeric, as ARFF does. */
    DECLARED,
    /** The file has no types. */
    UNTYPED,
    /** The format has no other way to write labels. */
    MAY_BE_LABELS
  }

  /** What kind of file this is, as in "an ARFF file". */
  String kind();

  ClassNumbers classNumbers();

  /** The loader's flags that this format takes, besides those about columns. */
  Set<String> ownFlags();

  /**
   * Reads training data. The class is set only if the file declares one.
   *
   * @param classColumn the column, as -c takes it, whose labels are merged if they are alike
   */
  Instances read(String classColumn) throws IOException;

  /** Prepares to read a test file with the attributes of the training data. */
  MatchedRows like(Instances header) throws IOException;
}
