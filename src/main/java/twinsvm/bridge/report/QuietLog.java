package twinsvm.bridge.report;

import twinsvm.selection.tuning.FitCount;
import weka.gui.Logger;

/** Keeps the warnings of a step of a search out of the user's log, and the count on show. */
public record QuietLog(FitCount count) implements Logger {
  @Override
  public void logMessage(String message) {}

  @Override
  public void statusMessage(String message) {
    count.show();
  }
}
