package twinsvm.spark;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import twinsvm.data.Blocks;
import twinsvm.data.Pass;

/** The labels of a table's nominal attributes, and the number of its rows. */
final class Labels implements Serializable {
  private static final long serialVersionUID = 1;

  /** An attribute with more labels is an identifier. Collecting stops just beyond. */
  static final int MOST = 10_000;

  private final Map<Integer, Map<Object, Place>> firstSeen = new HashMap<>();
  private long rows;

  private record Place(long block, int rank) implements Serializable {
    private static final long serialVersionUID = 1;
    static final Comparator<Place> ORDER =
        Comparator.comparingLong(Place::block).thenComparingInt(Place::rank);
  }

  static Labels of(Blocks<RawBlock> blocks) {
    return blocks
        .numbered()
        .run(
            new Pass<>(
                Labels::new, (all, each) -> all.plus(each.number(), each.block()), Labels::plus));
  }

  long rows() {
    return rows;
  }

  /** Numbers in rising order, and text in the order of the rows, as Weka reads a CSV file. */
  List<Object> of(int attribute) {
    Comparator<Map.Entry<Object, Place>> order =
        (a, b) ->
            a.getKey() instanceof Double number
                ? number.compareTo((Double) b.getKey())
                : Place.ORDER.compare(a.getValue(), b.getValue());
    return firstSeen.getOrDefault(attribute, Map.of()).entrySet().stream()
        .sorted(order)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** A label as Weka shows it: the class 1.0 is "1". */
  static String name(Object label) {
    return label instanceof Double number
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : label.toString();
  }

  private Labels plus(long number, RawBlock block) {
    rows += block.size();
    block
        .labels()
        .forEach(
            (attribute, own) -> {
              for (int rank = 0; rank < own.size(); rank++) {
                see(attribute, own.get(rank), new Place(number, rank));
              }
            });
    return this;
  }

  private Labels plus(Labels other) {
    rows += other.rows;
    other.firstSeen.forEach(
        (attribute, own) -> own.forEach((label, place) -> see(attribute, label, place)));
    return this;
  }

  private void see(int attribute, Object label, Place place) {
    Map<Object, Place> own = firstSeen.computeIfAbsent(attribute, unused -> new HashMap<>());
    if (own.size() <= MOST) {
      own.merge(label, place, (a, b) -> Place.ORDER.compare(a, b) <= 0 ? a : b);
    }
  }
}
