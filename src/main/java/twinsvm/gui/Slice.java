package twinsvm.gui;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/** A grid over one or two attributes, with all the others held at their typical values. */
final class Slice {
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
  private final double[] typical;

  /** Without a second attribute, the grid has a single band. */
  Slice(Subject subject, Attribute x, @Nullable Attribute y) {
    this.subject = subject;
    this.x = x;
    this.y = y;
    across = Span.of(subject.rows(), x.index());
    up = y == null ? Span.bands("", List.of("")) : Span.of(subject.rows(), y.index());
    xs = across.nodes();
    ys = up.nodes();
    typical = ShownRows.typical(subject.rows());
  }

  /** The function's values at each node, x-major. */
  double[][] evaluate(Subject.FromRows<double[][]> function) throws Exception {
    List<double[]> results = new ArrayList<>();
    Instances block = new Instances(subject.rows(), 0);
    // This is sparse if the data is.
    Instance held = subject.rows().get(0).copy(typical);
    for (double atX : xs) {
      for (double atY : ys) {
        Subject.checkStop();
        Instance row = (Instance) held.copy();
        row.setValue(x.index(), across.valueAt(atX));
        if (y != null) {
          row.setValue(y.index(), up.valueAt(atY));
        }
        block.add(row);
        if ((long) block.size() * row.numValues() >= BLOCK_VALUES) {
          results.addAll(Arrays.asList(function.of(block)));
          block = new Instances(block, 0);
        }
      }
    }
    if (!block.isEmpty()) {
      results.addAll(Arrays.asList(function.of(block)));
    }
    return results.toArray(double[][]::new);
  }

  double[] rowsAcross() {
    return across.places(subject.rows().attributeToDoubleArray(x.index()), 1);
  }

  double[] rowsUp() {
    Instances rows = subject.rows();
    return up.places(
        y == null ? new double[rows.size()] : rows.attributeToDoubleArray(y.index()), 2);
  }

  /** Says what is held and what is left out. The consequence ends "Rows keep their values, so". */
  void explain(Sketch sketch, String consequence) {
    List<Attribute> held =
        Axes.inputs(subject).stream()
            .filter(a -> a.index() != x.index() && (y == null || a.index() != y.index()))
            .toList();
    if (held.size() > MOST_NAMED) {
      sketch.say(
          "The other " + held.size() + " attributes are held at their median or commonest value.");
    } else if (!held.isEmpty()) {
      sketch.say(
          held.stream()
              .map(this::heldAt)
              .collect(Collectors.joining(", ", "Held at their typical values: ", ".")));
    }
    if (!held.isEmpty()) {
      sketch.say("Rows keep their own values, so " + consequence + ".");
    }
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
    double value = typical[attribute.index()];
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
