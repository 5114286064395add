package twinsvm.bench;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import weka.core.Instances;

/** The gradient boosting libraries, at their defaults and on all cores. */
public enum Boosting {
  CATBOOST,
  LIGHTGBM;

  /** The class must be the last attribute. */
  public Forecast on(Split split) throws IOException, InterruptedException {
    String module = name().toLowerCase(Locale.ROOT);
    PythonPeer.require(module, "pandas");
    Instances data = split.train();
    boolean nominal = data.classAttribute().isNominal();
    String kinds =
        Collections.list(data.enumerateAttributes()).stream()
            .map(attribute -> attribute.isNominal() ? "c" : "n")
            .collect(Collectors.joining());
    Path train = write(data);
    Path test = write(split.test());
    try {
      List<String> lines =
          PythonPeer.run(
              "boosting.py", module, train, test, nominal ? data.numClasses() : 0, kinds);
      return Forecast.of(
          Double.parseDouble(lines.get(0)),
          lines.stream().skip(1).map(PythonPeer::numbers).toArray(double[][]::new),
          nominal);
    } finally {
      Files.delete(train);
      Files.delete(test);
    }
  }

  private static Path write(Instances data) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * data.size() * data.numAttributes());
    DoubleBuffer numbers = bytes.asDoubleBuffer();
    data.forEach(row -> numbers.put(row.toDoubleArray()));
    return Files.write(Files.createTempFile("twinsvm-rows", ".bin"), bytes.array());
  }
}
