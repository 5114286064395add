package twinsvm.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerJobEnd;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import twinsvm.testing.Clustered;
import weka.classifiers.Classifier;
import weka.core.Instances;

/** Executors in processes of their own, which share nothing with the driver but what is sent. */
class ExecutorsTest {
  /** Newton's method is under way by then. */
  private static final int JOBS_BEFORE_THE_LOSS = 15;

  @Test
  @Timeout(600)
  void twoProcessesTrainAndOneMayDie() throws Exception {
    // A JVM has one Spark at a time.
    if (SparkSession.getDefaultSession().isDefined()) {
      SparkSession.getDefaultSession().get().stop();
    }
    Instances data = Clustered.table(200, 2, 3);
    String scheme = "LargeScalePinballTwinSVM -K .AutoRBFKernel -landmarks 20 -tolerance 0.01";
    Set<String> used = ConcurrentHashMap.newKeySet();
    AtomicInteger jobs = new AtomicInteger();
    SparkSession spark =
        Tables.builder(TwoExecutors.MASTER)
            .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
            .config("spark.shuffle.io.maxRetries", 0)
            .getOrCreate();
    try {
      spark
          .sparkContext()
          .addSparkListener(
              new SparkListener() {
                @Override
                public void onTaskEnd(SparkListenerTaskEnd end) {
                  used.add(end.taskInfo().executorId());
                }

                @Override
                public void onJobEnd(SparkListenerJobEnd end) {
                  if (jobs.incrementAndGet() == JOBS_BEFORE_THE_LOSS) {
                    TwoExecutors.PROCESSES.get(0).destroyForcibly();
                  }
                }
              });
      Classifier model = Tables.estimator(scheme).fit(Tables.of(spark, data, 2)).classifier();
      Clustered.assertAlike(model, scheme, data);
    } finally {
      spark.stop();
      TwoExecutors.PROCESSES.forEach(Process::destroyForcibly);
    }
    assertThat(used).containsExactlyInAnyOrder("1", "2");
    assertThat(jobs.get()).isGreaterThan(2 * JOBS_BEFORE_THE_LOSS);
  }
}
