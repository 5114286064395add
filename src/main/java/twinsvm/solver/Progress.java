package twinsvm.solver;

import java.util.function.Supplier;

/** Hears how training is going, from any thread. It builds only the messages that it shows. */
public interface Progress {
  Progress SILENT = message -> {};

  void report(Supplier<String> message);
}
