package twinsvm.files.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import twinsvm.bridge.options.AttributeRange;
import twinsvm.files.Notes;
import twinsvm.files.TableOptions;
import twinsvm.files.Words;
import weka.core.Attribute;
import weka.core.Instances;

/** What the loader's options say of the columns of a training file, by their places in it. */
public final class ColumnChoice {
  private static final Pattern RANGE =
      Pattern.compile("(first|last|0*[1-9][0-9]{0,8})(\\s*-\\s*(first|last|0*[1-9][0-9]{0,8}))?");

  private final TableOptions options;
  private final List<String> names;
  private final SortedSet<Integer> ignored;
  private final Map<Integer, Integer> types = new HashMap<>();

  public ColumnChoice(TableOptions options, List<String> names) {
    this.options = options;
    this.names = names;
    ignored = new TreeSet<>(select("-ignore", options.getIgnore(), names));
    if (ignored.size() == names.size()) {
      throw new IllegalArgumentException("Option -ignore leaves no column. Narrow it.");
    }
    order("-numeric", options.getNumeric(), Attribute.NUMERIC);
    order("-nominal", options.getNominal(), Attribute.NOMINAL);
    order("-string", options.getString(), Attribute.STRING);
  }

  /**
   * The places, from 0, of columns that are given with commas between them: as names, as numbers
   * from 1, or as ranges such as 3-last. A number is a name only if there is no such place.
   */
  public static List<Integer> select(String flag, String given, List<String> names) {
    if (given.contains(",") && names.contains(given)) {
      return List.of(names.indexOf(given));
    }
    Set<Integer> places = new LinkedHashSet<>();
    for (String part : given.split(",", -1)) {
      if (!part.isBlank()) {
        places.addAll(selectPart(flag, part.strip(), names));
      }
    }
    return List.copyOf(places);
  }

  /** The place of the column of this name, or of one that differs only in case or spaces, or -1. */
  static int named(String name, List<String> names) {
    int exact = names.indexOf(name);
    return exact >= 0
        ? exact
        : names.stream().map(Words::loose).toList().indexOf(Words.loose(name));
  }

  public boolean isIgnored(int place) {
    return ignored.contains(place);
  }

  /** One of Attribute's constants, if an option gives the column a type. */
  public Optional<Integer> type(int place) {
    return Optional.ofNullable(types.get(place));
  }

  /** For {@link HeaderFacts}. */
  public Map<String, String> facts() {
    Map<String, String> facts = new HashMap<>();
    if (!ignored.isEmpty()) {
      facts.put(HeaderFacts.IGNORED_PLACES, HeaderFacts.join(ignored.stream()));
      facts.put(HeaderFacts.IGNORED_NAMES, HeaderFacts.join(ignored.stream().map(names::get)));
    }
    if (!options.hasUsualMissing()) {
      facts.put(HeaderFacts.MISSING, options.getMissing());
    }
    return facts;
  }

  /** Applies the choice to data whose file gave it types. */
  public Instances applyTo(Instances data, Notes notes) {
    if (ignored.isEmpty() && types.isEmpty()) {
      return HeaderFacts.record(data, facts());
    }
    int[] kept = IntStream.range(0, names.size()).filter(c -> !isIgnored(c)).toArray();
    ArrayList<Attribute> attributes = new ArrayList<>();
    IntStream.of(kept).forEach(c -> attributes.add(retyped(data, c)));
    Instances header = new Instances(data.relationName(), attributes, 0);
    Instances result = new Conversion(data, header, kept).applyTo(data, notes);
    result.setClassIndex(Math.max(-1, Arrays.binarySearch(kept, data.classIndex())));
    return HeaderFacts.record(result, facts());
  }

  private Attribute retyped(Instances data, int place) {
    Attribute old = data.attribute(place);
    int type = types.getOrDefault(place, old.type());
    if (type == Attribute.NUMERIC && types.containsKey(place)) {
      return ClassColumn.askedNumeric(old.name());
    }
    if (type == old.type()) {
      return (Attribute) old.copy();
    }
    if (type == Attribute.STRING) {
      return new Attribute(old.name(), (List<String>) null);
    }
    List<String> labels =
        data.stream()
            .filter(row -> !row.isMissing(place))
            .sorted(Comparator.comparingDouble(row -> row.value(place)))
            .map(row -> RowSource.text(row, place))
            .distinct()
            .toList();
    return new Attribute(old.name(), labels);
  }

  private void order(String flag, String given, int type) {
    for (int place : select(flag, given, names)) {
      if (types.put(place, type) != null) {
        throw new IllegalArgumentException(
            "Option " + flag + " gives column " + (place + 1) + " a second type. Keep one.");
      }
    }
  }

  private static List<Integer> selectPart(String flag, String part, List<String> names) {
    boolean inRange =
        RANGE.matcher(part).matches()
            && Pattern.compile("[0-9]+")
                .matcher(part)
                .results()
                .allMatch(end -> Integer.parseInt(end.group()) <= names.size());
    if (inRange) {
      return AttributeRange.select(flag, part, names.size()).boxed().toList();
    }
    int place = named(part, names);
    if (place < 0) {
      throw new IllegalArgumentException(
          "Option %s names %s, but there is no such column. Give numbers from 1 to %d, ranges such as 2-last, or the names %s."
              .formatted(flag, Words.quote(part), names.size(), Words.list(names)));
    }
    return List.of(place);
  }
}
