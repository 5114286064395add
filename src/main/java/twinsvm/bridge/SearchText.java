package twinsvm.bridge;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import twinsvm.bridge.options.OptionSpec;
import twinsvm.bridge.options.Options;
import twinsvm.selection.tuning.SearchResult;
import twinsvm.selection.tuning.SearchResult.Candidate;
import weka.classifiers.functions.supportVector.Kernel;
import weka.core.Utils;

/** Writes a finished search for a person to read. */
final class SearchText {
  private static final int SHOWN = 6;

  private SearchText() {}

  /** An option's value, with a kernel as short as it can be typed. */
  static String brief(String value) {
    String folder = Kernel.class.getPackageName();
    return value.startsWith(folder)
        ? value.substring(folder.length()).replaceAll(" -C 250007\\b| -E 1\\.0(?![0-9])", "")
        : value;
  }

  /** The scheme's class, and those options that are not at their defaults and shape its model. */
  static String commandLine(StrictClassifier scheme) {
    Object defaults = Options.defaults(scheme);
    List<String> words = new ArrayList<>();
    for (OptionSpec spec : Options.specs(scheme)) {
      String text = spec.text(scheme);
      if (!text.equals(spec.text(defaults)) && !spec.flag().equals("-num-slots")) {
        words.addAll(spec.isSwitch() ? List.of(spec.flag()) : List.of(spec.flag(), brief(text)));
      }
    }
    String options = Utils.joinOptions(words.toArray(String[]::new));
    return (scheme.getClass().getName() + " " + options).strip();
  }

  static String describe(SearchResult result, String scoring, int decimals) {
    List<Candidate> candidates = result.candidates();
    if (candidates.isEmpty()) {
      return "Nothing was searched. That takes more labelled rows, or a higher -budget.\n";
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of(result.metric().title(), "log loss", "rows", "candidate"));
    candidates.stream().limit(SHOWN).forEach(next -> rows.add(row(next, result, decimals)));
    if (Double.isNaN(candidates.get(0).logLoss())) {
      rows.replaceAll(row -> List.of(row.get(0), row.get(2), row.get(3)));
    }
    return "The best of %d candidates, from %d fits, by %s:\n"
            .formatted(candidates.size(), result.fits(), scoring)
        + table(rows)
        + "These are selection scores, not test estimates: they flatter the winner, which they"
        + " chose.\nAmong near ties, "
        + (Double.isNaN(candidates.get(0).logLoss()) ? "" : "the lower log loss and then ")
        + "the smoother model wins.\n";
  }

  private static List<String> row(Candidate candidate, SearchResult result, int decimals) {
    StringBuilder setting = new StringBuilder(candidate.scheme());
    for (int a = 0; a < result.axes().size(); a++) {
      if (!candidate.values().get(a).isEmpty()) {
        setting.append(", ").append(result.axes().get(a).name());
        setting.append(' ').append(candidate.values().get(a));
      }
    }
    return List.of(
        number(candidate.score(), decimals),
        number(candidate.logLoss(), decimals),
        String.valueOf(candidate.rows()),
        setting + (candidate.collapsed() ? " (collapsed)" : ""));
  }

  private static String number(double value, int decimals) {
    boolean plain = value == 0 || (value >= 1e-3 && value < 1e7);
    return Double.isNaN(value)
        ? "failed"
        : String.format(Locale.ROOT, "%." + decimals + (plain ? "f" : "e"), value);
  }

  /** Every column but the last is set to the right. */
  private static String table(List<List<String>> rows) {
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      for (int c = 0; c + 1 < row.size(); c++) {
        int column = c;
        int width = rows.stream().mapToInt(other -> other.get(column).length()).max().orElse(0);
        text.append(" ".repeat(width + 2 - row.get(c).length())).append(row.get(c));
      }
      text.append("  ").append(row.get(row.size() - 1)).append('\n');
    }
    return text.toString();
  }
}
