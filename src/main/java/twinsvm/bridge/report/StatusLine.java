package twinsvm.bridge.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import twinsvm.solver.Progress;
import weka.gui.Logger;

/** Shows progress in Weka's status line, or else on a terminal, and passes on warnings. */
public final class StatusLine implements Progress, AutoCloseable {
  private static final long PAUSE_NANOS = 400_000_000;
  private static final int TERMINAL_WIDTH = 79;

  /** Each fold of a cross-validation would otherwise repeat the same warnings. */
  private static final Map<String, List<String>> LAST_PRINTED = new ConcurrentHashMap<>();

  private final String scheme;
  private final @Nullable Logger log;
  private volatile long nextTime = System.nanoTime() + PAUSE_NANOS;
  private boolean drawn;

  public StatusLine(String scheme, @Nullable Logger log) {
    this.scheme = scheme;
    this.log = log;
  }

  @Override
  public void report(Supplier<String> message) {
    if (System.nanoTime() - nextTime >= 0) {
      nextTime = System.nanoTime() + PAUSE_NANOS;
      if (log != null) {
        log.statusMessage(scheme + ": " + message.get());
      } else if (Terminal.PRESENT) {
        draw("Training: " + message.get());
      }
    }
  }

  public void warn(List<String> warnings) {
    close();
    List<String> lines = warnings.stream().map(text -> scheme + ": warning: " + text).toList();
    if (log != null) {
      lines.forEach(log::logMessage);
    } else if (!lines.isEmpty()) {
      List<String> before = LAST_PRINTED.put(scheme, lines);
      lines.stream()
          .filter(line -> before == null || !before.contains(line))
          .forEach(System.err::println);
    }
  }

  @Override
  public synchronized void close() {
    if (drawn) {
      draw("");
      drawn = false;
    }
  }

  private synchronized void draw(String text) {
    System.err.print((text + " ".repeat(TERMINAL_WIDTH)).substring(0, TERMINAL_WIDTH) + "\r");
    drawn = true;
  }

  /** Whether standard error is a terminal. Java can only ask that of standard output. */
  private static final class Terminal {
    static final boolean PRESENT = detect();

    // Only Java 22 to 24 give a console without a terminal, and the harm is a stray progress line.
    @SuppressWarnings("SystemConsoleNull")
    private static boolean detect() {
      try {
        String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
        return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
      } catch (IOException | UnsupportedOperationException notLinux) {
        return System.console() != null;
      }
    }
  }
}
