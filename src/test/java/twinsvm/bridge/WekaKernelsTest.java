package twinsvm.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static twinsvm.testing.Close.assertClose;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import twinsvm.testing.Data;
import twinsvm.testing.Numeric;
import twinsvm.testing.Schemes;
import weka.classifiers.functions.SMO;
import weka.classifiers.meta.AutoTune;
import weka.classifiers.svm.PinballSVM;
import weka.classifiers.twin.TwinSVM;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SerializedObject;
import weka.core.Utils;
import weka.core.matrix.Matrix;
import weka.filters.Filter;

/** Each of Weka's kernels gives in our schemes what it gives in SMO. */
class WekaKernelsTest {
  private static final String FOLDER = "weka.classifiers.functions.supportVector.";
  private static final int ROWS = 24;

  @TempDir Path folder;

  /** SMO's score, which it otherwise keeps to itself. */
  private static final class ScoringSmo extends SMO {
    private static final long serialVersionUID = 1;

    double score(Instance given) throws Exception {
      Instance row = given;
      for (Filter filter : Arrays.asList(m_Missing, m_NominalToBinary)) {
        if (filter != null) {
          filter.input(row);
          row = filter.output();
        }
      }
      return -m_classifiers[0][1].SVMOutput(-1, row);
    }
  }

  private static String option(String kernel) {
    return " -K \"" + Utils.backQuoteChars(FOLDER + kernel) + "\"";
  }

  /** Trains on the first two thirds. At a lower cost the optimal bias need not be unique. */
  private static void assertScoresAsSmo(String kernel, Instances data) throws Exception {
    Instances train = new Instances(data, 0, data.size() * 2 / 3);
    ScoringSmo smo = new ScoringSmo();
    smo.setOptions(Utils.splitOptions("-C 10 -N 2 -L 1e-7" + option(kernel)));
    smo.buildClassifier(train);
    PinballSVM ours = Schemes.train(PinballSVM.class, "-C 10 -tau 0 -N 2" + option(kernel), train);
    for (Instance row : data) {
      assertClose(new double[] {smo.score(row)}, ours.decisionValues(row), 1e-3);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "PolyKernel",
        "PolyKernel -E 2 -L",
        "NormalizedPolyKernel",
        "NormalizedPolyKernel -E 3 -L",
        "RBFKernel -G 0.1",
        "Puk -S 3"
      })
  void aKernelOnNumbers(String kernel) throws Exception {
    assertScoresAsSmo(kernel, Data.mixed(45, 1));
    assertScoresAsSmo(kernel, Data.sparse(Data.mixed(45, 2)));
  }

  /** Words whose letters depend on the class. The last one is the longest by far. */
  private static Instances words() {
    Instances data = Data.header(0, 2);
    data.insertAttributeAt(new Attribute("word", true), 0);
    Random random = new Random(1);
    for (int i = 0; i < ROWS; i++) {
      StringBuilder word = new StringBuilder();
      random
          .ints(i == ROWS - 1 ? 30 : 6 + i % 3, i % 2, 3 + i % 2)
          .forEach(letter -> word.append("aΩ c".charAt(letter)));
      double text = data.attribute(0).addStringValue(word.toString());
      data.add(new DenseInstance(1, new double[] {text, i % 2}));
    }
    return data;
  }

  @ParameterizedTest
  @ValueSource(strings = {"StringKernel -ssl 2", "StringKernel -N -P 1 -ssl 2 -ssl-max 4"})
  void aKernelOnStrings(String kernel) throws Exception {
    assertScoresAsSmo(kernel, words());
  }

  @Test
  void aStringKernelCanBeTunedAndRefusesWhatItCannotRead() throws Exception {
    String base = "-budget 5 -folds 2 -W weka.classifiers.twin.TwinSVM --" + option("StringKernel");
    AutoTune tuner = Schemes.create(AutoTune.class, base);
    Instances data = words();
    tuner.buildClassifier(data);
    assertThat(tuner.toString()).contains("reads attribute 'word' alone");
    data.get(0).setValue(0, "a".repeat(20_001));
    assertThatThrownBy(() -> tuner.classifyInstance(data.get(0)))
        .hasMessageContainingAll("'word'", "20001 characters");
  }

  /** The rows as labels, in the given order. Their RBF kernel goes to a file. */
  private Instances indexed(Instances source, IntUnaryOperator label) throws Exception {
    Matrix matrix = new Matrix(ROWS, ROWS);
    List<String> labels = IntStream.range(0, ROWS).mapToObj(i -> "row" + i).toList();
    List<Attribute> columns =
        List.of(new Attribute("id", labels), source.classAttribute().copy("class"));
    Instances data = new Instances("indexed", new ArrayList<>(columns), 0);
    data.setClassIndex(1);
    for (int i = 0; i < ROWS; i++) {
      data.add(
          new DenseInstance(1, new double[] {label.applyAsInt(i), source.get(i).classValue()}));
      for (int j = 0; j < ROWS; j++) {
        double distance = source.get(i).value(0) - source.get(j).value(0);
        matrix.set(label.applyAsInt(i), label.applyAsInt(j), Math.exp(-distance * distance));
      }
    }
    matrix.write(Files.newBufferedWriter(folder.resolve("kernel.matrix")));
    return data;
  }

  private String precomputed() {
    return "PrecomputedKernelMatrixKernel -M "
        + Utils.joinOptions(new String[] {folder.resolve("kernel.matrix").toString()});
  }

  @Test
  void aPrecomputedKernelWhoseFileTheModelOutlives() throws Exception {
    Instances data = indexed(Data.blobs(ROWS, 2, 2, 1), i -> i);
    assertScoresAsSmo(precomputed(), data);
    assertScoresAsSmo(precomputed(), Data.sparse(data));
    TwinSVM model = Schemes.train(TwinSVM.class, option(precomputed()), data);
    double[][] before = Schemes.values(model, data);
    Files.delete(folder.resolve("kernel.matrix"));
    assertThat(Schemes.values((TwinSVM) new SerializedObject(model).getObject(), data))
        .isEqualTo(before);
    assertThatThrownBy(() -> model.buildClassifier(data)).hasMessageContaining("no such file");
    Files.writeString(folder.resolve("kernel.matrix"), "2 2\n1 0\n0 1\n");
    assertThatThrownBy(() -> model.buildClassifier(data)).hasMessageContaining("is 2 by 2");
    Files.writeString(folder.resolve("kernel.matrix"), "2 2\n1 0\n");
    assertThatThrownBy(() -> model.buildClassifier(data)).hasMessageContaining("cannot read");
  }

  static Stream<Class<? extends KernelScheme>> schemesOnRows() {
    return Schemes.ofType(KernelScheme.class).stream()
        .filter(type -> !BagClassifier.class.isAssignableFrom(type))
        .filter(type -> List.of(Schemes.create(type, "").getOptions()).contains("-K"));
  }

  /** A method that looked at the indices themselves would learn from their order. */
  @ParameterizedTest
  @MethodSource("schemesOnRows")
  void aSchemeSeesRowsThroughTheKernelAloneOrSaysOtherwise(Class<? extends KernelScheme> type)
      throws Exception {
    boolean numbers = KernelRegressor.class.isAssignableFrom(type);
    Instances source = numbers ? Numeric.chained(ROWS, 1, 1) : Data.imbalanced(ROWS, 0.4, 1);
    if (SemiSupervisedClassifier.class.isAssignableFrom(type)) {
      IntStream.range(0, ROWS / 3).forEach(i -> source.get(3 * i).setClassMissing());
    }
    List<double[][]> predictions = new ArrayList<>();
    for (int step : new int[] {1, 7}) {
      Instances data = indexed(source, i -> i * step % ROWS);
      KernelScheme scheme;
      try {
        scheme = Schemes.create(type, option(precomputed()));
        scheme.buildClassifier(data);
      } catch (IllegalArgumentException refusal) {
        assertThat(refusal).hasMessageContaining("-K");
        return;
      }
      if (scheme.toString().contains("measures distances between the rows' attributes")) {
        return;
      }
      predictions.add(scheme.distributionsForInstances(data));
    }
    assertClose(predictions.get(0), predictions.get(1), 1e-6);
  }
}
