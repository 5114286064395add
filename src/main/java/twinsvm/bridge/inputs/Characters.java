package twinsvm.bridge.inputs;

import java.util.Arrays;
import twinsvm.data.Rows;
import weka.core.Instance;

/** Carries a text through the core to a string kernel, as a sparse row of character codes. */
public final class Characters {
  /** The width of such a row. A string kernel would take minutes for each pair of longer texts. */
  public static final int MOST = 20_000;

  private Characters() {}

  /** Each code is raised by 1, since a sparse row stores no 0. A missing text is empty. */
  public static double[] codes(Instance row, int attribute) {
    String text = row.isMissing(attribute) ? "" : Vocabulary.textOf(row, attribute);
    if (text.length() > MOST) {
      throw new IllegalArgumentException(
          ("Attribute '%s' has a text of %d characters, and a string kernel (-K) takes %d. Shorten"
                  + " it, or read it as words with -text and another kernel.")
              .formatted(row.attribute(attribute).name(), text.length(), MOST));
    }
    return text.chars().mapToDouble(code -> code + 1).toArray();
  }

  public static String text(Rows rows, int row) {
    StringBuilder text = new StringBuilder();
    Arrays.stream(rows.values(row))
        .filter(code -> code > 0)
        .forEach(code -> text.append((char) (code - 1)));
    return text.toString();
  }
}
