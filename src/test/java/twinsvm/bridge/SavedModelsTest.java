package twinsvm.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static twinsvm.testing.Close.assertClose;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import twinsvm.testing.Data;
import twinsvm.testing.Learner;
import twinsvm.testing.Numeric;
import twinsvm.testing.Schemes;
import twinsvm.testing.Schemes.Setup;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.functions.supportVector.LearnedKernel;
import weka.classifiers.meta.AutoTune;
import weka.classifiers.semisupervised.RobustTransductiveSVM;
import weka.classifiers.svm.MultiTargetSVR;
import weka.classifiers.svm.RobustKernelSVM;
import weka.classifiers.svm.WorstViolatorSVM;
import weka.classifiers.twin.AutoTwinSVM;
import weka.classifiers.twin.TwinBoundedSVM;
import weka.classifiers.twin.TwinParametricSVM;
import weka.classifiers.twin.TwinSVM;
import weka.classifiers.twin.TwinSVR;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SerializationHelper;

/**
 * Models saved by earlier releases still open and predict as they did. Each file holds a model,
 * some rows, its predictions for them and its options. Never rewrite or delete one.
 */
class SavedModelsTest {
  private static final Path FOLDER = Path.of("src/test/resources/models");

  @BeforeAll
  static void everySchemeHasASavedModel() throws Exception {
    for (Setup setup : Schemes.classifiers().toList()) {
      String name = setup.type().getSimpleName() + (setup.options().isEmpty() ? "" : "-rbf");
      requireSaved(name, setup, Data.mixed(16, 1));
    }
    for (Class<? extends KernelRegressor> type : Schemes.ofType(KernelRegressor.class)) {
      requireBothKernels(type, Numeric.mixed(16, 1));
    }
    for (Class<? extends BagClassifier> type : Schemes.ofType(BagClassifier.class)) {
      requireBothKernels(type, new Instances(Data.reference("data/bags-train.arff"), 0, 12));
    }
    Instances partly = Data.mixed(24, 1);
    partly.stream().skip(10).forEach(Instance::setClassMissing);
    for (Learner learner : Learner.withoutPlanes().toList()) {
      requireSaved(
          learner.toString(),
          learner.create(learner.takes("-iterations") ? "-iterations 3" : ""),
          partly);
    }
    for (Class<? extends Tuner> type : Schemes.ofType(Tuner.class)) {
      requireSaved(type.getSimpleName(), Schemes.create(type, "-budget 11"), Data.mixed(16, 1));
    }
  }

  /** Models with the classes that only some options or data bring in. See SavedClassesTest. */
  @BeforeAll
  static void everySpecialCaseHasASavedModel() throws Exception {
    requireSaved("tuned-regressor", Schemes.create(AutoTwinSVM.class, ""), Numeric.mixed(16, 1));
    requireSaved(
        "ranked-attributes", Schemes.create(AutoTwinSVM.class, "-budget 5"), Data.mixed(16, 1));
    Instances messages = Data.mixed(16, 1);
    messages.insertAttributeAt(new Attribute("message", true), 0);
    messages.forEach(
        row ->
            row.setValue(
                0, "this row is of " + row.stringValue(row.classIndex()) + " at " + row.value(1)));
    requireSaved("words", new Setup(TwinSVM.class, "-text 1 -exclude 2"), messages);
    requireSaved(
        "string-kernel", new Setup(TwinSVM.class, "-K \".StringKernel -ssl 1\""), messages);
    String matrix = "-K \".PrecomputedKernelMatrixKernel -M src/test/resources/kernel.matrix\"";
    double[][] numbered = {{0, 0}, {1, 0}, {2, 1}, {3, 1}};
    requireSaved("precomputed", new Setup(TwinSVM.class, matrix), Data.of(2, numbered));
    String foreign = "-space \"M: 2, 4\" -W weka.classifiers.trees.J48";
    requireSaved("tuned-foreign", Schemes.create(AutoTune.class, foreign), Data.mixed(16, 1));
    KernelScheme chains = Schemes.create(MultiTargetSVR.class, "-targets 4-5 -chain random");
    requireSaved("three-targets", chains, Numeric.chained(12, 3, 1));
    requireSaved(
        "twin-sgd",
        new Setup(TwinBoundedSVM.class, "-solver sgd -iterations 500 -c3 8 -c4 8"),
        Data.mixed(16, 1));
    requireSaved(
        "low-density",
        new Setup(RobustTransductiveSVM.class, "-rho 10 -delta 0.2"),
        Data.mixed(16, 1));
    String cells = "-cell-size 10 -K .AutoRBFKernel";
    requireSaved("cells", new Setup(TwinSVM.class, cells), Data.blobs(15, 3, 3, 1));
    requireSaved("cells-regressor", Schemes.create(TwinSVR.class, cells), Numeric.mixed(16, 1));
    requireSaved(
        "learned-kernel", new Setup(TwinSVM.class, "-K .LearnedKernel"), Data.mixed(24, 1));
    String smo =
        "-budget 2 -space \"C: 1, 2\" -W weka.classifiers.functions.SMO -- -K "
            + LearnedKernel.class.getName();
    requireSaved(
        "tuned-foreign-learned", Schemes.create(AutoTune.class, smo), Data.blobs(24, 2, 2, 1));
    requireSaved("raw-distance", new Setup(TwinSVM.class, "-distance raw"), Data.mixed(16, 1));
    requireSaved("three-classes-votes", new WorstViolatorSVM(), Data.blobs(15, 3, 3, 1));
    Setup polynomial =
        new Setup(TwinSVM.class, "-multiclass one-vs-rest -K \".PolyKernel -E 2 -L\"");
    requireSaved("three-classes-polynomial", polynomial, Data.blobs(15, 3, 3, 1));
    requireSaved("three-classes-puk", new Setup(TwinSVM.class, "-K .Puk"), Data.blobs(15, 3, 3, 1));
    Setup largestScore = new Setup(RobustKernelSVM.class, "-multiclass one-vs-rest");
    requireSaved("three-classes-largest-score", largestScore, Data.blobs(15, 3, 3, 1));
    // Classes with the same mean collapse both planes, and the larger class is predicted.
    double[][] sameMean = {{-1, 1, 0}, {1, -1, 0}, {2, 2, 0}, {-2, -2, 0}, {1, 2, 1}, {-1, -2, 1}};
    requireSaved("larger-class", new TwinParametricSVM(), Data.of(2, sameMean));
  }

  private static void requireBothKernels(Class<? extends KernelScheme> type, Instances data)
      throws Exception {
    if (!new Learner(type, "").takes("-K")) {
      requireSaved(type.getSimpleName(), Schemes.create(type, ""), data);
      return;
    }
    requireSaved(type.getSimpleName(), Schemes.create(type, "-K .PolyKernel"), data);
    requireSaved(type.getSimpleName() + "-rbf", Schemes.create(type, Schemes.RBF), data);
  }

  private static void requireSaved(String name, Setup setup, Instances data) throws Exception {
    requireSaved(name, setup.create(""), data);
  }

  private static void requireSaved(String name, StrictClassifier model, Instances data)
      throws Exception {
    Path file = FOLDER.resolve("format-" + Fitted.FORMAT).resolve(name + ".model");
    if (Schemes.UPDATE && !Files.exists(file)) {
      model.buildClassifier(data);
      Files.createDirectories(file.getParent());
      Object[] contents = {model, data, model.distributionsForInstances(data), model.getOptions()};
      SerializationHelper.writeAll(file.toString(), contents);
    }
    assertThat(file).as("Run with -Dtwinsvm.update=true and commit the new file").exists();
  }

  static List<Path> files() throws IOException {
    try (Stream<Path> all = Files.walk(FOLDER)) {
      return all.filter(Files::isRegularFile).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("files")
  void opensWhole(Path file) throws Exception {
    Object[] contents = SerializationHelper.readAll(file.toString());
    AbstractClassifier model = (AbstractClassifier) contents[0];
    assertClose(
        (double[][]) contents[2], model.distributionsForInstances((Instances) contents[1]), 1e-9);
    assertThat(model.getOptions()).containsSubsequence((String[]) contents[3]);
    assertThat(model.toString()).doesNotContain("no model");
    model.buildClassifier((Instances) contents[1]);
  }

  @Test
  void aLaterFormatIsRefusedInWords() throws Exception {
    KernelScheme scheme = Schemes.train(TwinSVM.class, "", Data.blobs(8, 2, 2, 1));
    Fitted now = scheme.fitted();
    assertThatThrownBy(() -> new Fitted(Fitted.FORMAT + 1, now.encoding(), "", 0, now.report()))
        .hasMessageContaining("Update the package");
  }
}
