package twinsvm.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import twinsvm.data.Pass;
import twinsvm.data.Shards;
import twinsvm.data.Shards.Kept;
import twinsvm.data.Shards.Session;

/** The sums and states that Spark supplies. */
class SparkShardsTest {
  private static final AtomicInteger FAILURES = new AtomicInteger();

  private record Counter(double[] value, long bytes) implements Shards.State {
    @Override
    public double[][] arrays() {
      return new double[][] {value};
    }
  }

  /** Shards from the given one on claim to be too large for memory. */
  @ParameterizedTest
  @ValueSource(ints = {1, 3, 7})
  void anUpdateThatFailsHalfwayIsAppliedOnce(int firstOnDisk) {
    FAILURES.set(0);
    try (Kept<Integer> shards = oneTo(6, 2);
        Session<Counter> session =
            shards.open(k -> new Counter(new double[] {k}, k < firstOnDisk ? 1 : Long.MAX_VALUE))) {
      assertThat(session.update(times(2, false))).containsExactly(42);
      assertThat(session.update(times(3, true))).containsExactly(126);
      assertThat(session.run(Pass.sum(counter -> counter.value.clone()))).containsExactly(126);
      assertThat(session.update(times(5, false))).containsExactly(630);
    }
    assertThat(FAILURES.get()).isEqualTo(2);
  }

  @Test
  void manyPartitionsAreSummedUpATree() {
    try (Kept<Integer> shards = oneTo(18, 20)) {
      assertThat(shards.run(Pass.sum(k -> new double[] {k, 1}))).containsExactly(171, 18);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 40})
  void theOrderOfArrivalChangesNoSum(int partitions) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, partitions).boxed().toList());
    String inOrder = brackets(order);
    Collections.shuffle(order, new Random(1));
    assertThat(brackets(order)).isEqualTo(inOrder);
    assertThat(inOrder.split("\\+")).hasSize(partitions);
  }

  private static String brackets(List<Integer> arrivals) {
    Pass.Fold<String, String> add = (a, b) -> "(" + a + "+" + b + ")";
    Partials<String> all = new Partials<>(arrivals.size());
    arrivals.forEach(p -> all.plus(new Partials<String>(arrivals.size()).with(p, "p" + p), add));
    return all.total("", add);
  }

  private static Pass<Counter, double[]> times(int factor, boolean failsFirst) {
    return Pass.sum(
        counter -> {
          counter.value[0] *= factor;
          if (failsFirst && TaskContext.get().attemptNumber() == 0) {
            throw new IllegalStateException("Fault " + FAILURES.incrementAndGet());
          }
          return counter.value.clone();
        });
  }

  private static Kept<Integer> oneTo(int last, int partitions) {
    List<JavaSerialised<Integer>> shards =
        IntStream.rangeClosed(1, last).mapToObj(JavaSerialised::new).toList();
    return SparkShards.keeping(
        JavaSparkContext.fromSparkContext(Tables.local().sparkContext())
            .parallelize(shards, partitions));
  }
}
