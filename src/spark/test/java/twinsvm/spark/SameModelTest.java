package twinsvm.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static twinsvm.testing.Clustered.assertAlike;
import static twinsvm.testing.Clustered.decisionValues;

import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.TaskContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import twinsvm.testing.Clustered;
import weka.classifiers.Classifier;
import weka.classifiers.functions.supportVector.RBFKernel;
import weka.core.Instance;
import weka.core.Instances;

/**
 * Spark gives the model of a single machine. Both take the same steps, so a rough tolerance tests
 * as much as a tight one, in fewer passes. DistributedTrainingTest has every scheme with every
 * kernel.
 */
class SameModelTest {
  private static final String ROUGH = " -tolerance 0.02";

  /** A kernel that fails at one evaluation, which is in the middle of some task. */
  public static final class Flaky extends RBFKernel {
    private static final long serialVersionUID = 1;
    static final AtomicInteger CALLS_LEFT = new AtomicInteger(-1);

    @Override
    public double eval(int first, int second, Instance row) throws Exception {
      if (TaskContext.get() != null && CALLS_LEFT.decrementAndGet() == 0) {
        throw new IllegalStateException("A passing fault");
      }
      return super.eval(first, second, row);
    }
  }

  @AfterEach
  void nothingStaysOnTheCluster() {
    assertThat(ExecutorCache.isEmpty()).isTrue();
    assertThat(Tables.local().sparkContext().getPersistentRDDs().size()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "1, 2, LargeScalePinballTwinSVM -K .AutoRBFKernel -landmarks 20",
    "8, 2, LargeScalePinballTwinSVM -K .AutoRBFKernel -landmarks 20",
    "3, 2, LargeScalePinballTwinSVM -K .AutoRBFKernel -cell-size 80",
    "3, 0, TwinSVR -K .AutoRBFKernel -cell-size 80",
    "1, 2, TwinSVM",
    "8, 2, TwinBoundedSVM -N 0",
    "1, 2, PinballTwinSVM -K .AutoRBFKernel -landmarks 20",
    "1, 2, GeneralizedPinballTwinSVM",
    "1, 3, LeastSquaresTwinSVM -multiclass one-vs-rest -K .AutoRBFKernel -landmarks 20",
    "8, 2, LargeScaleFuzzyTwinSVM -K .AutoRBFKernel -landmarks 20",
    "8, 0, TwinSVR -K .AutoRBFKernel -landmarks 20"
  })
  void decisionValuesMatch(int partitions, int classes, String scheme) throws Exception {
    Instances data = Clustered.table(200, classes, 1);
    assertAlike(fit(scheme + ROUGH, data, partitions), scheme + ROUGH, data);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-landmarks 10", "-landmarks 10 -cell-size 100"})
  void aTaskThatFailsOnceLeavesTheModelAsItWas(String basis) throws Exception {
    Instances data = Clustered.table(200, 2, 2);
    String scheme = "TwinBoundedSVM " + basis + " -K " + Flaky.class.getName() + ROUGH;
    Classifier calm = fit(scheme, data, 3);
    Flaky.CALLS_LEFT.set(500);
    Classifier shaken = fit(scheme, data, 3);
    assertThat(Flaky.CALLS_LEFT.get()).isNegative();
    for (Instance row : data) {
      assertThat(decisionValues(shaken, row)).containsExactly(decisionValues(calm, row));
    }
  }

  private static Classifier fit(String scheme, Instances data, int partitions) {
    Dataset<Row> table = Tables.of(Tables.local(), data, partitions);
    return Tables.estimator(scheme).fit(table).classifier();
  }
}
