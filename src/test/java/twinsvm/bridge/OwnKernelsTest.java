package twinsvm.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import twinsvm.testing.Data;
import twinsvm.testing.Numeric;
import twinsvm.testing.Schemes;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.classifiers.Evaluation;
import weka.classifiers.functions.GaussianProcesses;
import weka.classifiers.functions.SMO;
import weka.classifiers.functions.SMOreg;
import weka.classifiers.functions.supportVector.Kernel;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;
import weka.filters.Filter;
import weka.filters.unsupervised.attribute.KernelFilter;

/** Every kernel of the package works in each of Weka's schemes that takes one. */
@ParameterizedClass
@MethodSource("kernels")
class OwnKernelsTest {
  private final Class<? extends Kernel> type;

  OwnKernelsTest(Class<? extends Kernel> type) {
    this.type = type;
  }

  static Stream<Class<? extends Kernel>> kernels() {
    return Schemes.CLASSES.stream()
        .filter(type -> Kernel.class.isAssignableFrom(type))
        .filter(type -> !Modifier.isAbstract(type.getModifiers()))
        .map(type -> type.asSubclass(Kernel.class));
  }

  private Evaluation evaluated(Class<? extends AbstractClassifier> scheme, Instances data)
      throws Exception {
    Classifier model = Schemes.create(scheme, "-K " + type.getName());
    model.buildClassifier(data);
    assertThat(model.toString()).isNotBlank();
    Evaluation evaluation = new Evaluation(data);
    evaluation.evaluateModel(model, data);
    return evaluation;
  }

  @Test
  void inSmo() throws Exception {
    Instances mixed = Data.mixed(40, 1);
    for (Instances data : List.of(mixed, Data.sparse(mixed), Data.blobs(45, 3, 3, 1))) {
      assertThat(evaluated(SMO.class, data).pctCorrect()).isGreaterThan(80);
    }
  }

  @Test
  void inSmoregAndGaussianProcesses() throws Exception {
    Instances data = Numeric.mixed(40, 1);
    assertThat(evaluated(SMOreg.class, data).rootRelativeSquaredError()).isLessThan(80);
    assertThat(evaluated(GaussianProcesses.class, data).rootRelativeSquaredError()).isLessThan(80);
    GaussianProcesses process = Schemes.create(GaussianProcesses.class, "-K " + type.getName());
    process.buildClassifier(data);
    assertThat(process.getStandardDeviation(data.get(0))).isPositive().isFinite();
  }

  @Test
  void inKernelFilter() throws Exception {
    Instances data = Data.blobs(12, 3, 2, 1);
    Filter filter = Schemes.create(KernelFilter.class, "-K " + type.getName());
    filter.setInputFormat(data);
    Instances output = Filter.useFilter(data, filter);
    assertThat(output)
        .allMatch(row -> Arrays.stream(row.toDoubleArray()).allMatch(Double::isFinite));
    assertThat(Utils.variance(output.attributeToDoubleArray(0))).isPositive();
  }

  @Test
  void everyFormOfEvalAgreesEvenAfterClean() throws Exception {
    Instances data = Data.blobs(6, 2, 2, 1);
    Kernel kernel = Schemes.create(type, "");
    kernel.buildKernel(data);
    Instance row = data.get(1);
    double between = kernel.eval(1, 2, row);
    double itself = kernel.eval(1, 1, row);
    kernel.clean();
    assertThat(kernel.eval(-1, 2, row)).isCloseTo(between, within(1e-9));
    assertThat(kernel.eval(-1, 1, row)).isCloseTo(itself, within(1e-9));
    assertThat(kernel.eval(-1, -1, row)).isCloseTo(itself, within(1e-9));
  }
}
