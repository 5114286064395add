package twinsvm.spark;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import twinsvm.data.Pass;
import twinsvm.data.Shards;

/** The labels of a table's nominal attributes, and the number of its rows. */
final class NominalLabels implements Serializable {
  private static final long serialVersionUID = 1;

  /** An attribute with more labels is an identifier. Collecting stops just beyond. */
  static final int MOST = 10_000;

  private final Map<Integer, Map<Object, Place>> firstSeen = new HashMap<>();
  private long rows;

  private record Place(long shard, int rank) implements Serializable {
    private static final long serialVersionUID = 1;
    static final Comparator<Place> ORDER =
        Comparator.comparingLong(Place::shard).thenComparingInt(Place::rank);
  }

  static NominalLabels of(Shards<RawShard> shards) {
    return shards
        .numbered()
        .run(
            new Pass<>(
                NominalLabels::new,
                (all, each) -> all.plus(each.number(), each.shard()),
                NominalLabels::plus));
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

  private NominalLabels plus(long number, RawShard shard) {
    rows += shard.size();
    shard
        .labels()
        .forEach(
            (attribute, own) -> {
              for (int rank = 0; rank < own.size(); rank++) {
                see(attribute, own.get(rank), new Place(number, rank));
              }
            });
    return this;
  }

  private NominalLabels plus(NominalLabels other) {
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
