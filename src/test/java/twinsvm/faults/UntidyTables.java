package twinsvm.faults;

import java.util.Collections;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import twinsvm.bridge.StrictClassifier;
import twinsvm.bridge.options.BaseOption;
import twinsvm.testing.Data;
import weka.classifiers.Classifier;
import weka.classifiers.Evaluation;
import weka.core.Attribute;
import weka.core.Instances;

/** Makes the tables for the tests of untidy rows and columns, and scores models on them. */
final class UntidyTables {
  private UntidyTables() {}

  /** Five normal attributes, and a class that a line through the first two gets 80 % right. */
  static Instances noisy(int size, long seed) {
    Random random = new Random(seed);
    double[][] rows = new double[size][6];
    for (double[] row : rows) {
      for (int a = 0; a < 5; a++) {
        row[a] = random.nextGaussian();
      }
      row[5] = row[0] + row[1] + random.nextGaussian() > 0 ? 0 : 1;
    }
    return Data.of(2, rows);
  }

  /** Each row so many times running. */
  static Instances repeated(Instances data, int times) {
    Instances copies = new Instances(data, 0);
    data.forEach(row -> copies.addAll(Collections.nCopies(times, row)));
    return copies;
  }

  /** The data behind a new first attribute, which is nominal or a string. */
  static Instances withText(Instances data, Attribute attribute, IntFunction<String> value) {
    Instances wider = new Instances(data);
    wider.insertAttributeAt(attribute, 0);
    for (int i = 0; i < wider.size(); i++) {
      wider.get(i).setValue(0, value.apply(i));
    }
    return wider;
  }

  /** The command may leave out "weka.classifiers.". */
  static StrictClassifier trained(String command, Instances data) throws Exception {
    String full = command.startsWith("weka.") ? command : "weka.classifiers." + command;
    StrictClassifier scheme = (StrictClassifier) BaseOption.parse("-W", full);
    scheme.buildClassifier(data);
    return scheme;
  }

  static double accuracy(Classifier model, Instances test) throws Exception {
    Evaluation result = new Evaluation(test);
    result.evaluateModel(model, test);
    return result.pctCorrect() / 100;
  }

  /** The data behind a new first attribute. */
  static Instances withNumbers(Instances data, String name, IntToDoubleFunction value) {
    Instances wider = new Instances(data);
    wider.insertAttributeAt(new Attribute(name), 0);
    for (int i = 0; i < wider.size(); i++) {
      wider.get(i).setValue(0, value.applyAsDouble(i));
    }
    return wider;
  }

  /** The model's text on one line. */
  static String text(Object model) {
    return model.toString().replaceAll("\\s+", " ");
  }
}
