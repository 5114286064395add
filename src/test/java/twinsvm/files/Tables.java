package twinsvm.files;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;
import weka.core.converters.DelimitedTextLoader;

/** Loads tables from text, and spells out what was read. */
final class Tables {
  private Tables() {}

  static DelimitedTextLoader loader(byte[] bytes, String options) throws Exception {
    DelimitedTextLoader loader = new DelimitedTextLoader();
    loader.setOptions(Utils.splitOptions(options));
    loader.setSource(new ByteArrayInputStream(bytes));
    return loader;
  }

  static DelimitedTextLoader loader(String text, String options) throws Exception {
    return loader(text.getBytes(StandardCharsets.UTF_8), options);
  }

  /** The attributes with their types, and then each row, with numbers to the last bit. */
  static List<String> contents(Instances data) {
    List<String> lines = new ArrayList<>();
    for (int a = 0; a < data.numAttributes(); a++) {
      lines.add(data.attribute(a).toString());
    }
    for (Instance row : data) {
      List<String> cells = new ArrayList<>();
      for (int a = 0; a < data.numAttributes(); a++) {
        boolean number = data.attribute(a).type() == Attribute.NUMERIC;
        cells.add(row.isMissing(a) ? "?" : number ? "" + row.value(a) : row.stringValue(a));
      }
      lines.add(String.join("|", cells));
    }
    return lines;
  }
}
