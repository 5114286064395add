package twinsvm.files.formats;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import twinsvm.files.Notes;
import twinsvm.files.Numbers;
import twinsvm.files.TableOptions;
import twinsvm.files.TableOptions.DecimalMark;
import twinsvm.files.Text;
import twinsvm.files.Words;
import twinsvm.files.columns.ClassColumn;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;

/**
 * KEEL's format: ARFF with ranges after the types, unquoted labels, and named inputs and outputs.
 */
final class Keel extends TypedFile {
  private static final Pattern ROLE = Pattern.compile("(?i)@(input|output)s?\\b(.*)");
  private static final Pattern ATTRIBUTE =
      Pattern.compile(
          "(?i)@attribute\\s+('[^']*'|\"[^\"]*\"|[^{]+?)"
              + "(?:\\s*\\{(.*)\\}|\\s+(?:real|integer|numeric)\\s*(\\[.*\\])?)");
  private static final Set<String> MISSING = Set.of("", "?", "<null>");

  private final Text text;
  private final String relation;
  private final ArrayList<Attribute> attributes = new ArrayList<>();
  private final Set<String> inputs = new LinkedHashSet<>();
  private final Set<String> outputs = new LinkedHashSet<>();
  private long line;

  Keel(Text text, String relation, TableOptions options, Notes notes) {
    super(options, notes);
    this.text = text;
    this.relation = relation;
  }

  /** Whether a header like ARFF's names inputs or outputs, or has ranges in a .dat file. */
  static boolean recognises(Text text, String ending) throws IOException {
    if (!Arff.recognises(text)) {
      return false;
    }
    try (BufferedReader reader = text.open("")) {
      return reader
          .lines()
          .map(String::strip)
          .takeWhile(each -> !isDataMark(each))
          .anyMatch(
              each ->
                  ROLE.matcher(each).matches() || (ending.equals(".dat") && each.endsWith("]")));
    }
  }

  @Override
  public String kind() {
    return "a KEEL file";
  }

  @Override
  Instances parse() throws IOException {
    text.requireOneEncoding();
    Instances data;
    try (BufferedReader reader = text.open("")) {
      for (String next = next(reader); !isDataMark(next); next = next(reader)) {
        declare(next);
      }
      data = header();
      for (String next = next(reader); !next.isEmpty(); next = next(reader)) {
        data.add(row(next));
      }
    }
    if (data.isEmpty()) {
      throw new IllegalArgumentException("No rows follow @data. Export the data again.");
    }
    assignRoles(data);
    notes.detected("KEEL format");
    notes.detected(
        Words.count(data.size(), "row") + " of " + Words.count(data.numAttributes(), "column"));
    return data;
  }

  /** The next line that is no comment, or nothing at the end. */
  private String next(BufferedReader reader) throws IOException {
    for (String next = reader.readLine(); next != null; next = reader.readLine()) {
      line++;
      String content = Words.tidy(next);
      if (!content.isEmpty() && !content.startsWith("%")) {
        return content;
      }
    }
    return "";
  }

  private void declare(String declaration) {
    Matcher role = ROLE.matcher(declaration);
    Matcher attribute = ATTRIBUTE.matcher(declaration);
    if (role.matches()) {
      (role.group(1).equalsIgnoreCase("input") ? inputs : outputs).addAll(items(role.group(2)));
    } else if (attribute.matches()) {
      String name = unquoted(attribute.group(1));
      String labels = attribute.group(2);
      attributes.add(
          labels == null
              ? new Attribute(name)
              : new Attribute(name, items(labels).stream().distinct().toList()));
    } else if (declaration.isEmpty()) {
      throw new IllegalArgumentException("The file ends before @data. Export the data again.");
    } else if (!declaration.toLowerCase(Locale.ROOT).startsWith("@relation")) {
      throw refusal(
          Words.quote(declaration)
              + " is not @inputs, @outputs, @data, or an @attribute that is real, integer or a list"
              + " of labels");
    }
  }

  private Instances header() {
    Set<String> names = new HashSet<>();
    for (Attribute attribute : attributes) {
      if (!names.add(attribute.name())) {
        throw refusal("the header above declares " + Words.quote(attribute.name()) + " twice");
      }
    }
    for (Set<String> role : List.of(inputs, outputs)) {
      role.remove("");
      for (String name : role) {
        if (!names.contains(name)) {
          throw refusal("the header above names " + Words.quote(name) + " but never declares it");
        }
      }
    }
    return new Instances(relation, attributes, 0);
  }

  private Instance row(String content) {
    List<String> cells = items(content);
    if (cells.size() == 1 && attributes.size() > 1) {
      cells = List.of(content.split("\\s+", -1));
    }
    if (cells.size() != attributes.size()) {
      throw refusal(
          "the row has %s, and the header %s"
              .formatted(
                  Words.count(cells.size(), "value"), Words.count(attributes.size(), "attribute")));
    }
    double[] values = new double[cells.size()];
    for (int a = 0; a < values.length; a++) {
      values[a] = value(attributes.get(a), cells.get(a));
    }
    return new DenseInstance(1, values);
  }

  private double value(Attribute attribute, String cell) {
    int label = attribute.isNominal() && !cell.equals("?") ? attribute.indexOfValue(cell) : -1;
    if (label >= 0 || MISSING.contains(cell)) {
      return label >= 0 ? label : Double.NaN;
    }
    double number = attribute.isNominal() ? Double.NaN : Numbers.parse(cell, DecimalMark.POINT);
    if (!Double.isFinite(number)) {
      throw refusal(
          "attribute %s holds %s, which is not %s"
              .formatted(
                  Words.quote(attribute.name()),
                  Words.quote(cell),
                  attribute.isNominal() ? "among its labels" : "a finite number"));
    }
    return number;
  }

  /** The last output is the class. What is neither that nor an input is left out. */
  private void assignRoles(Instances data) {
    List<String> names = ClassColumn.names(data);
    int target = names.size() - 1;
    while (target > 0 && !isOutput(names.get(target))) {
      target--;
    }
    data.setClassIndex(isOutput(names.get(target)) ? target : names.size() - 1);
    List<String> unused = new ArrayList<>();
    for (int a = names.size() - 1; a >= 0; a--) {
      if (a != data.classIndex() && isNoInput(names.get(a)) && !outputs.contains(names.get(a))) {
        unused.add(0, names.get(a));
        data.deleteAttributeAt(a);
      }
    }
    if (!unused.isEmpty()) {
      notes.add(
          "left out, since neither @inputs nor @outputs names it: " + Words.list(unused) + ".");
    }
    if (outputs.size() > 1) {
      notes.add(
          "there are several outputs, %s. All but the class are inputs, unless the loader's -ignore names them."
              .formatted(Words.list(outputs)));
    }
  }

  private boolean isOutput(String name) {
    return outputs.isEmpty() ? isNoInput(name) : outputs.contains(name);
  }

  private boolean isNoInput(String name) {
    return !inputs.isEmpty() && !inputs.contains(name);
  }

  private static boolean isDataMark(String line) {
    return line.equalsIgnoreCase("@data");
  }

  private static List<String> items(String list) {
    return Arrays.stream(list.split(",", -1)).map(Keel::unquoted).toList();
  }

  private static String unquoted(String item) {
    String bare = item.strip();
    boolean quoted =
        bare.length() > 1
            && (bare.startsWith("'") || bare.startsWith("\""))
            && bare.endsWith(bare.substring(0, 1));
    return quoted ? bare.substring(1, bare.length() - 1) : bare;
  }

  private IllegalArgumentException refusal(String fault) {
    return new IllegalArgumentException(
        "Line " + line + " is not valid KEEL data: " + fault + ". Correct that.");
  }
}
