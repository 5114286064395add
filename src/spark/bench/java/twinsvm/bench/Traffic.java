package twinsvm.bench;

import java.util.concurrent.atomic.AtomicLong;
import org.apache.spark.SparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerBlockUpdated;
import org.apache.spark.scheduler.SparkListenerJobEnd;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.storage.BlockUpdatedInfo;

/** Counts the passes of some work, and the bytes that Spark says they sent. */
final class Traffic extends SparkListener {
  private final AtomicLong jobs = new AtomicLong();
  private final AtomicLong tasks = new AtomicLong();
  private final AtomicLong broadcast = new AtomicLong();
  private final AtomicLong returned = new AtomicLong();
  private final AtomicLong mostReturned = new AtomicLong();

  Cost measure(SparkContext spark, Cost.Work work) throws Exception {
    System.gc();
    spark.listenerBus().waitUntilEmpty();
    spark.addSparkListener(this);
    Cost cost = Cost.of(work);
    spark.listenerBus().waitUntilEmpty();
    spark.removeSparkListener(this);
    return cost;
  }

  long passes() {
    return jobs.get();
  }

  /** What each executor fetches in a mean pass: the iterate, and Spark's own task. */
  double kilobytesOut() {
    return broadcast.get() / 1e3 / jobs.get();
  }

  /** What a partition returns in a mean pass, Spark's own metrics included. */
  double kilobytesBack() {
    return returned.get() / 1e3 / tasks.get();
  }

  double mostKilobytesBack() {
    return mostReturned.get() / 1e3;
  }

  @Override
  public void onJobEnd(SparkListenerJobEnd end) {
    jobs.incrementAndGet();
  }

  @Override
  public void onTaskEnd(SparkListenerTaskEnd end) {
    tasks.incrementAndGet();
    returned.addAndGet(end.taskMetrics().resultSize());
    mostReturned.accumulateAndGet(end.taskMetrics().resultSize(), Math::max);
  }

  @Override
  public void onBlockUpdated(SparkListenerBlockUpdated update) {
    BlockUpdatedInfo block = update.blockUpdatedInfo();
    if (block.blockId().isBroadcast() && block.storageLevel().isValid()) {
      broadcast.addAndGet(block.memSize());
    }
  }
}
