package twinsvm.bridge.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import weka.core.Utils;

/** Shortens the command lines of some schemes to their names and the options that differ. */
public final class SchemeLabels {
  private static final Pattern PACKAGE = Pattern.compile("(?<![\\w.])([a-z]\\w*\\.)+(?=[A-Z])");
  private static final Pattern FLAG = Pattern.compile("-[A-Za-z].*");

  /**
   * A scheme, or the base of the one before.
   *
   * @param path the names of the schemes round it, and its own
   * @param options each flag with its value
   */
  private record Part(String path, String name, List<String> options) {}

  private SchemeLabels() {}

  public static List<String> of(List<String> commandLines) {
    List<List<Part>> schemes = commandLines.stream().map(SchemeLabels::parts).toList();
    List<String> labels = schemes.stream().map(parts -> label(parts, schemes)).toList();
    return IntStream.range(0, labels.size())
        .mapToObj(
            j ->
                labels.get(j)
                    + (Collections.frequency(labels, labels.get(j)) > 1 ? " #" + (j + 1) : ""))
        .toList();
  }

  private static String label(List<Part> parts, List<List<Part>> schemes) {
    List<String> shown = new ArrayList<>();
    for (int depth = 0; depth < parts.size(); depth++) {
      Part part = parts.get(depth);
      List<Part> peers =
          schemes.stream().flatMap(List::stream).filter(p -> p.path.equals(part.path)).toList();
      List<String> words = new ArrayList<>(part.options);
      words.removeIf(option -> peers.stream().allMatch(peer -> peer.options.contains(option)));
      words.replaceAll(option -> shortened(option, peers));
      boolean roundAll = peers.size() == schemes.size() && depth + 1 < parts.size();
      if (!roundAll || !words.isEmpty()) {
        words.add(0, part.name);
        shown.add(String.join(" ", words));
      }
    }
    return String.join(" / ", shown);
  }

  /** An option whose value is a scheme itself, such as a kernel, is shortened in the same way. */
  private static String shortened(String option, List<Part> peers) {
    int quote = option.indexOf(" \"");
    if (quote < 0) {
      return option;
    }
    String flag = option.substring(0, quote + 1);
    List<List<Part>> values =
        peers.stream()
            .flatMap(peer -> peer.options.stream())
            .filter(other -> other.startsWith(flag))
            .map(other -> parts(words(other).get(1)))
            .toList();
    String value = words(option).get(1);
    return value.matches("[A-Z]\\w* -.*")
        ? flag + Utils.joinOptions(new String[] {label(parts(value), values)})
        : option;
  }

  private static List<Part> parts(String commandLine) {
    List<String> words = words(PACKAGE.matcher(commandLine).replaceAll(""));
    List<Part> parts = new ArrayList<>();
    String name = words.isEmpty() ? "" : words.get(0);
    String path = "";
    for (int k = 1; !name.isEmpty(); k++) {
      List<String> options = new ArrayList<>();
      String base = "";
      for (; k < words.size() && !words.get(k).equals("--"); k++) {
        String flag = words.get(k);
        boolean valued = k + 1 < words.size() && !isFlag(words.get(k + 1));
        String value = valued ? words.get(++k) : "";
        if (flag.equals("-W") && value.matches("[A-Z]\\w*")) {
          base = value;
        } else {
          options.add(Utils.joinOptions(new String[] {flag, value}));
        }
      }
      path += "/" + name;
      parts.add(new Part(path, name, options));
      name = base;
    }
    return parts;
  }

  private static boolean isFlag(String word) {
    return word.equals("--") || FLAG.matcher(word).matches();
  }

  private static List<String> words(String commandLine) {
    try {
      return Arrays.asList(Utils.splitOptions(commandLine));
    } catch (Exception unbalancedQuotes) {
      return List.of(commandLine);
    }
  }
}
