package twinsvm.files.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import twinsvm.files.Notes;
import twinsvm.files.TableOptions;
import twinsvm.files.Words;
import weka.core.Instances;

/** Finds the training data's attributes among a test file's columns. */
public final class ColumnMatch {
  /** Stands for a column that the file lacks. */
  public static final int ABSENT = -1;

  private ColumnMatch() {}

  /** The name of a column that has none. */
  public static String unnamed(int index) {
    return "column" + (index + 1);
  }

  /** By attribute, its column. Names decide where both sides have them, and else the order. */
  public static int[] sources(
      List<String> names, Instances header, TableOptions options, Notes notes) {
    List<String> wanted = ClassColumn.names(header);
    boolean ordered = isUnnamed(names) || isUnnamed(wanted);
    int[] sources = ordered ? byPlace(names, header, options) : byName(names, wanted);
    List<String> identifiers = HeaderFacts.list(header, HeaderFacts.IDENTIFIERS);
    List<String> lacking =
        IntStream.range(0, sources.length)
            .filter(a -> sources[a] == ABSENT && a != header.classIndex())
            .mapToObj(wanted::get)
            .filter(name -> !identifiers.contains(name))
            .toList();
    if (!lacking.isEmpty()) {
      throw new IllegalArgumentException(
          "The training data has "
              + Words.list(lacking)
              + ", which this file lacks. Its columns are "
              + Words.list(names)
              + ". Give it the attributes of the training data, under the same names.");
    }
    boolean[] used = new boolean[names.size()];
    Arrays.stream(sources).filter(c -> c != ABSENT).forEach(c -> used[c] = true);
    List<String> ignored = HeaderFacts.list(header, HeaderFacts.IGNORED_NAMES);
    List<String> extra =
        IntStream.range(0, used.length)
            .filter(c -> !used[c])
            .mapToObj(names::get)
            .filter(name -> !ignored.contains(name))
            .toList();
    if (!extra.isEmpty() && !ordered) {
      notes.add("left out, since the training data has no such column: " + Words.list(extra) + ".");
    }
    return sources;
  }

  /** The file's names. If it has none, its columns take those of the attributes that they match. */
  public static List<String> named(List<String> names, Instances header, int[] sources) {
    if (!isUnnamed(names)) {
      return names;
    }
    List<String> given = new ArrayList<>(names);
    for (int a = 0; a < sources.length; a++) {
      if (sources[a] >= 0) {
        given.set(sources[a], header.attribute(a).name());
      }
    }
    return given;
  }

  /** Equal for names that differ only in case and in what joins their words. */
  public static String key(String name) {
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

  /** By attribute, its place in the training file, which had the ignored columns too. */
  static int[] trainingPlaces(Instances header) {
    Set<String> ignored = Set.copyOf(HeaderFacts.list(header, HeaderFacts.IGNORED_PLACES));
    return IntStream.range(0, header.numAttributes() + ignored.size())
        .filter(place -> !ignored.contains(String.valueOf(place)))
        .toArray();
  }

  /** The file may have the training file's columns, or only those that were not ignored. */
  private static int[] byPlace(List<String> names, Instances header, TableOptions options) {
    int count = header.numAttributes();
    int width = count + HeaderFacts.list(header, HeaderFacts.IGNORED_PLACES).size();
    if (width > count && fits(names.size(), width, header)) {
      return shifted(trainingPlaces(header), names.size() < width, header);
    }
    Set<Integer> ignored =
        Set.copyOf(
            width > count ? List.of() : ColumnChoice.select("-ignore", options.getIgnore(), names));
    int[] kept = IntStream.range(0, names.size()).filter(c -> !ignored.contains(c)).toArray();
    if (!fits(kept.length, count, header)) {
      throw new IllegalArgumentException(
          "This file has "
              + Words.count(kept.length, "column")
              + " and the training data has "
              + width
              + ". Give it the same ones, or give both files a header so that names can match"
              + " them.");
    }
    int[] places = shifted(IntStream.range(0, count).toArray(), kept.length < count, header);
    return IntStream.of(places).map(place -> place == ABSENT ? ABSENT : kept[place]).toArray();
  }

  private static boolean fits(int columns, int wanted, Instances header) {
    return columns == wanted || (columns == wanted - 1 && header.classIndex() >= 0);
  }

  /** Without the class, the columns after it stand one place earlier. */
  private static int[] shifted(int[] places, boolean lacksClass, Instances header) {
    int gap = lacksClass ? places[header.classIndex()] : Integer.MAX_VALUE;
    return IntStream.of(places)
        .map(place -> place < gap ? place : place == gap ? ABSENT : place - 1)
        .toArray();
  }
}
