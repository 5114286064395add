package twinsvm.bridge.options;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A range of attributes in Weka's notation. Weka's own class clips one that runs past the end. */
public final class AttributeRange {
  private static final String INDEX = "\\s*(first|last|0*[1-9][0-9]{0,8})\\s*";
  private static final Pattern PART = Pattern.compile(INDEX + "(-" + INDEX + ")?");

  private AttributeRange() {}

  /** Throws, naming the flag, unless the text is a range or blank. */
  public static void check(String flag, String text) {
    if (!text.isBlank() && !Arrays.stream(text.split(",", -1)).allMatch(PART.asMatchPredicate())) {
      throw new IllegalArgumentException(
          "Option "
              + flag
              + " takes a range of attributes counted from 1, such as 5,7-last, but got '"
              + text
              + "'.");
    }
  }

  /** The indices from 0, in the order given. */
  public static IntStream select(String flag, String text, int attributes) {
    check(flag, text);
    return Arrays.stream(text.split(",", -1))
        .filter(part -> !part.isBlank())
        .flatMapToInt(
            part -> {
              int[] ends =
                  Arrays.stream(part.split("-", -1))
                      .mapToInt(end -> index(flag, end.strip(), attributes))
                      .sorted()
                      .toArray();
              return IntStream.rangeClosed(ends[0], ends[ends.length - 1]);
            });
  }

  /** The range that selects these indices from 0. */
  public static String text(IntStream indices) {
    return indices.mapToObj(a -> String.valueOf(a + 1)).collect(Collectors.joining(","));
  }

  private static int index(String flag, String text, int attributes) {
    int number =
        text.equals("first") ? 1 : text.equals("last") ? attributes : Integer.parseInt(text);
    if (number > attributes) {
      throw new IllegalArgumentException(
          "Option "
              + flag
              + " names attribute "
              + number
              + ", but the data has only "
              + attributes
              + ".");
    }
    return number - 1;
  }
}
