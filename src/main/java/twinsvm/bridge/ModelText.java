package twinsvm.bridge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import twinsvm.bridge.inputs.Vocabulary;
import twinsvm.bridge.text.TextLayout;
import twinsvm.bridge.text.WeightTable;
import twinsvm.bridge.text.WeightTable.NamedPlane;
import twinsvm.kernel.KernelPlane;
import twinsvm.kernel.LinearPlane;
import twinsvm.kernel.MappedPlane;
import twinsvm.kernel.Plane;
import twinsvm.method.SharesRule;
import twinsvm.selection.Contest;
import twinsvm.solver.Convergence;
import twinsvm.solver.Report;
import weka.core.Attribute;

/** Writes a model for a person to read. */
final class ModelText {
  /** More two-class models than this are summarised even if they are linear. */
  private static final int MOST_LINEAR_MODELS = 3;

  private final StringBuilder text = new StringBuilder();
  private final Encoding encoding;
  private final int decimals;
  private boolean hasLegend;

  /** Starts with the facts that every model has. */
  ModelText(String scheme, Fitted fitted, int rowsKept, int decimals) {
    this.encoding = fitted.encoding();
    this.decimals = decimals;
    Report report = fitted.report();
    line(scheme).line("");
    line("Kernel: " + fitted.kernel());
    line("Training rows: " + fitted.trainingRows() + "; kept in the model: " + rowsKept);
    if (!report.solves().isEmpty()) {
      line("Solver: " + solvers(report)).line(effort(report));
    }
    report.notes().forEach(this::line);
    report.warnings().forEach(warning -> line("WARNING: " + warning));
  }

  ModelText line(String line) {
    text.append(line).append('\n');
    return this;
  }

  ModelText append(String lines) {
    text.append(lines);
    return this;
  }

  void plane(String name, Plane plane) {
    planes(List.of(name), List.of(plane));
  }

  /** Planes that belong together. Linear ones share a table. */
  void planes(List<String> names, List<Plane> planes) {
    if (areLinear(planes)) {
      if (!hasLegend) {
        append(TextLayout.wrapped(WeightTable.LEGEND));
        hasLegend = true;
      }
      append(
          weightTable()
              .describe(
                  IntStream.range(0, planes.size())
                      .mapToObj(p -> inOwnUnits(names.get(p), planes.get(p)))
                      .toList()));
      return;
    }
    for (int p = 0; p < planes.size(); p++) {
      if (planes.get(p) instanceof MappedPlane mapped) {
        line(names.get(p) + " = " + mapped.map().describe());
      } else if (planes.get(p) instanceof KernelPlane curved) {
        line(
            names.get(p)
                + " = "
                + TextLayout.number(curved.offset(), decimals)
                + " + kernel terms of "
                + curved.basis().size()
                + " rows");
      } else {
        plane(names.get(p), planes.get(p));
      }
    }
  }

  /** The two-class models of a classifier: a block for each, or a summary if they are many. */
  void contests(List<Contest> contests, boolean inFull) {
    List<Plane> planes = contests.stream().flatMap(each -> each.planes().stream()).toList();
    if (inFull || contests.size() <= (areLinear(planes) ? MOST_LINEAR_MODELS : 1)) {
      contests.forEach(this::contest);
      return;
    }
    Contest first = contests.get(0);
    String kind = first.negative() == Contest.REST ? "class against the rest" : "pair of classes";
    line("")
        .append(
            TextLayout.wrapped(
                "It combines "
                    + contests.size()
                    + " two-class models, one for each "
                    + kind
                    + ", with "
                    + planes.size()
                    + " planes in all. Give -output-debug-info to print each of them."));
    IntSummaryStatistics rows =
        planes.stream()
            .filter(KernelPlane.class::isInstance)
            .mapToInt(plane -> ((KernelPlane) plane).basis().size())
            .summaryStatistics();
    if (areLinear(planes)) {
      append(weightTable().summarise(planes.stream().map(plane -> inOwnUnits("", plane)).toList()));
    } else if (rows.getCount() > 0) {
      line(
          "A plane has kernel terms of "
              + (rows.getMin() < rows.getMax() ? rows.getMin() + " to " : "")
              + rows.getMax()
              + " rows.");
    }
  }

  private void contest(Contest contest) {
    Attribute classes = encoding.header().classAttribute();
    String negative =
        contest.negative() == Contest.REST ? "the rest" : classes.value(contest.negative());
    line("")
        .line("Predict " + contest.rule().describe(classes.value(contest.positive()), negative));
    int count = contest.planes().size();
    planes(
        IntStream.rangeClosed(1, count).mapToObj(p -> count == 1 ? "f" : "f" + p).toList(),
        contest.planes());
    if (contest.rule() instanceof SharesRule rule) {
      line(AttributeShares.describe(rule, contest.planes().get(0), encoding, decimals));
    }
  }

  private static boolean areLinear(List<Plane> planes) {
    return !planes.isEmpty() && planes.stream().allMatch(LinearPlane.class::isInstance);
  }

  private WeightTable weightTable() {
    List<String> names = new ArrayList<>();
    double[] deviations = new double[encoding.centre().length];
    for (int a = 0; a < encoding.header().numAttributes(); a++) {
      for (int k = 0; k < encoding.columns(a); k++) {
        deviations[names.size()] = encoding.deviation(a);
        names.add(columnName(encoding, a, k));
      }
    }
    return new WeightTable(names, deviations, decimals);
  }

  private NamedPlane inOwnUnits(String name, Plane plane) {
    double[] weights = Arrays.copyOf(((LinearPlane) plane).weights(), encoding.centre().length);
    double constant = plane.offset();
    for (int a = 0; a < encoding.header().numAttributes(); a++) {
      for (int c = encoding.firstColumn()[a]; c < encoding.firstColumn()[a + 1]; c++) {
        weights[c] *= encoding.scale()[a];
        constant -= weights[c] * encoding.shift()[a];
      }
    }
    return new NamedPlane(name, weights, constant);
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

  private static String solvers(Report report) {
    return report.solves().stream()
        .map(Convergence::solver)
        .distinct()
        .collect(Collectors.joining(", "));
  }

  private static String effort(Report report) {
    String work = String.format(Locale.ROOT, "Passes: %.0f", Math.ceil(report.passes()));
    return Double.isNaN(report.gap())
        ? work
        : String.format(Locale.ROOT, "%s; relative duality gap: %.1e", work, report.gap());
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
