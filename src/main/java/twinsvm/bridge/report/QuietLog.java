package twinsvm.bridge.report;

import java.util.ArrayList;
import java.util.List;
import twinsvm.selection.tuning.FitCount;
import weka.gui.Logger;

/** Keeps the warnings of a step of a search out of the user's log, and the count on show. */
public record QuietLog(FitCount count, List<String> warnings) implements Logger {
  public QuietLog(FitCount count) {
    this(count, new ArrayList<>());
  }

  @Override
  public void logMessage(String message) {
    warnings.add(message);
  }

  @Override
  public void statusMessage(String message) {
    count.show();
  }
}
