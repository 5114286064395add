package twinsvm.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A command's words. Each question takes its flag away, and none looks beyond a "--". */
public final class Arguments {
  private final List<String> words;

  public Arguments(String... words) {
    this.words = new ArrayList<>(List.of(words));
  }

  /** Whether a flag without a value is there. */
  public boolean flag(String flag) {
    return own().removeIf(flag::equals);
  }

  /** The values of a flag that may come many times. */
  public List<String> values(String flag) {
    List<String> values = new ArrayList<>();
    for (int at = own().indexOf(flag); at >= 0; at = own().indexOf(flag)) {
      if (at + 1 == own().size()) {
        throw new IllegalArgumentException("Option " + flag + " needs a value, but got none.");
      }
      values.add(words.get(at + 1));
      words.subList(at, at + 2).clear();
    }
    return values;
  }

  public String value(String flag, String otherwise) {
    List<String> values = values(flag);
    if (values.size() > 1) {
      throw new IllegalArgumentException("Option " + flag + " is given twice. Keep one.");
    }
    return values.isEmpty() ? otherwise : values.get(0);
  }

  /** The meaning completes "Give ...", as "the training file" does. */
  public String required(String flag, String meaning) {
    String value = value(flag, "");
    if (value.isEmpty()) {
      throw new IllegalArgumentException(
          "Give " + meaning + " with " + flag + ", or use -h to list the options.");
    }
    return value;
  }

  public int integer(String flag, int otherwise, int least) {
    String text = value(flag, String.valueOf(otherwise));
    if (!text.matches("-?[0-9]{1,10}")
        || Long.parseLong(text) < least
        || Long.parseLong(text) > Integer.MAX_VALUE) {
      String range = least == Integer.MIN_VALUE ? "" : " >= " + least;
      throw new IllegalArgumentException(
          "Option " + flag + " takes a whole number" + range + ", but got '" + text + "'.");
    }
    return Integer.parseInt(text);
  }

  /** The remaining words, as files. Ask for every flag first, since any other is refused. */
  public List<Path> files() {
    own().stream().filter(word -> word.startsWith("-")).findFirst().ifPresent(Arguments::refuse);
    words.remove("--");
    return words.stream().map(Path::of).toList();
  }

  /** Refuses any word that remains. */
  public void done() {
    words.stream().findFirst().ifPresent(Arguments::refuse);
  }

  /** The remaining words, for a scheme to parse. */
  public String[] rest() {
    return words.toArray(String[]::new);
  }

  boolean asksForHelp() {
    return own().contains("-h") || own().contains("-help") || own().contains("--help");
  }

  /** A flag's value, or nothing. The flag stays. */
  String peek(String flag) {
    return new Arguments(rest()).value(flag, "");
  }

  /** Gives a flag back, with another value. */
  void put(String flag, String value) {
    words.addAll(0, List.of(flag, value));
  }

  private List<String> own() {
    int end = words.indexOf("--");
    return words.subList(0, end < 0 ? words.size() : end);
  }

  private static void refuse(String word) {
    throw new IllegalArgumentException(
        (word.startsWith("-") ? "There is no option " + word : "'" + word + "' follows no option")
            + ". Use -h to list the options.");
  }
}
