package twinsvm.files;

import java.io.IOException;
import java.io.Reader;
import java.io.StreamTokenizer;
import java.util.regex.Pattern;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.converters.ArffLoader.ArffReader;

/** Weka's own ARFF parser, on text in any encoding, and without its silences. */
public final class Arff extends ArffReader {
  private static final Pattern START = Pattern.compile("(?i)@(relation|attribute)\\b");

  private Arff(Reader reader, boolean keep) throws IOException {
    super(reader, 0, keep);
  }

  /** Whether the first line that is no comment starts as ARFF does. */
  public static boolean recognises(Text text) throws IOException {
    return text.beginning()
        .lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !line.startsWith("%"))
        .limit(1)
        .anyMatch(line -> START.matcher(line).lookingAt());
  }

  public static Instances read(Text text, Notes notes) throws IOException {
    if (!text.isPlain()) {
      text.describe(notes);
    }
    return parse(text, true);
  }

  /** Reads every row but keeps none, and gives the header. */
  public static Instances check(Text text) throws IOException {
    return parse(text, false);
  }

  private static Instances parse(Text text, boolean keep) throws IOException {
    try (Reader reader = text.open("\n")) {
      Arff arff = new Arff(reader, keep);
      Instances data = arff.getData();
      for (Instance row = arff.readInstance(data); row != null; row = arff.readInstance(data)) {
        if (keep) {
          data.add(row);
        }
      }
      return data;
    } catch (IOException | IllegalArgumentException e) {
      throw new IOException("This is not valid ARFF: " + e.getMessage() + ". Correct that.", e);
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
}
