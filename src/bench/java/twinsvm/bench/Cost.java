package twinsvm.bench;

import com.sun.management.OperatingSystemMXBean;
import java.io.Serializable;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.List;

/**
 * What some work took.
 *
 * @param cpuSeconds over all threads, the JIT compiler's and the collector's too
 * @param peakMegabytes the most heap in use, data and garbage included; NaN for a native program
 */
public record Cost(double seconds, double cpuSeconds, double peakMegabytes)
    implements Serializable {

  /** The work to measure. */
  public interface Work {
    void run() throws Exception;
  }

  public static Cost of(Work work) throws Exception {
    OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    List<MemoryPoolMXBean> pools =
        ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP)
            .toList();
    pools.forEach(MemoryPoolMXBean::resetPeakUsage);
    long cpu = system.getProcessCpuTime();
    long start = System.nanoTime();
    work.run();
    double seconds = (System.nanoTime() - start) / 1e9;
    // The pools peak at different times, so their sum can pass the limit.
    long peak = pools.stream().mapToLong(pool -> pool.getPeakUsage().getUsed()).sum();
    return new Cost(
        seconds,
        (system.getProcessCpuTime() - cpu) / 1e9,
        Math.min(peak, Runtime.getRuntime().maxMemory()) >> 20);
  }
}
