package twinsvm.files;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import twinsvm.files.TableOptions.DecimalMark;
import twinsvm.math.Limits;
import twinsvm.math.Memory;
import weka.core.Attribute;
import weka.core.Instances;
import weka.core.SparseInstance;

/** Reads LIBSVM's format, a label and index:value pairs on each line, without filling in zeros. */
public final class Libsvm {
  private static final Pattern ROW =
      Pattern.compile("[-+.0-9eE?,]++\\s++(qid:\\d++\\s++)?\\d++:[-+.0-9eE]++(\\s|$)");
  private static final Pattern GAP = Pattern.compile("\\s+");
  private static final Pattern INDEX = Pattern.compile("[0-9]{1,18}");

  /** The names are those of Weka's own loader, so that its models fit. */
  private static final String PREFIX = "att_";

  private static final int BYTES_PER_ATTRIBUTE = 300;

  private final List<Row> rows = new ArrayList<>();

  /** The first index is 1, unless the file uses 0. */
  private int first = 1;

  private int last;

  private record Row(double label, int[] indices, double[] values) {}

  private Libsvm(Text text) throws IOException {
    try (BufferedReader reader = text.open("")) {
      long number = 1;
      for (String line = reader.readLine(); line != null; line = reader.readLine(), number++) {
        if (!content(line).isEmpty()) {
          rows.add(parse(GAP.split(content(line), -1), number));
        }
      }
    }
    if (rows.isEmpty()) {
      throw new IllegalArgumentException("The file is empty. Export the data again.");
    }
  }

  /** Whether the first line with more than a label has LIBSVM's form. */
  public static boolean recognises(Text text) throws IOException {
    return text.beginning()
        .lines()
        .map(Libsvm::content)
        .filter(line -> !line.isEmpty() && !Numbers.isNumber(line))
        .limit(1)
        .anyMatch(line -> ROW.matcher(line).lookingAt());
  }

  /** The label is the last attribute, and numeric. */
  public static Instances read(Text text, Notes notes) throws IOException {
    return new Libsvm(text).instances(notes);
  }

  /** Index k is the header's att_k, or else its k-th attribute other than the class. */
  public static Instances readLike(Text text, Instances header, Notes notes) throws IOException {
    Libsvm file = new Libsvm(text);
    Instances data = file.instances(notes);
    int label = data.numAttributes() - 1;
    int[] sources = new int[header.numAttributes()];
    int classIndex = header.classIndex() < 0 ? sources.length - 1 : header.classIndex();
    int found = 0;
    for (int a = 0; a < sources.length; a++) {
      String name = header.attribute(a).name();
      int column =
          name.matches(PREFIX + "[0-9]{1,9}")
              ? Integer.parseInt(name.substring(PREFIX.length())) - file.first
              : a - (a > classIndex ? 1 : 0);
      boolean stored = a != classIndex && column >= 0 && column < label;
      sources[a] = a == classIndex ? label : stored ? column : Conversion.ZERO;
      found += stored ? 1 : 0;
    }
    if (found < label) {
      notes.add(
          "the training data lacks " + (label - found) + " of the indices, which are left out.");
    }
    return new Conversion(data, header, sources).apply(notes);
  }

  private static String content(String line) {
    int comment = line.indexOf('#');
    return Words.tidy(comment < 0 ? line : line.substring(0, comment));
  }

  private Row parse(String[] words, long line) {
    Map<Integer, Double> entries = new TreeMap<>();
    for (int k = 1; k < words.length; k++) {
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
    return new Row(number(words[0], line, 0), indices, values);
  }

  private static double number(String text, long line, int field) {
    double value = text.contains(",") ? Double.NaN : Numbers.parse(text, DecimalMark.POINT);
    if (!Double.isFinite(value) && !text.equals("?") && !text.equalsIgnoreCase("nan")) {
      throw refusal(line, field, text, "is not one finite number");
    }
    return value;
  }

  private Instances instances(Notes notes) {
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
    Instances data = new Instances("libsvm", attributes, rows.size());
    for (Row row : rows) {
      int count = row.indices.length;
      int[] indices = new int[count + 1];
      Arrays.setAll(indices, k -> k < count ? row.indices[k] - first : width);
      double[] values = Arrays.copyOf(row.values, count + 1);
      values[count] = row.label;
      data.add(new SparseInstance(1, values, indices, width + 1));
    }
    notes.detected("LIBSVM format");
    notes.detected(Words.count(rows.size(), "row") + " with indices " + first + " to " + last);
    return data;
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
