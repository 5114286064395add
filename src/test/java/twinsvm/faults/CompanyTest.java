package twinsvm.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static twinsvm.faults.Subject.answers;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import twinsvm.testing.Data;
import weka.classifiers.Classifier;
import weka.classifiers.CostMatrix;
import weka.classifiers.SingleClassifierEnhancer;
import weka.classifiers.meta.AdaBoostM1;
import weka.classifiers.meta.Bagging;
import weka.classifiers.meta.CostSensitiveClassifier;
import weka.classifiers.meta.FilteredClassifier;
import weka.classifiers.misc.InputMappedClassifier;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SerializedObject;
import weka.filters.AllFilter;
import weka.filters.Filter;
import weka.filters.unsupervised.attribute.Reorder;

/** Every scheme inside Weka's wrappers, and beside other threads. */
@Timeout(300)
class CompanyTest {
  private final Instances table = Data.blobs(40, 3, 2, 1);

  static Stream<Subject> classifiers() {
    return Subject.defaults().filter(subject -> subject.isA(Classifier.class));
  }

  /** A Weka filter has a queue of rows, and so belongs to one thread. */
  static Stream<Subject> models() {
    return Subject.all().filter(subject -> !subject.isA(Filter.class));
  }

  @ParameterizedTest
  @MethodSource("classifiers")
  void ensemblesAndCostsLearn(Subject subject) throws Exception {
    Bagging bagging = new Bagging();
    bagging.setNumIterations(3);
    bagging.setNumExecutionSlots(2);
    AdaBoostM1 boosting = new AdaBoostM1();
    boosting.setNumIterations(3);
    CostSensitiveClassifier costs = new CostSensitiveClassifier();
    costs.setCostMatrix(CostMatrix.parseMatlab("[0 2; 1 0]"));
    Instances data = subject.shape(table);
    for (SingleClassifierEnhancer wrapper :
        subject.classifies() ? List.of(bagging, boosting, costs) : List.of(bagging)) {
      wrapper.setClassifier((Classifier) subject.create());
      wrapper.buildClassifier(data);
      int right = 0;
      for (int i = 0; i < data.size(); i++) {
        double prediction = wrapper.classifyInstance(data.get(i));
        // A regressor's target is about five times the class.
        double label = subject.classifies() ? prediction : prediction > 2.8 ? 1 : 0;
        right += label == table.get(i).classValue() ? 1 : 0;
      }
      assertThat(right).as(wrapper.getClass().getSimpleName()).isGreaterThanOrEqualTo(30);
    }
  }

  @ParameterizedTest
  @MethodSource("classifiers")
  void filteringAndMappingChangeNoPrediction(Subject subject) throws Exception {
    Instances data = subject.shape(table);
    double[][] expected = answers(subject.trained(data), data);
    FilteredClassifier filtered = new FilteredClassifier();
    filtered.setFilter(new AllFilter());
    filtered.setClassifier((Classifier) subject.create());
    filtered.setDoNotCheckForModifiedClassAttribute(true);
    filtered.buildClassifier(data);
    // FilteredClassifier gives the scheme a seed of its own.
    Classifier alone = (Classifier) new SerializedObject(filtered.getClassifier()).getObject();
    alone.buildClassifier(data);
    assertThat(answers(filtered, data)).isEqualTo(answers(alone, data));

    assumeFalse(subject.takesBags(), "InputMappedClassifier takes no bags");
    InputMappedClassifier mapped = new InputMappedClassifier();
    mapped.setSuppressMappingReport(true);
    mapped.setClassifier((Classifier) subject.create());
    mapped.buildClassifier(data);
    Reorder reorder = new Reorder();
    reorder.setAttributeIndices("3,1,2,last");
    reorder.setInputFormat(data);
    assertThat(singly(mapped, Filter.useFilter(data, reorder))).isEqualTo(expected);
  }

  @ParameterizedTest
  @MethodSource("models")
  void twoModelsTrainAtOnceAndManyThreadsShareOne(Subject subject) throws Exception {
    List<Instances> sets = List.of(subject.shape(table), subject.shape(Data.blobs(30, 4, 2, 2)));
    List<double[][]> expected = new ArrayList<>();
    for (Instances data : sets) {
      expected.add(answers(subject.trained(data), data));
    }
    List<Object> models = together(2, k -> () -> subject.trained(sets.get(k)));
    // A model fresh from a file has yet to fill its caches.
    Object shared = new SerializedObject(models.get(0)).getObject();
    List<double[][]> answers =
        together(
            6,
            k ->
                () ->
                    k % 2 == 0 && shared instanceof Classifier classifier
                        ? singly(classifier, sets.get(0))
                        : answers(shared, sets.get(0)));
    assertThat(answers).allSatisfy(answer -> assertThat(answer).isEqualTo(expected.get(0)));
    assertThat(answers(models.get(1), sets.get(1))).isEqualTo(expected.get(1));
  }

  private static double[][] singly(Classifier classifier, Instances data) throws Exception {
    List<double[]> answers = new ArrayList<>();
    for (Instance row : data) {
      answers.add(classifier.distributionForInstance(row));
    }
    return answers.toArray(double[][]::new);
  }

  private static <T> List<T> together(int count, IntFunction<Callable<T>> task) throws Exception {
    CyclicBarrier start = new CyclicBarrier(count);
    ExecutorService threads = Executors.newFixedThreadPool(count);
    try {
      List<Callable<T>> tasks =
          IntStream.range(0, count)
              .<Callable<T>>mapToObj(
                  k ->
                      () -> {
                        start.await();
                        return task.apply(k).call();
                      })
              .toList();
      List<T> results = new ArrayList<>();
      for (Future<T> result : threads.invokeAll(tasks)) {
        results.add(result.get());
      }
      return results;
    } finally {
      threads.shutdown();
    }
  }
}
