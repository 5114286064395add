package twinsvm.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import twinsvm.bridge.KernelClassifier;
import twinsvm.math.Limits;
import twinsvm.testing.Data;
import twinsvm.testing.Schemes;
import weka.classifiers.UpdateableClassifier;
import weka.classifiers.twin.LeastSquaresTwinSVM;
import weka.classifiers.twin.TwinBoundedSVM;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;

/** Past a limit, data is refused at once and in words. */
@Timeout(120)
class LimitsTest {

  @Test
  void tooManyClasses() {
    Instances data = Data.header(1, Limits.CLASSES + 1);
    data.add(new DenseInstance(1, new double[2]));
    for (Subject subject : Subject.defaults().filter(Subject::classifies).toList()) {
      assertRefused(subject, subject.shape(data), "10001 labels, and the limit is 10000");
    }
  }

  @Test
  void tooManyPairsOfClasses() {
    Instances data = Data.blobs(Limits.PAIRED_CLASSES + 1, 2, Limits.PAIRED_CLASSES + 1, 1);
    Subject.defaults()
        .filter(
            subject ->
                subject.isA(KernelClassifier.class) && !subject.isA(UpdateableClassifier.class))
        .map(subject -> subject.with("multiclass", "one-vs-one"))
        .forEach(subject -> assertRefused(subject, data, "-multiclass one-vs-rest"));
  }

  @Test
  void manyClassesArePredictedInBlocks() throws Exception {
    Instances data = Data.blobs(720, 2, 90, 1);
    KernelClassifier scheme = Schemes.train(LeastSquaresTwinSVM.class, "", data);
    double[][] batch = scheme.distributionsForInstances(data);
    for (int i = 0; i < data.size(); i += 90) {
      assertThat(batch[i]).isEqualTo(scheme.distributionForInstance(data.get(i)));
    }
  }

  @Test
  void tooManyColumns() {
    Attribute wide = new Attribute("a", IntStream.range(0, 10_000).mapToObj(k -> "v" + k).toList());
    ArrayList<Attribute> attributes = new ArrayList<>();
    IntStream.rangeClosed(0, Limits.COLUMNS / 10_000)
        .forEach(a -> attributes.add(wide.copy("a" + a)));
    attributes.add(new Attribute("class", List.of("p", "q")));
    Instances data = new Instances("wide", attributes, 1);
    data.setClassIndex(attributes.size() - 1);
    data.add(new DenseInstance(1, new double[attributes.size()]));
    Subject.defaults()
        .forEach(subject -> assertRefused(subject, subject.shape(data), "10010000 columns"));
  }

  @Test
  void tooLargeABasis() {
    Subject subject = new Subject(TwinBoundedSVM.class, "-landmarks 0" + Schemes.RBF);
    assertRefused(
        subject, Data.blobs(Limits.BASIS_ROWS + 1, 1, 2, 1), "limit is 40000. Lower -landmarks");
  }

  @Test
  void theManualStatesEachLimit() throws Exception {
    String page = Files.readString(Path.of("doc/limits.md"));
    for (var limit : Limits.class.getFields()) {
      assertThat(page).contains(String.format(Locale.ROOT, "| %,d |", limit.getInt(null)));
    }
  }

  private static void assertRefused(Subject subject, Instances data, String cause) {
    assertThatThrownBy(() -> subject.trained(data), subject.toString()).hasMessageContaining(cause);
  }
}
