package twinsvm.files.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import twinsvm.files.Notes;
import twinsvm.files.Numbers;
import twinsvm.files.Words;

/**
 * The labels of a column, and which of them each spelling means.
 *
 * @param indexOfSpelling by spelling, in the order given
 */
record ColumnLabels(List<String> names, int[] indexOfSpelling) {

  /** What becomes of spellings that differ only in case or spaces. */
  enum Merging {
    /** They are one label, as in the class. */
    MERGE,
    /** They stay apart, with a note: aa and Aa may be two genotypes. */
    MENTION,
    KEEP
  }

  static ColumnLabels of(
      List<String> spellings, int[] counts, Merging merging, ColumnSurvey column, Notes notes) {
    boolean merge = merging == Merging.MERGE;
    List<List<Integer>> groups =
        group(spellings, merge ? Words::labelKey : UnaryOperator.identity());
    if (spellings.stream().noneMatch(spelling -> Double.isNaN(Numbers.inLabel(spelling)))) {
      groups.sort(
          Comparator.comparingDouble(group -> Numbers.inLabel(spellings.get(group.get(0)))));
    }
    List<String> names = new ArrayList<>();
    int[] indices = new int[spellings.size()];
    for (List<Integer> group : groups) {
      group.forEach(spelling -> indices[spelling] = names.size());
      int commonest = group.stream().max(Comparator.comparingInt(k -> counts[k])).orElseThrow();
      names.add(spellings.get(commonest));
    }
    if (merging != Merging.KEEP) {
      List<String> alike =
          (merge ? groups : group(spellings, Words::labelKey))
              .stream()
                  .filter(group -> group.size() > 1)
                  .flatMap(Collection::stream)
                  .map(spellings::get)
                  .toList();
      mention(alike, merge, column, notes);
    }
    return new ColumnLabels(names, indices);
  }

  private static List<List<Integer>> group(List<String> spellings, UnaryOperator<String> key) {
    Map<String, List<Integer>> groups = new LinkedHashMap<>();
    IntStream.range(0, spellings.size())
        .forEach(
            k ->
                groups
                    .computeIfAbsent(key.apply(spellings.get(k)), any -> new ArrayList<>())
                    .add(k));
    return new ArrayList<>(groups.values());
  }

  private static void mention(
      List<String> alike, boolean merged, ColumnSurvey column, Notes notes) {
    if (!alike.isEmpty()) {
      notes.add(
          column.title()
              + " has labels that differ only in case, spaces or notation: "
              + Words.list(alike)
              + (merged
                  ? ". Each such set is one class; the loader's -exact-labels keeps them apart."
                  : ". They stay apart; correct the file if they mean the same."));
    }
  }
}
