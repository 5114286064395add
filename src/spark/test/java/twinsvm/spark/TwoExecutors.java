package twinsvm.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.spark.SparkContext;
import org.apache.spark.scheduler.ExternalClusterManager;
import org.apache.spark.scheduler.SchedulerBackend;
import org.apache.spark.scheduler.TaskScheduler;
import org.apache.spark.scheduler.TaskSchedulerImpl;
import org.apache.spark.scheduler.cluster.CoarseGrainedSchedulerBackend;

/**
 * A cluster of two of Spark's executor processes on this machine. Spark's own local-cluster would
 * need an installation, and starts web pages that cannot be switched off.
 */
public final class TwoExecutors implements ExternalClusterManager {
  static final String MASTER = "two-executors";
  static final List<Process> PROCESSES = new CopyOnWriteArrayList<>();

  @Override
  public boolean canCreate(String master) {
    return master.equals(MASTER);
  }

  @Override
  public TaskScheduler createTaskScheduler(SparkContext context, String master) {
    return new TaskSchedulerImpl(context);
  }

  @Override
  public SchedulerBackend createSchedulerBackend(
      SparkContext context, String master, TaskScheduler scheduler) {
    return new CoarseGrainedSchedulerBackend(
        (TaskSchedulerImpl) scheduler, context.env().rpcEnv()) {
      @Override
      public void start() {
        super.start();
        int port = context.env().rpcEnv().address().port();
        PROCESSES.addAll(List.of(executor(1, port), executor(2, port)));
      }

      @Override
      public boolean isReady() {
        if (getExecutorIds().size() < 2 && !PROCESSES.stream().allMatch(Process::isAlive)) {
          throw new IllegalStateException("An executor died; see target/spark/executor-*.log");
        }
        return getExecutorIds().size() == 2;
      }
    };
  }

  @Override
  public void initialize(TaskScheduler scheduler, SchedulerBackend backend) {
    ((TaskSchedulerImpl) scheduler).initialize(backend);
  }

  private static Process executor(int id, int port) {
    String arguments =
        "-Xmx600m org.apache.spark.executor.CoarseGrainedExecutorBackend --app-id test --cores 1"
            + " --bind-address 127.0.0.1 --hostname 127.0.0.1 --executor-id "
            + id
            + " --driver-url spark://CoarseGrainedScheduler@127.0.0.1:"
            + port;
    Path log = Path.of("target/spark/executor-" + id + ".log");
    try {
      return Jvm.with(System.getProperty("java.class.path"), log, arguments.split(" ")).start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
