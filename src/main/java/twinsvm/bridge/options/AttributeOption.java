package twinsvm.bridge.options;

import weka.core.Attribute;
import weka.core.Instances;

/** Checks an option that names an attribute by its number from 1, or by its name. */
public final class AttributeOption {
  private AttributeOption() {}

  /** The attribute, which must exist and must not be the class. */
  public static Attribute find(String flag, int number, Instances header) {
    if (number > header.numAttributes()) {
      throw new IllegalArgumentException(
          "Option "
              + flag
              + " is "
              + number
              + ", but the data has "
              + header.numAttributes()
              + " attributes. Give an attribute's number, counting from 1, or 0.");
    }
    Attribute attribute = header.attribute(number - 1);
    if (number - 1 == header.classIndex()) {
      throw refusal(flag, attribute, "is the class");
    }
    return attribute;
  }

  /** The attribute that the text gives by its name, by its number, or as first or last. */
  public static Attribute find(String flag, String text, Instances header) {
    Attribute named = header.attribute(text);
    if (named == null && !text.matches("first|last|[1-9][0-9]{0,8}")) {
      throw new IllegalArgumentException(
          "Option "
              + flag
              + " is '"
              + text
              + "', but the data has no such attribute. Give an attribute's name, or its number"
              + " counting from 1.");
    }
    int index =
        named != null
            ? named.index()
            : AttributeRange.select(flag, text, header.numAttributes()).sum();
    if (index == header.classIndex()) {
      throw new IllegalArgumentException(
          "Option "
              + flag
              + " names attribute '"
              + header.classAttribute().name()
              + "', which is the class. Choose another attribute, or another class with -c.");
    }
    return header.attribute(index);
  }

  /** The fault completes "... which". */
  public static IllegalArgumentException refusal(String flag, Attribute attribute, String fault) {
    return new IllegalArgumentException(
        "Option "
            + flag
            + " "
            + (attribute.index() + 1)
            + " names attribute '"
            + attribute.name()
            + "', which "
            + fault
            + ". Choose another, or 0.");
  }
}
