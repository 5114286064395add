package twinsvm.gui;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import twinsvm.math.Vectors;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/**
 * A grid over one or two attributes. The others are held at their typical values, or the model is
 * averaged over the values that the rows have, which gives its partial dependence.
 */
final class Slice {
  /** Nodes along a numeric axis: enough for smooth boundaries, and enough for smooth averages. */
  static final int FINE = 121;

  static final int COARSE = 25;

  /** An average takes about so many predictions in all, and no fewer than so many rows. */
  private static final int PREDICTIONS = 16_000;

  private static final int FEWEST_ROWS = 24;

  /** The values that are held at a time, which bounds the memory that wide rows take. */
  private static final int BLOCK_VALUES = 2_000_000;

  private static final int MOST_NAMED = 3;

  final Span across;
  final Span up;
  final double[] xs;
  final double[] ys;
  private final Subject subject;
  private final Attribute x;
  private final @Nullable Attribute y;

  /** The rows that lend their other values to each node. */
  private final List<Instance> background = new ArrayList<>();

  /** Without a second attribute, the grid has a single band. */
  private Slice(Subject subject, Attribute x, @Nullable Attribute y, int nodes) {
    this.subject = subject;
    this.x = x;
    this.y = y;
    across = Span.of(subject.rows(), x.index());
    up = y == null ? Span.bands("", List.of("")) : Span.of(subject.rows(), y.index());
    xs = across.nodes(nodes);
    // Regions need a band with two edges, and curves need one node.
    ys = y == null && subject.isRegression() ? new double[] {0} : up.nodes(nodes);
  }

  static Slice typical(Subject subject, Attribute x, @Nullable Attribute y, int nodes) {
    Slice slice = new Slice(subject, x, y, nodes);
    // This is sparse if the data is.
    slice.background.add(subject.rows().get(0).copy(ShownRows.typical(subject.rows())));
    return slice;
  }

  /** The rows are even quantiles of the prediction, so that their mean is near that of all. */
  static Slice averaged(Subject subject, Attribute x, @Nullable Attribute y) throws Exception {
    Slice slice = new Slice(subject, x, y, y == null ? 2 * COARSE : COARSE);
    if (slice.others().isEmpty()) {
      return typical(subject, x, y, FINE);
    }
    int[] order = Utils.stableSort(subject.predictions());
    int affordable = Math.max(FEWEST_ROWS, PREDICTIONS / (slice.xs.length * slice.ys.length));
    int count = Math.min(order.length, affordable);
    for (int k = 0; k < count; k++) {
      slice.background.add(subject.rows().get(order[(int) ((k + 0.5) * order.length / count)]));
    }
    return slice;
  }

  /** The function's values at each node, x-major. */
  double[][] evaluate(Subject.FromRows<double[][]> function) throws Exception {
    double[][] means = new double[xs.length * ys.length][];
    Instances block = new Instances(subject.rows(), 0);
    int total = means.length * background.size();
    long held = 0;
    for (int k = 0; k < total; k++) {
      Subject.checkStop();
      block.add(moved(background.get(k % background.size()), k / background.size()));
      held += block.lastInstance().numValues();
      if (held >= BLOCK_VALUES || k == total - 1) {
        int place = k + 1 - block.size();
        for (double[] values : function.of(block)) {
          int node = place++ / background.size();
          means[node] = means[node] == null ? new double[values.length] : means[node];
          Vectors.addScaled(means[node], 1.0 / background.size(), values);
        }
        block = new Instances(block, 0);
        held = 0;
      }
    }
    return means;
  }

  private Instance moved(Instance row, int node) {
    Instance copy = (Instance) row.copy();
    copy.setValue(x.index(), across.valueAt(xs[node / ys.length]));
    if (y != null) {
      copy.setValue(y.index(), up.valueAt(ys[node % ys.length]));
    }
    return copy;
  }

  /** Interpolates values on the grid at each row. A row that lacks a coordinate gets NaN. */
  double[] atRows(double[] grid) {
    double[] values = new double[subject.rows().size()];
    for (int i = 0; i < values.length; i++) {
      Instance row = subject.rows().get(i);
      double height = y == null ? 0 : row.value(y);
      values[i] =
          interpolate(xs, row.value(x), a -> interpolate(ys, height, b -> grid[a * ys.length + b]));
    }
    return values;
  }

  private static double interpolate(double[] nodes, double at, IntToDoubleFunction value) {
    if (Double.isNaN(at) || nodes.length == 1) {
      return Double.isNaN(at) ? at : value.applyAsDouble(0);
    }
    int found = Arrays.binarySearch(nodes, at);
    int next = Math.max(1, Math.min(nodes.length - 1, found < 0 ? -found - 1 : found));
    double share = (at - nodes[next - 1]) / (nodes[next] - nodes[next - 1]);
    return (1 - share) * value.applyAsDouble(next - 1) + share * value.applyAsDouble(next);
  }

  /** The model's inputs that are on neither axis. */
  List<Attribute> others() {
    return Axes.inputs(subject).stream()
        .filter(a -> a.index() != x.index() && (y == null || a.index() != y.index()))
        .toList();
  }

  double[] rowsAcross() {
    return across.places(subject.rows().attributeToDoubleArray(x.index()), 1);
  }

  double[] rowsUp() {
    Instances rows = subject.rows();
    return up.places(
        y == null ? new double[rows.size()] : rows.attributeToDoubleArray(y.index()), 2);
  }

  /** Where a typical slice holds the other attributes, in words. */
  String heldValues() {
    List<Attribute> held = others();
    return held.size() > MOST_NAMED
        ? "The other " + held.size() + " attributes are held at their median or commonest value."
        : held.stream()
            .map(this::heldAt)
            .collect(Collectors.joining(", ", "Held at their typical values: ", "."));
  }

  /** Says which rows are moved or left out. */
  void explainRows(Sketch sketch) {
    sketch.say(subject.note());
    boolean spread = Stream.of(across, up).anyMatch(span -> !span.isNominal() && span.spread() > 0);
    sketch.say(spread ? "Rows with equal numbers are spread a little." : "");
    long absent =
        subject.rows().stream()
            .filter(r -> r.isMissing(x) || (y != null && r.isMissing(y)))
            .count();
    sketch.say(absent == 0 ? "" : "Rows left out for a missing value: " + absent + ".");
  }

  private String heldAt(Attribute attribute) {
    double value = background.get(0).value(attribute.index());
    String text;
    if (Utils.isMissingValue(value)) {
      text = "?";
    } else if (attribute.isNominal()) {
      text = Style.text(attribute.value((int) value), 30);
    } else {
      text = attribute.isDate() ? attribute.formatDate(value) : Style.number(value);
    }
    return Style.text(attribute.name(), 30) + " = " + text;
  }
}
