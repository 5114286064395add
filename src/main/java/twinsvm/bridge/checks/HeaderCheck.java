package twinsvm.bridge.checks;

import java.lang.ref.WeakReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/**
 * Refuses a row whose data set gives its values another meaning than the training data did. What a
 * model does not read may differ, and so may the case of a name or label.
 */
public final class HeaderCheck {
  /** The names that readers give to columns which have none. They match any name. */
  private static final Pattern UNNAMED = Pattern.compile("(column|att_?)[0-9]+");

  /** Pairs that passed, so that a data set is compared once and not for each of its rows. */
  private static final AtomicReferenceArray<@Nullable Passed> PASSED =
      new AtomicReferenceArray<>(1024);

  private record Passed(WeakReference<Instances> header, WeakReference<Instances> data) {}

  private HeaderCheck() {}

  /** The predicate tells which attributes the model reads. A row without a data set is trusted. */
  @SuppressWarnings("ReferenceEquality") // Instances.equals would compare every row.
  public static void require(Instances header, IntPredicate isInput, Instance row) {
    if (row.numAttributes() != header.numAttributes()) {
      throw new IllegalArgumentException(
          "The model was trained on "
              + header.numAttributes()
              + " attributes, but this row has "
              + row.numAttributes()
              + ". Give it the attributes of the training data, in the same order.");
    }
    Instances data = row.dataset();
    if (data == null || data == header || data.numAttributes() != header.numAttributes()) {
      return;
    }
    int hash = System.identityHashCode(header) ^ System.identityHashCode(data);
    int slot = Math.floorMod(hash, PASSED.length());
    Passed known = PASSED.get(slot);
    if (known != null && known.header.get() == header && known.data.get() == data) {
      return;
    }
    for (int a = 0; a < header.numAttributes(); a++) {
      if (a == header.classIndex()) {
        requireClassOrder(header.attribute(a), data.attribute(a));
      } else if (isInput.test(a) && header.attribute(a) != data.attribute(a)) {
        requireName(header, header.attribute(a), data.attribute(a));
        requireSame(header.attribute(a), data.attribute(a));
      }
    }
    PASSED.set(slot, new Passed(new WeakReference<>(header), new WeakReference<>(data)));
  }

  private static void requireName(Instances header, Attribute trained, Attribute given) {
    // Spark's job numbers the entries of a vector, whose own names it cannot know.
    boolean ofVector = header.relationName().equals("spark") && trained.name().matches(".*_\\d+");
    if (!alike(trained.name(), given.name())
        && !ofVector
        && !UNNAMED.matcher(trained.name()).matches()
        && !UNNAMED.matcher(given.name()).matches()) {
      throw refusal(trained, "is named '" + given.name() + "'");
    }
  }

  private static void requireSame(Attribute trained, Attribute given) {
    if (trained.isNominal() && given.isNominal()) {
      for (int k = 0; k < Math.min(trained.numValues(), given.numValues()); k++) {
        if (!alike(trained.value(k), given.value(k))) {
          throw otherLabel(trained, given, k);
        }
      }
    } else if (trained.type() != given.type() && !(isNumber(trained) && isNumber(given))) {
      throw refusal(
          trained,
          "is %s, not %s,"
              .formatted(Attribute.typeToString(given), Attribute.typeToString(trained)));
    }
  }

  /** A placeholder may stand for the class. But a prediction is an index into the known labels. */
  private static void requireClassOrder(Attribute trained, Attribute given) {
    if (trained.isNominal() && given.isNominal() && given.numValues() > 1) {
      for (int k = 0; k < given.numValues(); k++) {
        int place = trained.indexOfValue(given.value(k));
        if (place >= 0 && place != k) {
          throw otherLabel(trained, given, k);
        }
      }
    }
  }

  /** Labels that spell their own indices, as 0 and 1 do, are stored as the numbers are. */
  private static boolean isNumber(Attribute attribute) {
    return attribute.isNumeric()
        || (attribute.isNominal()
            && IntStream.range(0, attribute.numValues())
                .allMatch(k -> attribute.value(k).equals(String.valueOf(k))));
  }

  private static boolean alike(String one, String other) {
    return one.equals(other) || one.strip().equalsIgnoreCase(other.strip());
  }

  private static IllegalArgumentException otherLabel(Attribute trained, Attribute given, int k) {
    return refusal(
        trained,
        "has '%s' as its label %d%s"
            .formatted(
                given.value(k),
                k + 1,
                k < trained.numValues() ? ", not '" + trained.value(k) + "'," : ""));
  }

  private static IllegalArgumentException refusal(Attribute trained, String difference) {
    return new IllegalArgumentException(
        "Attribute %d of the training data, '%s', %s in this row's data set. Give the row the training data's header, or wrap the scheme in InputMappedClassifier, which matches names and labels."
            .formatted(trained.index() + 1, trained.name(), difference));
  }
}
