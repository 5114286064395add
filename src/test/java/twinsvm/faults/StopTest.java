package twinsvm.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import twinsvm.bridge.report.CommandLine.Action;
import twinsvm.math.Workers;
import twinsvm.testing.Data;
import weka.attributeSelection.ASEvaluation;
import weka.core.Instances;
import weka.core.OptionHandler;

/** Stop at points all through training and prediction. SmallHeapTest times it on large data. */
@Timeout(300)
class StopTest {
  private static final double[] SHARES_OF_THE_WORK = {0.1, 0.5, 0.8, 0.97};

  static Stream<Subject> subjects() {
    return Subject.all().map(subject -> subject.with("num-slots", "3"));
  }

  @ParameterizedTest
  @MethodSource("subjects")
  void stopEndsTheWorkAndTheSchemeTrainsAgain(Subject subject) throws Exception {
    Instances data = subject.shape(Data.blobs(30, 3, 2, 1));
    OptionHandler scheme = subject.create();
    Action training = () -> Subject.train(scheme, data);
    long questions = questionsOf(training);
    double[][] expected = Subject.answers(scheme, data);
    for (double share : SHARES_OF_THE_WORK) {
      assertStops(training, 1 + (long) (share * (questions - 1)));
    }
    training.run();
    if (!subject.isA(ASEvaluation.class)) {
      Action prediction = () -> Subject.answers(scheme, data);
      // The first prediction also fills caches.
      prediction.run();
      assertStops(prediction, 1 + questionsOf(prediction) / 2);
    }
    assertThat(Subject.answers(scheme, data)).isEqualTo(expected);
    assertThat(Watched.anyWorkerIsBusy()).isFalse();
  }

  /** Java clears a thread's interrupt while it waits, which must not hide it from the workers. */
  @Test
  void stopReachesAWorkerWhileTheCallerWaitsForIt() throws Exception {
    CountDownLatch started = new CountDownLatch(1);
    AtomicBoolean unheard = new AtomicBoolean();
    Watched caller =
        Watched.run(
            () -> {
              Thread owner = Thread.currentThread();
              Workers workers = new Workers(2);
              workers.forEach(
                  2,
                  task -> {
                    if (Thread.currentThread() == owner) {
                      while (started.getCount() > 0) {
                        Thread.yield();
                      }
                      return;
                    }
                    started.countDown();
                    while (owner.getState() != Thread.State.WAITING) {
                      Thread.yield();
                    }
                    owner.interrupt();
                    for (int pause = 0; pause < 50; pause++) {
                      LockSupport.parkNanos(200_000_000);
                      workers.checkStop();
                    }
                    unheard.set(true);
                  });
            });
    assertThat(unheard).isFalse();
    assertThat(caller.failure()).isInstanceOf(CancellationException.class);
  }

  private static long questionsOf(Action work) throws Exception {
    Watched whole = Watched.run(work);
    assertThat(whole.failure()).isNull();
    assertThat(whole.questions()).isPositive();
    return whole.questions();
  }

  private static void assertStops(Action work, long question) throws Exception {
    Watched stopped = Watched.run(work, question, Double.POSITIVE_INFINITY);
    assertThat(stopped.failure())
        .as("Stop at question " + question)
        .isInstanceOf(InterruptedException.class);
  }
}
