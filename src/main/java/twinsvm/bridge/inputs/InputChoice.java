package twinsvm.bridge.inputs;

import java.util.ArrayList;
import java.util.List;
import twinsvm.bridge.checks.Identifiers;
import twinsvm.bridge.checks.Misreads;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/**
 * Which attributes a model is going to read, and what the user should know about that.
 *
 * @param inputs by attribute, whether the model reads it
 * @param text by attribute, whether it is an input that a {@link Vocabulary} encodes
 */
public record InputChoice(
    boolean[] inputs, boolean[] text, List<String> notes, List<String> warnings) {

  /** These inputs as they are. */
  public static InputChoice of(boolean[] inputs) {
    return new InputChoice(inputs, new boolean[inputs.length], List.of(), List.of());
  }

  /** Leaves identifiers out of the offered inputs, and decides how each text is read. */
  public static InputChoice automatic(Instances data, boolean[] offered, boolean keepIdentifiers) {
    InputChoice choice =
        new InputChoice(
            offered.clone(), new boolean[offered.length], new ArrayList<>(), new ArrayList<>());
    List<Instance> rows =
        data.stream().filter(row -> !row.classIsMissing() && row.weight() > 0).toList();
    for (int a = 0; a < offered.length; a++) {
      if (offered[a]) {
        choice.decide(rows, data.attribute(a), keepIdentifiers);
      }
    }
    return choice;
  }

  private void decide(List<Instance> rows, Attribute attribute, boolean keepIdentifiers) {
    String start = "Attribute '" + attribute.name() + "' ";
    boolean identifier = Identifiers.isIdentifier(rows, attribute);
    if (identifier && !keepIdentifiers) {
      inputs[attribute.index()] = false;
      notes.add(
          start
              + "is left out: it has a new value in every row, as an identifier does. Give"
              + " -keep-identifiers to keep it.");
      if (attribute.isNominal()) {
        Misreads.numbersAsText(attribute).ifPresent(warnings::add);
      }
    } else if (attribute.isString() || attribute.isNominal()) {
      decideText(TextKind.of(rows, attribute), attribute, identifier);
    } else if (Identifiers.isRunningNumber(rows, attribute)) {
      warnings.add(
          start
              + "is a running number. It is kept, since it may be time. If it only counts the rows,"
              + " the model may learn their order, which cross-validation rewards and new rows do"
              + " not share. Leave it out with -exclude "
              + (attribute.index() + 1)
              + ".");
    }
  }

  private void decideText(TextKind kind, Attribute attribute, boolean keptIdentifier) {
    String start = "Attribute '" + attribute.name() + "' ";
    if (kind == TextKind.WORDS) {
      text[attribute.index()] = true;
      notes.add(start + "holds sentences, and is read as words.");
    } else if (attribute.isString() && (kind == TextKind.LABELS || keptIdentifier)) {
      text[attribute.index()] = true;
      notes.add(start + "holds text, and is read as labels.");
    } else if (attribute.isString()) {
      inputs[attribute.index()] = false;
      notes.add(
          start
              + "is left out: its text neither repeats nor forms sentences. To use it as labels,"
              + " make it nominal.");
    }
  }
}
