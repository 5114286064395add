package twinsvm.cli;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.TreeSet;

/** Finds what a mistyped name was meant to be. */
public final class Spelling {
  private static final int MOST_SUGGESTIONS = 3;
  private static final int SHORTEST_PART = 4;

  private Spelling() {}

  /** The closest names within a few edits, whatever their case; else those that contain it. */
  public static List<String> nearest(String given, Collection<String> names) {
    String word = given.toLowerCase(Locale.ROOT);
    int allowed = Math.max(word.length() < 5 ? 1 : 2, word.length() / 5);
    NavigableMap<Integer, List<String>> byDistance = new TreeMap<>();
    for (String name : new TreeSet<>(names)) {
      String lower = name.toLowerCase(Locale.ROOT);
      int distance = distance(word, lower);
      if (distance <= allowed || (word.length() >= SHORTEST_PART && lower.contains(word))) {
        byDistance.computeIfAbsent(distance, any -> new ArrayList<>()).add(name);
      }
    }
    return byDistance.isEmpty()
        ? List.of()
        : byDistance.firstEntry().getValue().stream().limit(MOST_SUGGESTIONS).toList();
  }

  /** A sentence that starts with a space, or nothing if there is no suggestion. */
  public static String didYouMean(List<String> suggestions) {
    return suggestions.isEmpty() ? "" : " Did you mean " + String.join(" or ", suggestions) + "?";
  }

  /** The edit distance, in which a swap of two neighbours is one edit. */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replaced = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replaced, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
