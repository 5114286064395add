package twinsvm.files.formats;

import java.io.IOException;
import java.io.Reader;
import java.io.StreamTokenizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import twinsvm.files.Notes;
import twinsvm.files.TableOptions;
import twinsvm.files.Text;
import twinsvm.files.Words;
import twinsvm.files.columns.RowSource;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.converters.ArffLoader.ArffReader;

/** Weka's own ARFF parser, on text in any encoding, and without its silences. */
public final class Arff extends TypedFile {
  private static final Pattern START = Pattern.compile("(?i)@(relation|attribute)\\b");

  private final Text text;

  Arff(Text text, TableOptions options, Notes notes) {
    super(options, notes);
    this.text = text;
  }

  /** Whether the first line that is no comment starts as ARFF does. */
  static boolean recognises(Text text) throws IOException {
    return text.beginning()
        .lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !line.startsWith("%"))
        .limit(1)
        .anyMatch(line -> START.matcher(line).lookingAt());
  }

  /** The header, if Weka itself would read the same text. Every row is checked, and none kept. */
  public Optional<Instances> plainHeader() throws IOException {
    if (!text.isPlain()) {
      return Optional.empty();
    }
    Contents contents = stream();
    contents.rows().visit((row, typed) -> {});
    return Optional.of(contents.header());
  }

  @Override
  public String kind() {
    return "an ARFF file";
  }

  @Override
  Instances parse() throws IOException {
    describe();
    try (Reader reader = text.open("\n")) {
      Parser parser = Parser.of(reader, true);
      Instances data = parser.getData();
      for (Instance row = parser.next(); row != null; row = parser.next()) {
        data.add(row);
      }
      return data;
    }
  }

  @Override
  Contents stream() throws IOException {
    describe();
    try (Reader reader = text.open("\n")) {
      return new Contents(Parser.of(reader, false).getData(), this::visit);
    }
  }

  private void visit(RowSource.Visitor visitor) throws IOException {
    try (Reader reader = text.open("\n")) {
      Parser parser = Parser.of(reader, false);
      for (Instance row = parser.next(); row != null; row = parser.next()) {
        row.setDataset(parser.getData());
        visitor.accept(row, parser.typed(row));
      }
    }
  }

  private void describe() throws IOException {
    if (!text.isPlain()) {
      text.describe(notes);
    }
  }

  private static final class Parser extends ArffReader {
    /** The fields of the latest dense row. It is null while Weka's constructor reads the header. */
    private @Nullable List<String> fields;

    private Parser(Reader reader, boolean keep) throws IOException {
      super(reader, 0, keep);
    }

    static Parser of(Reader reader, boolean keep) throws IOException {
      try {
        return new Parser(reader, keep);
      } catch (IOException | IllegalArgumentException e) {
        throw invalid(e);
      }
    }

    @Nullable Instance next() throws IOException {
      try {
        fields = null;
        return readInstance(getData());
      } catch (IOException | IllegalArgumentException e) {
        throw invalid(e);
      }
    }

    IntFunction<String> typed(Instance row) {
      List<String> dense = fields;
      return c -> dense == null || row.isMissing(c) ? RowSource.text(row, c) : dense.get(c);
    }

    @Override
    protected Instance getInstanceFull(boolean flag) throws IOException {
      fields = new ArrayList<>();
      fields.add(m_Tokenizer.sval);
      return super.getInstanceFull(flag);
    }

    @Override
    protected void getNextToken() throws IOException {
      super.getNextToken();
      if (fields != null) {
        fields.add(m_Tokenizer.sval);
      }
    }

    /** Weka blames the next line for one that ends too soon. */
    @Override
    protected void errorMessage(String fault) throws IOException {
      boolean ended = m_Tokenizer.ttype == StreamTokenizer.TT_EOL;
      String found = m_Tokenizer.sval == null ? "" : ", at " + Words.quote(m_Tokenizer.sval);
      throw new IOException(fault + " in line " + (getLineNo() - (ended ? 1 : 0)) + found);
    }

    /** Weka drops one value too many in silence, which is what a decimal comma makes. */
    @Override
    protected double getInstanceWeight() throws IOException {
      int next = m_Tokenizer.nextToken();
      if (next != '{' && next != StreamTokenizer.TT_EOL && next != StreamTokenizer.TT_EOF) {
        errorMessage("more values than attributes (ARFF takes no decimal commas)");
      }
      m_Tokenizer.pushBack();
      return super.getInstanceWeight();
    }

    private static IOException invalid(Exception e) {
      return new IOException("This is not valid ARFF: " + e.getMessage() + ". Correct that.", e);
    }
  }
}
