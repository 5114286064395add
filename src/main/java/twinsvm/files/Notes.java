package twinsvm.files;

import java.util.ArrayList;
import java.util.List;

/** What a reader tells the user: one line of what it detected, and a line for each surprise. */
public final class Notes {
  private static final int MOST_SURPRISES = 12;

  private final List<String> detected = new ArrayList<>();
  private final List<String> surprises = new ArrayList<>();

  public void detected(String fact) {
    detected.add(fact);
  }

  public void add(String sentence) {
    surprises.add(sentence);
  }

  /** The lines to show, each of which starts with the file's name. */
  public List<String> lines(String file) {
    List<String> lines = new ArrayList<>();
    if (!detected.isEmpty()) {
      lines.add(file + ": " + String.join(", ", detected) + ".");
    }
    surprises.stream().limit(MOST_SURPRISES).forEach(note -> lines.add(file + ": note: " + note));
    if (surprises.size() > MOST_SURPRISES) {
      lines.add(
          file + ": and " + Words.count(surprises.size() - MOST_SURPRISES, "more note") + ".");
    }
    return lines;
  }
}
