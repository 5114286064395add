package twinsvm.cli.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import twinsvm.bridge.checks.Identifiers;
import twinsvm.files.Numbers;
import twinsvm.files.columns.ColumnChoice;
import twinsvm.files.columns.ColumnMatch;
import twinsvm.files.columns.HeaderFacts;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;

/**
 * The columns of the input that are copied beside the predictions, as they were typed. Unless the
 * user names the identifiers, the first batch of rows decides which they are.
 */
final class CopiedColumns {
  /** Further to the right, only a column's name can make it an identifier. */
  private static final int COLUMNS_EXAMINED = 100;

  private final List<String> names;
  private final Instances header;
  private final List<String> recorded;
  private final List<Integer> kept = new ArrayList<>();
  private List<Integer> identifiers;
  private boolean settled;

  /** The places whose cells are being gathered. */
  private List<Integer> gathered;

  private List<List<String>> waiting = new ArrayList<>();

  /** The values of -id and of each -keep. */
  record Request(String identifiers, List<String> kept) {}

  CopiedColumns(Request request, List<String> names, Instances header) {
    this.names = names;
    this.header = header;
    recorded =
        HeaderFacts.list(header, HeaderFacts.IDENTIFIERS).stream().map(ColumnMatch::key).toList();
    request.kept.forEach(given -> kept.addAll(ColumnChoice.select("-keep", given, names)));
    settled = !request.identifiers.isEmpty();
    identifiers =
        !settled
            ? candidates()
            : request.identifiers.equals("none")
                ? List.of()
                : ColumnChoice.select("-id", request.identifiers, names);
    gathered = places();
  }

  void add(IntFunction<String> typed) {
    waiting.add(gathered.stream().map(typed::apply).toList());
  }

  int waiting() {
    return waiting.size();
  }

  /** The cells of the rows that were added since the last call. */
  List<List<String>> take() {
    List<List<String>> taken = waiting;
    waiting = new ArrayList<>();
    if (settled) {
      return taken;
    }
    settled = true;
    identifiers = choose(taken);
    List<Integer> positions = places().stream().map(gathered::indexOf).toList();
    gathered = places();
    return taken.stream().map(row -> positions.stream().map(row::get).toList()).toList();
  }

  /** This and the next hold after the first batch is taken. */
  List<String> names() {
    return gathered.stream().map(names::get).toList();
  }

  List<String> identifiers() {
    return identifiers.stream().map(names::get).toList();
  }

  private List<Integer> places() {
    return Stream.concat(identifiers.stream(), kept.stream()).distinct().toList();
  }

  private List<Integer> candidates() {
    String target = ColumnMatch.key(header.classAttribute().name());
    return IntStream.range(0, names.size())
        .filter(c -> c < COLUMNS_EXAMINED || isNamed(c) || isRecorded(c))
        .filter(c -> !ColumnMatch.key(names.get(c)).equals(target))
        .boxed()
        .toList();
  }

  /** A column named like an identifier is preferred to one that only differs in every row. */
  private List<Integer> choose(List<List<String>> rows) {
    List<Integer> found = new ArrayList<>();
    for (int k = 0; k < identifiers.size(); k++) {
      int position = k;
      List<String> cells = rows.stream().map(row -> row.get(position)).toList();
      if (identifies(identifiers.get(k), cells)) {
        found.add(identifiers.get(k));
      }
    }
    List<Integer> named = found.stream().filter(this::isNamed).toList();
    return named.isEmpty()
        ? identifiers.stream().filter(c -> found.contains(c) || isNamed(c)).toList()
        : named;
  }

  private boolean identifies(int place, List<String> cells) {
    String name = names.get(place);
    if (isRecorded(place)) {
      return true;
    }
    // The training rows say more about their own columns than a few test rows can.
    if (HeaderFacts.get(header, HeaderFacts.IDENTIFIERS).isPresent()
        && header.attribute(name) != null) {
      return false;
    }
    if (isNamed(place)) {
      return Set.copyOf(cells).size() == cells.size();
    }
    boolean numeric = cells.stream().anyMatch(Numbers::isNumber);
    Attribute attribute = numeric ? new Attribute(name) : new Attribute(name, (List<String>) null);
    Instances column = new Instances(name, new ArrayList<>(List.of(attribute)), cells.size());
    for (String cell : cells) {
      double value = numeric ? Numbers.inLabel(cell) : attribute.addStringValue(cell);
      column.add(new DenseInstance(1, new double[] {value}));
    }
    return Identifiers.isIdentifier(column, attribute);
  }

  private boolean isRecorded(int place) {
    return !recorded.isEmpty() && recorded.contains(ColumnMatch.key(names.get(place)));
  }

  /** The name that a first column gets if it has none says nothing by itself. */
  private boolean isNamed(int place) {
    return !names.get(place).equals(ColumnMatch.unnamed(place))
        && Identifiers.hasIdentifierName(new Attribute(names.get(place)));
  }
}
