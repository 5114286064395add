package twinsvm.bench;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import twinsvm.bridge.Encoding;
import twinsvm.bridge.Internals;
import twinsvm.data.Rows;
import twinsvm.data.Scaling;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;
import weka.core.SparseInstance;

/**
 * LIBSVM, LIBLINEAR, oneDAL and Weka's SVMs on one split, with our encoded numbers and our gamma.
 */
public final class Peers implements AutoCloseable {
  /** The measure that holds the size of a saved model. */
  public static final String MODEL_BYTES = "modelBytes";

  private final Split split;
  private final Rows train;
  private final Rows test;
  private final Path folder = Files.createTempDirectory("twinsvm-peers");

  public Peers(Split split) throws IOException {
    this(split, Scaling.STANDARDISE);
  }

  /** Sparse rows are scaled but not centred, which changes no distance. */
  public Peers(Split split, Scaling scaling) throws IOException {
    this.split = split;
    Encoding encoding = Internals.encoding(split.train(), scaling);
    train = encoding.encode(split.train(), new Workers(0));
    test = encoding.encode(split.test(), new Workers(0));
  }

  /** The gamma that AutoRBFKernel picks. */
  public double gamma() {
    return 1 / train.totalVariance(Vectors.filled(train.size(), 1));
  }

  /** Native LIBSVM with the RBF kernel and C = 1. Later flags override those. */
  public Result libsvm(String... flags) throws Exception {
    List<String> all = new ArrayList<>(List.of("-m", "2000", "-g", String.valueOf(gamma())));
    all.addAll(List.of(flags));
    return run(new NativeProgram("svm", "libsvm-tools"), all);
  }

  /** Native LIBSVM with the RBF kernel, and with the options that its own folds choose. */
  public Forecast tunedLibsvm() throws Exception {
    new NativeProgram("svm", "libsvm-tools").require();
    LibsvmSearch search =
        new LibsvmSearch(
            write("train", train, split.train(), train.size()),
            write("test", test, split.test(), test.size()),
            train.width());
    return split.train().classAttribute().isNominal()
        ? search.classify(split.train().numClasses())
        : search.regress();
  }

  /** oneDAL's SVC with the RBF kernel and C = 1, on all cores: the best of several runs. */
  public Result onedal(boolean floats, int runs) throws Exception {
    PythonPeer.require("sklearnex");
    List<String> lines =
        PythonPeer.run(
            "svc.py",
            writeDense("train.bin", train, split.train()),
            writeDense("test.bin", test, split.test()),
            train.width(),
            gamma(),
            floats ? "float32" : "float64",
            runs);
    double[] training = PythonPeer.numbers(lines.get(0));
    double[] prediction = PythonPeer.numbers(lines.get(1));
    return new Result(
        new Cost(training[0], training[1], Double.NaN),
        new Cost(prediction[0], prediction[1], Double.NaN),
        PythonPeer.numbers(lines.get(3)),
        split.actual(),
        Map.of("measureRowsKept", Double.valueOf(lines.get(2))),
        "");
  }

  /** Native LIBLINEAR with C = 1 and a bias. */
  public Result liblinear(int solver) throws Exception {
    List<String> flags = List.of("-B", "1", "-s", String.valueOf(solver));
    return run(new NativeProgram("liblinear", "liblinear-tools"), flags);
  }

  /** The options that give SMO or SMOreg our RBF kernel on the {@link #encoded} rows. */
  public String wekaRbfOptions() {
    return " -N 2 -K \"weka.classifiers.functions.supportVector.RBFKernel -G " + gamma() + "\"";
  }

  /** The encoded numbers as Weka's instances. */
  public Split encoded() {
    return new Split(instances(train, split.train()), instances(test, split.test()));
  }

  private Result run(NativeProgram program, List<String> flags) throws Exception {
    program.require();
    Path trainFile = write("train", train, split.train(), train.size());
    Path testFile = write("test", test, split.test(), test.size());
    Path model = folder.resolve("model");
    Path tiny = folder.resolve("tiny-model");
    Path out = folder.resolve("out");
    Cost training = program.train(flags, trainFile, model);
    // Runs with no test rows and with a one-row model tell the time that reading takes.
    program.train(flags, write("one", train, split.train(), 1), tiny);
    double reading =
        program.predict(write("none", test, split.test(), 0), model, out)
            + program.predict(testFile, tiny, out);
    double seconds = Math.max(1e-3, program.predict(testFile, model, out) - reading);
    double[] predicted = Files.readAllLines(out).stream().mapToDouble(Double::valueOf).toArray();
    try (Stream<String> lines = Files.lines(model)) {
      double kept =
          lines
              .filter(line -> line.startsWith("total_sv "))
              .mapToDouble(line -> Double.parseDouble(line.substring(9)))
              .sum();
      Cost prediction = new Cost(seconds, seconds, Double.NaN);
      Map<String, Double> measures =
          Map.of("measureRowsKept", kept, MODEL_BYTES, (double) Files.size(model));
      return new Result(training, prediction, predicted, split.actual(), measures, "");
    }
  }

  private Path write(String name, Rows rows, Instances labelled, int count) throws IOException {
    Path file = folder.resolve(name);
    if (!Files.exists(file)) {
      try (BufferedWriter out = Files.newBufferedWriter(file)) {
        for (int i = 0; i < count; i++) {
          StringBuilder line = new StringBuilder().append(labelled.get(i).classValue());
          for (int k = 0; k < rows.values(i).length; k++) {
            // Seven decimals keep a million rows quick to write and to read.
            long digits = Math.round(rows.values(i)[k] * 1e7);
            line.append(' ').append(rows.indices(i)[k] + 1).append(':').append(digits);
            line.append("e-7");
          }
          out.append(line).append('\n');
        }
      }
    }
    return file;
  }

  private Path writeDense(String name, Rows rows, Instances labelled) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(8 * rows.size() * (rows.width() + 1));
    DoubleBuffer numbers = bytes.asDoubleBuffer();
    for (int i = 0; i < rows.size(); i++) {
      double[] row = new double[rows.width() + 1];
      rows.addStored(i, 1, row);
      row[rows.width()] = labelled.get(i).classValue();
      numbers.put(row);
    }
    return Files.write(folder.resolve(name), bytes.array());
  }

  private static Instances instances(Rows rows, Instances labelled) {
    int width = rows.width();
    ArrayList<Attribute> attributes = new ArrayList<>();
    for (int j = 0; j < width; j++) {
      attributes.add(new Attribute("column " + j));
    }
    attributes.add(labelled.classAttribute().copy("class"));
    Instances data = new Instances("encoded", attributes, rows.size());
    data.setClassIndex(width);
    for (int i = 0; i < rows.size(); i++) {
      int stored = rows.values(i).length;
      double[] values = Arrays.copyOf(rows.values(i), stored + 1);
      int[] indices = Arrays.copyOf(rows.indices(i), stored + 1);
      values[stored] = labelled.get(i).classValue();
      indices[stored] = width;
      data.add(
          rows.isDense()
              ? new DenseInstance(1, values)
              : new SparseInstance(1, values, indices, width + 1));
    }
    return data;
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(folder);
  }
}
