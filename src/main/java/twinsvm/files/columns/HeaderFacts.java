package twinsvm.files.columns;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import twinsvm.files.TableOptions;
import weka.core.Attribute;
import weka.core.Instances;
import weka.core.ProtectedProperties;

/**
 * What was settled on the training file and must hold for its test files too. The facts are kept in
 * the metadata of one attribute, so that they are saved with the header of an ordinary Weka model.
 */
public final class HeaderFacts {
  /** The loader's -missing, if it was given. */
  public static final String MISSING = "missing";

  /** The decimal mark, if the file showed one. */
  public static final String DECIMAL_MARK = "decimalMark";

  /** With a column's name after it, the pattern of its dates. */
  public static final String DATE_FORMAT = "dateFormat.";

  /** The names of the columns that identify a row. */
  public static final String IDENTIFIERS = "identifiers";

  /** The places in the file, from 0, of the columns that -ignore left out. */
  static final String IGNORED_PLACES = "ignoredPlaces";

  /** Their names. */
  public static final String IGNORED_NAMES = "ignoredNames";

  private static final String PREFIX = "twinsvm.file.";
  private static final String BETWEEN = "\0";

  private HeaderFacts() {}

  /** The same rows under a header that holds these facts as well. */
  public static Instances record(Instances data, Map<String, String> facts) {
    Attribute old = holder(data);
    if (old == null || facts.isEmpty()) {
      return data;
    }
    Properties merged = new Properties();
    if (old.getMetadata() != null) {
      ProtectedProperties kept = old.getMetadata();
      for (Object key : Collections.list(kept.propertyNames())) {
        merged.put(key, kept.get(key));
      }
    }
    facts.forEach((key, value) -> merged.setProperty(PREFIX + key, value));
    ProtectedProperties metadata = new ProtectedProperties(merged);
    Attribute holder =
        old.isNominal()
            ? new Attribute(old.name(), ClassColumn.labels(old), metadata)
            : old.isDate()
                ? new Attribute(old.name(), old.getDateFormat(), metadata)
                : new Attribute(old.name(), metadata);
    holder.setWeight(old.weight());
    Instances result = ClassColumn.headerWith(data, old.index(), holder);
    result.addAll(data);
    return result;
  }

  public static Optional<String> get(Instances header, String key) {
    return Optional.ofNullable(holder(header))
        .map(Attribute::getMetadata)
        .map(metadata -> metadata.getProperty(PREFIX + key));
  }

  /** The words that the user has given for a missing value, now or for the training file. */
  public static Optional<String> missingWords(TableOptions options, @Nullable Instances header) {
    return options.hasUsualMissing()
        ? Optional.ofNullable(header).flatMap(known -> get(known, MISSING))
        : Optional.of(options.getMissing());
  }

  /** Reads a fact that {@link #join} wrote. */
  public static List<String> list(Instances header, String key) {
    return get(header, key)
        .filter(text -> !text.isEmpty())
        .map(text -> List.of(text.split(BETWEEN, -1)))
        .orElse(List.of());
  }

  public static String join(Stream<?> values) {
    return values.map(String::valueOf).collect(Collectors.joining(BETWEEN));
  }

  /** The last attribute that stores no values of its rows, and so can be replaced. */
  private static @Nullable Attribute holder(Instances data) {
    for (int a = data.numAttributes() - 1; a >= 0; a--) {
      if (data.attribute(a).isNominal() || data.attribute(a).isNumeric()) {
        return data.attribute(a);
      }
    }
    return null;
  }
}
