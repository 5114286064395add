package twinsvm.bench;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.Random;
import weka.core.Instances;
import weka.core.converters.ConverterUtils.DataSource;

/** Training and test rows. */
public record Split(Instances train, Instances test) implements Serializable {

  /** Makes the same split in any JVM. A lambda will do, if what it captures is serialisable. */
  public interface Source extends Serializable {
    Split make() throws Exception;
  }

  /** A file's rows, with the class last. */
  public static Instances read(String file) throws Exception {
    Instances data = DataSource.read(file);
    data.setClassIndex(data.numAttributes() - 1);
    return data;
  }

  /** The first rows train, and the rest test. */
  public static Split at(Instances data, int trainingRows) {
    return new Split(
        new Instances(data, 0, trainingRows),
        new Instances(data, trainingRows, data.size() - trainingRows));
  }

  /** A file's first rows train. */
  public static Source inOrder(Path file, int trainingRows) {
    String name = file.toString();
    return () -> at(read(name), trainingRows);
  }

  /** A file, shuffled and cut 70 to 30. */
  public static Source shuffled(Path file) {
    String name = file.toString();
    return () -> {
      Instances data = read(name);
      data.randomize(new Random(1));
      return at(data, data.size() * 7 / 10);
    };
  }

  /** The class value of each test row. */
  public double[] actual() {
    return test.attributeToDoubleArray(test.classIndex());
  }
}
