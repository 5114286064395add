package twinsvm.files;

import java.util.Enumeration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import twinsvm.bridge.options.OptionSpec;
import twinsvm.bridge.options.Options;
import twinsvm.bridge.options.Range;
import weka.core.Option;
import weka.core.OptionHandler;
import weka.core.OptionMetadata;
import weka.core.converters.AbstractFileLoader;

/** The options of a loader of tables: what a user can say in place of each guess. */
public abstract class TableOptions extends AbstractFileLoader implements OptionHandler {
  private static final long serialVersionUID = 1;

  /** The value of a text option that leaves the choice to the reader. */
  public static final String AUTO = "auto";

  private static final String USUAL_MISSING = "?,NA,N/A,NaN,null,#N/A";

  private String encoding = AUTO;
  private Separator separator = Separator.AUTO;
  private Quote quote = Quote.AUTO;
  private DecimalMark decimalMark = DecimalMark.AUTO;
  private String dateFormat = AUTO;
  private int skip = -1;
  private Header header = Header.AUTO;
  private String missing = USUAL_MISSING;
  private String classColumn = "last";
  private boolean exactLabels;
  private String numeric = "";
  private String nominal = "";
  private String string = "";
  private String ignore = "";

  // These two are null in a loader that version 1.0.0 saved.
  private @Nullable String sheet;
  private @Nullable String variables;

  /** What stands between fields. */
  public enum Separator {
    AUTO,
    COMMA,
    SEMICOLON,
    TAB,
    BAR,
    SPACE
  }

  /** What encloses a field that holds a separator. */
  public enum Quote {
    AUTO,
    DOUBLE,
    SINGLE,
    NONE
  }

  /** What stands before a number's fraction. The other of the two may group its thousands. */
  public enum DecimalMark {
    AUTO,
    POINT,
    COMMA
  }

  /** Whether the table's first row names the columns. */
  public enum Header {
    AUTO,
    YES,
    NO
  }

  /** Throws, naming the flag, if an option is malformed. */
  protected final void check() {
    Options.check(this);
    if (!encoding.equals(AUTO)) {
      Text.charset(encoding);
    }
    Dates.candidates(dateFormat);
  }

  /** The flags whose values are not their defaults. */
  public final List<String> givenFlags() {
    Object defaults = Options.defaults(this);
    return Options.specs(this).stream()
        .filter(spec -> !spec.text(this).equals(spec.text(defaults)))
        .map(OptionSpec::flag)
        .toList();
  }

  /** Whether -missing has its default value. */
  public final boolean hasUsualMissing() {
    return missing.equals(USUAL_MISSING);
  }

  @Override
  public Enumeration<Option> listOptions() {
    return Options.list(this);
  }

  @Override
  public String[] getOptions() {
    return Options.get(this);
  }

  @Override
  public void setOptions(String[] options) throws Exception {
    Options.set(this, options, TableOptions.class, TableOptions::check);
  }

  @OptionMetadata(
      displayName = "encoding",
      description =
          "The file's encoding, such as UTF-8 or windows-1250, where it has no byte-order mark.",
      commandLineParamName = "encoding",
      commandLineParamSynopsis = "-encoding <name>",
      displayOrder = 1)
  public String getEncoding() {
    return encoding;
  }

  public void setEncoding(String value) {
    encoding = value;
  }

  @OptionMetadata(
      displayName = "separator",
      description = "What stands between the fields.",
      commandLineParamName = "separator",
      commandLineParamSynopsis = "-separator <name>",
      displayOrder = 2)
  public Separator getSeparator() {
    return separator;
  }

  public void setSeparator(Separator value) {
    separator = value;
  }

  @OptionMetadata(
      displayName = "quote",
      description = "The quotes round a field that holds a separator.",
      commandLineParamName = "quote",
      commandLineParamSynopsis = "-quote <name>",
      displayOrder = 3)
  public Quote getQuote() {
    return quote;
  }

  public void setQuote(Quote value) {
    quote = value;
  }

  @OptionMetadata(
      displayName = "decimalMark",
      description = "What stands before a fraction; the other mark may group thousands.",
      commandLineParamName = "decimal-mark",
      commandLineParamSynopsis = "-decimal-mark <name>",
      displayOrder = 4)
  public DecimalMark getDecimalMark() {
    return decimalMark;
  }

  public void setDecimalMark(DecimalMark value) {
    decimalMark = value;
  }

  @OptionMetadata(
      displayName = "dateFormat",
      description = "The pattern of dates, such as d/M/yyyy.",
      commandLineParamName = "date-format",
      commandLineParamSynopsis = "-date-format <pattern>",
      displayOrder = 5)
  public String getDateFormat() {
    return dateFormat;
  }

  public void setDateFormat(String value) {
    dateFormat = value;
  }

  @OptionMetadata(
      displayName = "skip",
      description = "The lines above the table, or -1 to detect title rows.",
      commandLineParamName = "skip",
      commandLineParamSynopsis = "-skip <integer>",
      displayOrder = 6)
  @Range(atLeast = -1)
  public int getSkip() {
    return skip;
  }

  public void setSkip(int value) {
    skip = value;
  }

  @OptionMetadata(
      displayName = "header",
      description = "Whether the first row of the table names the columns.",
      commandLineParamName = "header",
      commandLineParamSynopsis = "-header <name>",
      displayOrder = 7)
  public Header getHeader() {
    return header;
  }

  public void setHeader(Header value) {
    header = value;
  }

  @OptionMetadata(
      displayName = "missing",
      description =
          "The words for a missing value besides an empty field, with commas between them.",
      commandLineParamName = "missing",
      commandLineParamSynopsis = "-missing <words>",
      displayOrder = 8)
  public String getMissing() {
    return missing;
  }

  public void setMissing(String value) {
    missing = value;
  }

  @OptionMetadata(
      displayName = "classColumn",
      description = "The column whose labels are one if they differ only in case or spaces.",
      commandLineParamName = "class",
      commandLineParamSynopsis = "-class <column>",
      displayOrder = 9)
  public String getClassColumn() {
    return classColumn;
  }

  public void setClassColumn(String value) {
    classColumn = value;
  }

  @OptionMetadata(
      displayName = "exactLabels",
      description = "Keeps class labels apart that differ only in case or inner spaces.",
      commandLineParamName = "exact-labels",
      commandLineParamSynopsis = "-exact-labels",
      commandLineParamIsFlag = true,
      displayOrder = 10)
  public boolean getExactLabels() {
    return exactLabels;
  }

  public void setExactLabels(boolean value) {
    exactLabels = value;
  }

  @OptionMetadata(
      displayName = "numeric",
      description = "The columns that must hold numbers.",
      commandLineParamName = "numeric",
      commandLineParamSynopsis = "-numeric <columns>",
      displayOrder = 11)
  public String getNumeric() {
    return numeric;
  }

  public void setNumeric(String value) {
    numeric = value;
  }

  @OptionMetadata(
      displayName = "nominal",
      description = "The columns to read as labels, such as last for a class of 0 and 1.",
      commandLineParamName = "nominal",
      commandLineParamSynopsis = "-nominal <columns>",
      displayOrder = 12)
  public String getNominal() {
    return nominal;
  }

  public void setNominal(String value) {
    nominal = value;
  }

  @OptionMetadata(
      displayName = "string",
      description = "The columns to read as free text.",
      commandLineParamName = "string",
      commandLineParamSynopsis = "-string <columns>",
      displayOrder = 13)
  public String getString() {
    return string;
  }

  public void setString(String value) {
    string = value;
  }

  @OptionMetadata(
      displayName = "ignore",
      description = "The columns to leave out, such as an identifier.",
      commandLineParamName = "ignore",
      commandLineParamSynopsis = "-ignore <columns>",
      displayOrder = 14)
  public String getIgnore() {
    return ignore;
  }

  public void setIgnore(String value) {
    ignore = value;
  }

  @OptionMetadata(
      displayName = "sheet",
      description =
          "The sheet of a workbook, by name or number; by default the first with a table.",
      commandLineParamName = "sheet",
      commandLineParamSynopsis = "-sheet <sheet>",
      displayOrder = 15)
  public String getSheet() {
    return sheet == null ? "" : sheet;
  }

  public void setSheet(String value) {
    sheet = value;
  }

  @OptionMetadata(
      displayName = "variables",
      description = "The variables of a MATLAB file to set side by side, such as X,Y.",
      commandLineParamName = "variables",
      commandLineParamSynopsis = "-variables <names>",
      displayOrder = 16)
  public String getVariables() {
    return variables == null ? "" : variables;
  }

  public void setVariables(String value) {
    variables = value;
  }
}
