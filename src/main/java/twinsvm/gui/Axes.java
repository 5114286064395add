package twinsvm.gui;

import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import twinsvm.bridge.ModelPlanes;
import weka.core.Attribute;
import weka.core.Instances;

/** The attributes that can be axes, and those that show most of a model. */
final class Axes {
  /** More bands than this cannot be labelled. */
  static final int MOST_LABELS = 50;

  private static final int BINS = 8;

  /** Of very many attributes, only those that are least often 0 are weighed. */
  private static final int MOST_WEIGHED = 500;

  private Axes() {}

  /** The model's inputs: neither the class, nor a further target or an uncertainty. */
  static List<Attribute> inputs(Subject subject) {
    Instances rows = subject.rows();
    ModelPlanes planes = subject.planes().isEmpty() ? null : subject.planes().get(0);
    boolean direct = planes != null && planes.header().equalHeaders(rows);
    return IntStream.range(0, rows.numAttributes())
        .filter(a -> a != rows.classIndex() && (planes == null || !direct || planes.reads(a)))
        .mapToObj(rows::attribute)
        .toList();
  }

  static List<Attribute> usable(Subject subject) {
    if (subject.planes().stream().anyMatch(ModelPlanes::isPrecomputed)) {
      return List.of();
    }
    return inputs(subject).stream()
        .filter(a -> a.isNumeric() || (a.isNominal() && a.numValues() <= MOST_LABELS))
        .toList();
  }

  /** The name of the attribute that a name or a number from 1 stands for. Empty stays empty. */
  static String find(Subject subject, String given, boolean classAllowed) {
    if (given.isEmpty()) {
      return given;
    }
    Instances rows = subject.rows();
    Attribute found = rows.attribute(given);
    int number = given.matches("[0-9]{1,9}") ? Integer.parseInt(given) : 0;
    if (found == null && number >= 1 && number <= rows.numAttributes()) {
      found = rows.attribute(number - 1);
    }
    List<String> usable = usable(subject).stream().map(Attribute::name).toList();
    String remedy =
        " Choose one such as '" + usable.get(0) + "', by its name or its number from 1.";
    if (found == null) {
      throw new IllegalArgumentException("There is no attribute '" + given + "'." + remedy);
    }
    if (!usable.contains(found.name()) && !(classAllowed && found.index() == rows.classIndex())) {
      throw new IllegalArgumentException(
          "'"
              + found.name()
              + "' cannot be this axis, which takes an input of the model that is numeric or has at"
              + " most "
              + MOST_LABELS
              + " labels."
              + remedy);
    }
    return found.name();
  }

  /** The usable attributes, first those that explain most of the model's predictions. */
  static List<Attribute> ranked(Subject subject) throws Exception {
    double[] predictions = subject.predictions();
    int[] nonZeros = ShownRows.nonZeros(subject.rows());
    IdentityHashMap<Attribute, Double> merits = new IdentityHashMap<>();
    List<Attribute> usable = usable(subject);
    usable.stream()
        .sorted(Comparator.comparingInt(a -> -nonZeros[a.index()]))
        .limit(MOST_WEIGHED)
        .forEach(a -> merits.put(a, merit(subject, a, predictions)));
    return usable.stream()
        .sorted(Comparator.comparingDouble(a -> -merits.getOrDefault(a, -1.0)))
        .toList();
  }

  /**
   * The variance of the predictions, or of their indicators, that bins of the attribute explain.
   */
  private static double merit(Subject subject, Attribute attribute, double[] predictions) {
    int[] bins = bins(subject.rows(), attribute);
    int outputs = subject.rows().numClasses();
    double[][] sums = new double[Math.max(BINS, attribute.numValues()) + 1][outputs];
    int[] counts = new int[sums.length];
    double[] means = new double[outputs];
    for (int i = 0; i < bins.length; i++) {
      int output = subject.isRegression() ? 0 : (int) predictions[i];
      double value = subject.isRegression() ? predictions[i] : 1;
      sums[bins[i]][output] += value;
      means[output] += value / bins.length;
      counts[bins[i]]++;
    }
    double explained = 0;
    for (int b = 0; b < sums.length; b++) {
      for (int k = 0; k < outputs && counts[b] > 0; k++) {
        explained += counts[b] * Math.pow(sums[b][k] / counts[b] - means[k], 2);
      }
    }
    // Rows that pile up hide each other, and a numeric axis shows more of a plane than bands do.
    double apart = 1 - (double) Arrays.stream(counts).max().orElseThrow() / (bins.length + 1);
    return explained * apart / (attribute.isNominal() ? 4 : 1);
  }

  /** Bin 0 holds the missing values. */
  private static int[] bins(Instances rows, Attribute attribute) {
    Span span = Span.of(rows, attribute.index());
    double width = attribute.isNominal() ? 1 : (span.high() - span.low()) / BINS;
    return Arrays.stream(rows.attributeToDoubleArray(attribute.index()))
        .mapToInt(v -> Double.isFinite(v) ? 1 + (int) ((v - span.low()) / width) : 0)
        .toArray();
  }
}
