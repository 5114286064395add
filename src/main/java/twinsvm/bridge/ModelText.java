package twinsvm.bridge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import twinsvm.bridge.inputs.Vocabulary;
import twinsvm.kernel.KernelPlane;
import twinsvm.kernel.LinearPlane;
import twinsvm.kernel.MappedPlane;
import twinsvm.kernel.Plane;
import twinsvm.solver.Convergence;
import twinsvm.solver.Report;
import weka.core.Attribute;

/** Writes a model for a person to read. */
final class ModelText {
  private static final int MOST_TERMS = 100;

  private final StringBuilder text = new StringBuilder();
  private final Encoding encoding;
  private final int decimals;

  /** A term of a linear plane; its importance is its weight on the encoded column. */
  private record Term(String name, double weight, double importance) {}

  /** Starts with the facts that every model has. */
  ModelText(String scheme, Fitted fitted, int rowsKept, int decimals) {
    this.encoding = fitted.encoding();
    this.decimals = decimals;
    Report report = fitted.report();
    line(scheme).line("");
    line("Kernel: " + fitted.kernel());
    line("Training rows: " + fitted.trainingRows() + "; kept in the model: " + rowsKept);
    if (!report.solves().isEmpty()) {
      line("Solver: " + solvers(report));
    }
    report.notes().forEach(this::line);
    report.warnings().forEach(warning -> line("WARNING: " + warning));
  }

  ModelText line(String line) {
    text.append(line).append('\n');
    return this;
  }

  void plane(String name, Plane plane) {
    if (plane instanceof LinearPlane linear) {
      linear(name, linear);
    } else if (plane instanceof MappedPlane mapped) {
      line(name + " = " + mapped.map().describe());
    } else {
      int rows = ((KernelPlane) plane).basis().size();
      line(name + " = " + number(plane.offset()) + " + kernel terms of " + rows + " rows");
    }
  }

  /** The plane in the attributes' own units. */
  private void linear(String name, LinearPlane plane) {
    List<Term> terms = new ArrayList<>();
    double offset = plane.offset();
    for (int a = 0; a < encoding.header().numAttributes(); a++) {
      for (int k = 0; k < encoding.columns(a); k++) {
        double encoded = plane.weights()[encoding.firstColumn()[a] + k];
        double weight = encoded * encoding.scale()[a];
        offset -= weight * encoding.shift()[a];
        if (weight != 0) {
          terms.add(new Term(columnName(encoding, a, k), weight, Math.abs(encoded)));
        }
      }
    }
    int hidden = terms.size() - MOST_TERMS;
    if (hidden > 0) {
      terms.sort(Comparator.comparingDouble(Term::importance).reversed());
    }
    line(name + " =");
    terms.stream().limit(MOST_TERMS).forEach(term -> term(term.weight, " * " + term.name));
    if (hidden > 0) {
      line("  + " + hidden + " terms of less influence");
    }
    term(offset, "");
  }

  static String columnName(Encoding encoding, int index, int column) {
    Attribute attribute = encoding.header().attribute(index);
    Vocabulary text = encoding.vocabulary(index);
    if (text != null) {
      return attribute.name() + (text.ofWords() ? " has " : "=") + text.terms()[column];
    }
    if (!attribute.isNominal()) {
      return attribute.name();
    }
    int label = encoding.columns(index) > 1 ? column : attribute.numValues() - 1;
    return attribute.name() + "=" + attribute.value(label);
  }

  private void term(double weight, String suffix) {
    String sign = weight < 0 ? "-" : "+";
    line(String.format(Locale.ROOT, "  %s %12s%s", sign, number(Math.abs(weight)), suffix));
  }

  /** A weight on an attribute with large values is small, and must not print as 0. */
  private String number(double value) {
    boolean plain = value == 0 || (Math.abs(value) >= 0.01 && Math.abs(value) < 1e7);
    return String.format(Locale.ROOT, "%." + decimals + (plain ? "f" : "e"), value);
  }

  private static String solvers(Report report) {
    String names =
        report.solves().stream()
            .map(Convergence::solver)
            .distinct()
            .collect(Collectors.joining(", "));
    String work = String.format(Locale.ROOT, "%s; passes: %.0f", names, Math.ceil(report.passes()));
    return Double.isNaN(report.gap())
        ? work
        : String.format(Locale.ROOT, "%s; relative duality gap: %.1e", work, report.gap());
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
