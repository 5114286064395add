package twinsvm.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import weka.core.Instances;

/** Finds the training data's attributes among a test file's columns. */
public final class ColumnMatch {
  /** Stands for a column that the file lacks. */
  static final int ABSENT = -1;

  private ColumnMatch() {}

  /** The same rows under the training data's header. */
  public static Instances adapt(Instances data, Instances header, Notes notes) {
    return new Conversion(data, header, sources(ClassColumn.names(data), header, notes))
        .apply(notes);
  }

  /** The name of a column that has none. */
  static String unnamed(int index) {
    return "column" + (index + 1);
  }

  /** By attribute, its column. Names decide where both sides have them, and else the order. */
  static int[] sources(List<String> names, Instances header, Notes notes) {
    List<String> wanted = ClassColumn.names(header);
    int[] sources =
        isUnnamed(names) || isUnnamed(wanted)
            ? inOrder(names.size(), header)
            : byName(names, wanted);
    List<String> lacking =
        IntStream.range(0, sources.length)
            .filter(a -> sources[a] == ABSENT && a != header.classIndex())
            .mapToObj(wanted::get)
            .toList();
    if (!lacking.isEmpty()) {
      throw new IllegalArgumentException(
          "The training data has "
              + Words.list(lacking)
              + ", which this file lacks. Its columns are "
              + Words.list(names)
              + ". Give it the attributes of the training data, under the same names.");
    }
    if (header.classIndex() >= 0 && sources[header.classIndex()] == ABSENT) {
      notes.add(
          "there is no column "
              + Words.quote(header.classAttribute().name())
              + ", so every row's class is unknown. -p 0 prints the predictions.");
    }
    boolean[] used = new boolean[names.size()];
    Arrays.stream(sources).filter(c -> c != ABSENT).forEach(c -> used[c] = true);
    List<String> extra =
        IntStream.range(0, used.length).filter(c -> !used[c]).mapToObj(names::get).toList();
    if (!extra.isEmpty()) {
      notes.add("left out, since the training data has no such column: " + Words.list(extra) + ".");
    }
    return sources;
  }

  /** Equal for names that differ only in case and in what joins their words. */
  static String key(String name) {
    return Words.loose(name.replaceAll("(?<=\\p{L})[-_.]", ""));
  }

  private static boolean isUnnamed(List<String> names) {
    return names.stream().allMatch(name -> name.matches("column[0-9]+"));
  }

  private static int[] byName(List<String> names, List<String> wanted) {
    int[] sources = new int[wanted.size()];
    Arrays.fill(sources, ABSENT);
    boolean[] taken = new boolean[names.size()];
    for (UnaryOperator<String> key :
        List.<UnaryOperator<String>>of(name -> name, ColumnMatch::key)) {
      Map<String, List<Integer>> free = new HashMap<>();
      for (int c = 0; c < taken.length; c++) {
        if (!taken[c]) {
          free.computeIfAbsent(key.apply(names.get(c)), any -> new ArrayList<>()).add(c);
        }
      }
      for (int a = 0; a < sources.length; a++) {
        List<Integer> found = sources[a] == ABSENT ? free.remove(key.apply(wanted.get(a))) : null;
        if (found != null && found.size() == 1) {
          sources[a] = found.get(0);
          taken[sources[a]] = true;
        }
      }
    }
    return sources;
  }

  private static int[] inOrder(int columns, Instances header) {
    int count = header.numAttributes();
    int classIndex = header.classIndex();
    if (columns == count) {
      return IntStream.range(0, count).toArray();
    }
    if (columns != count - 1 || classIndex < 0) {
      throw new IllegalArgumentException(
          "This file has "
              + Words.count(columns, "column")
              + " and the training data has "
              + count
              + ". Give it the same ones, or give both files a header so that names can match"
              + " them.");
    }
    return IntStream.range(0, count)
        .map(a -> a < classIndex ? a : a == classIndex ? ABSENT : a - 1)
        .toArray();
  }
}
