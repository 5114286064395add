package twinsvm.files.formats;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import twinsvm.files.Notes;
import twinsvm.files.Numbers;
import twinsvm.files.TableOptions;
import twinsvm.files.TableOptions.DecimalMark;
import twinsvm.files.Text;
import twinsvm.files.Words;
import twinsvm.files.columns.Conversion;
import twinsvm.files.columns.HeaderFacts;
import twinsvm.files.columns.RowSource;
import twinsvm.math.Limits;
import twinsvm.math.Memory;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SparseInstance;

/** Reads LIBSVM's format, a label and index:value pairs on each line, without filling in zeros. */
final class Libsvm extends TypedFile {
  private static final Pattern ROW =
      Pattern.compile("([-+.0-9eE?,]++\\s++)?(qid:\\d++\\s++)?\\d++:[-+.0-9eE]++(\\s|$)");

  /** A row without a label needs two pairs to show its format, since one may be a time of day. */
  private static final Pattern PAIRS = Pattern.compile("\\d++:\\S++(\\s++\\d++:\\S++)++");

  private static final Pattern GAP = Pattern.compile("\\s+");
  private static final Pattern INDEX = Pattern.compile("[0-9]{1,18}");

  /** The names are those of Weka's own loader, so that its models fit. */
  private static final String PREFIX = "att_";

  private static final int BYTES_PER_ATTRIBUTE = 300;

  private final Text text;
  private final String relation;

  /** The first index is 1, unless the file uses 0. */
  private int first = 1;

  private int last;

  private record Row(double label, int[] indices, double[] values) {}

  private interface RowConsumer {
    void accept(Row row) throws IOException;
  }

  Libsvm(Text text, String relation, TableOptions options, Notes notes) {
    super(options, notes);
    this.text = text;
    this.relation = relation;
  }

  /** Whether the first line with more than a label has LIBSVM's form. */
  static boolean recognises(Text text) throws IOException {
    return text.beginning()
        .lines()
        .map(Libsvm::content)
        .filter(line -> !line.isEmpty() && !Numbers.isNumber(line))
        .limit(1)
        .anyMatch(
            line ->
                ROW.matcher(line).lookingAt() && (hasLabel(line) || PAIRS.matcher(line).matches()));
  }

  @Override
  public String kind() {
    return "a LIBSVM file";
  }

  @Override
  public ClassNumbers classNumbers() {
    return ClassNumbers.MAY_BE_LABELS;
  }

  /** The label is the last attribute, and numeric. */
  @Override
  Instances parse() throws IOException {
    List<Row> rows = new ArrayList<>();
    Instances data = header(visit(rows::add));
    rows.forEach(row -> data.add(instance(row, data)));
    return data;
  }

  @Override
  Contents stream() throws IOException {
    Instances header = header(visit(row -> {}));
    return new Contents(
        header,
        visitor ->
            visit(
                row -> {
                  Instance instance = instance(row, header);
                  visitor.accept(instance, column -> RowSource.text(instance, column));
                }));
  }

  /** Index k is the header's att_k, or else its k-th attribute other than the class. */
  @Override
  int[] sources(Instances own, Instances header) {
    int label = own.numAttributes() - 1;
    int[] sources = new int[header.numAttributes()];
    int classIndex = header.classIndex() < 0 ? sources.length - 1 : header.classIndex();
    int found = HeaderFacts.list(header, HeaderFacts.IGNORED_NAMES).size();
    for (int a = 0; a < sources.length; a++) {
      String name = header.attribute(a).name();
      int column =
          name.matches(PREFIX + "[0-9]{1,9}")
              ? Integer.parseInt(name.substring(PREFIX.length())) - first
              : a - (a > classIndex ? 1 : 0);
      boolean stored = a != classIndex && column >= 0 && column < label;
      sources[a] = a == classIndex ? label : stored ? column : Conversion.ZERO;
      found += stored ? 1 : 0;
    }
    if (found < label) {
      notes.add(
          "the training data lacks " + (label - found) + " of the indices, which are left out.");
    }
    return sources;
  }

  /** Counts the rows as it passes them on. */
  private long visit(RowConsumer consumer) throws IOException {
    long rows = 0;
    try (BufferedReader reader = text.open("")) {
      long number = 1;
      for (String line = reader.readLine(); line != null; line = reader.readLine(), number++) {
        String content = content(line);
        if (!content.isEmpty()) {
          consumer.accept(parseRow(GAP.split(content, -1), number));
          rows++;
        }
      }
    }
    if (rows == 0) {
      throw new IllegalArgumentException("The file is empty. Export the data again.");
    }
    return rows;
  }

  private static boolean hasLabel(String line) {
    return !GAP.split(line, 2)[0].contains(":");
  }

  private static String content(String line) {
    int comment = line.indexOf('#');
    return Words.tidy(comment < 0 ? line : line.substring(0, comment));
  }

  private Row parseRow(String[] words, long line) {
    boolean labelled = hasLabel(words[0]);
    Map<Integer, Double> entries = new TreeMap<>();
    for (int k = labelled ? 1 : 0; k < words.length; k++) {
      int colon = words[k].indexOf(':');
      String index = words[k].substring(0, Math.max(0, colon));
      if (index.equals("qid")) {
        continue;
      }
      if (!INDEX.matcher(index).matches()) {
        throw refusal(line, k, words[k], "is not of the form index:value");
      }
      if (Long.parseLong(index) >= Limits.COLUMNS) {
        throw refusal(line, k, words[k], "is past the limit of " + Limits.COLUMNS + " columns");
      }
      double value = number(words[k].substring(colon + 1), line, k);
      if (entries.put(Integer.valueOf(index), value) != null) {
        throw refusal(line, k, words[k], "repeats an index");
      }
    }
    int[] indices = entries.keySet().stream().mapToInt(index -> index).toArray();
    if (indices.length > 0) {
      first = Math.min(first, indices[0]);
      last = Math.max(last, indices[indices.length - 1]);
    }
    double[] values = entries.values().stream().mapToDouble(value -> value).toArray();
    return new Row(labelled ? number(words[0], line, 0) : Double.NaN, indices, values);
  }

  private static double number(String text, long line, int field) {
    double value = text.contains(",") ? Double.NaN : Numbers.parse(text, DecimalMark.POINT);
    if (!Double.isFinite(value) && !text.equals("?") && !text.equalsIgnoreCase("nan")) {
      throw refusal(line, field, text, "is not one finite number");
    }
    return value;
  }

  private Instances header(long rows) {
    int width = last - first + 1;
    Memory.require(
        (double) width * BYTES_PER_ATTRIBUTE,
        "A header of " + width + " attributes",
        "Number the indices without gaps");
    ArrayList<Attribute> attributes = new ArrayList<>();
    for (int index = first; index <= last; index++) {
      attributes.add(new Attribute(PREFIX + index));
    }
    attributes.add(new Attribute("class"));
    notes.detected("LIBSVM format");
    notes.detected(Words.count(rows, "row") + " with indices " + first + " to " + last);
    return new Instances(relation, attributes, 0);
  }

  private Instance instance(Row row, Instances header) {
    int label = header.numAttributes() - 1;
    int count = row.indices.length;
    int[] indices = new int[count + 1];
    Arrays.setAll(indices, k -> k < count ? row.indices[k] - first : label);
    double[] values = Arrays.copyOf(row.values, count + 1);
    values[count] = row.label;
    Instance instance = new SparseInstance(1, values, indices, label + 1);
    instance.setDataset(header);
    return instance;
  }

  private static IllegalArgumentException refusal(long line, int field, String text, String fault) {
    return new IllegalArgumentException(
        "Line "
            + line
            + ", field "
            + (field + 1)
            + " holds "
            + Words.quote(text)
            + ", which "
            + fault
            + ". Correct it.");
  }
}
