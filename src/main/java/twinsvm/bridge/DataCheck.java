package twinsvm.bridge;

import weka.core.Attribute;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.Instances;
import weka.core.UnassignedClassException;
import weka.core.UnsupportedAttributeTypeException;
import weka.core.WekaException;

/** Weka's test of a scheme's capabilities, with a remedy added to its refusals. */
final class DataCheck {
  private DataCheck() {}

  static void require(Capabilities capabilities, Instances data) throws Exception {
    try {
      capabilities.testWithFail(data);
    } catch (UnsupportedAttributeTypeException e) {
      throw (UnsupportedAttributeTypeException)
          new UnsupportedAttributeTypeException(e.getMessage() + remedy(capabilities, data))
              .initCause(e);
    } catch (UnassignedClassException e) {
      throw (UnassignedClassException)
          new UnassignedClassException(e.getMessage() + " Choose one, as with -c last.")
              .initCause(e);
    } catch (WekaException e) {
      if (!String.valueOf(e.getMessage()).contains("WeightedInstancesHandler")) {
        throw e;
      }
      throw new WekaException(
          e.getMessage()
              + " Resample by weight with .WeightedInstancesHandlerWrapper -W and the scheme, or"
              + " choose a scheme that accepts weights.",
          e);
    }
  }

  private static String remedy(Capabilities capabilities, Instances data) {
    for (int a = 0; a < data.numAttributes(); a++) {
      Attribute attribute = data.attribute(a);
      String start = " Attribute '" + attribute.name() + "' ";
      if (attribute.isString() && !capabilities.handles(Capability.STRING_ATTRIBUTES)) {
        return start + "holds text. Remove it, or apply StringToWordVector or StringToNominal.";
      }
      if (a == data.classIndex()
          && attribute.isNumeric()
          && !capabilities.handles(Capability.NUMERIC_CLASS)) {
        return start + "is the class. Choose another, or apply NumericToNominal to it.";
      }
      if (a == data.classIndex()
          && attribute.isNominal()
          && capabilities.handles(Capability.NUMERIC_CLASS)
          && !capabilities.handles(Capability.BINARY_CLASS)) {
        return start + "is the class, and is nominal. Choose a numeric one, or use a classifier.";
      }
    }
    return "";
  }
}
