package twinsvm.bridge.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import twinsvm.bridge.options.OptionSpec;
import twinsvm.bridge.options.Options;
import twinsvm.selection.tuning.Metric;
import twinsvm.selection.tuning.SearchResult;
import twinsvm.selection.tuning.SearchResult.Candidate;
import weka.classifiers.functions.supportVector.Kernel;
import weka.core.Utils;

/** Writes a finished search for a person to read. */
public final class SearchText {
  private static final int SHOWN = 6;
  private static final Set<String> NO_EFFECT_ON_THE_MODEL =
      Set.of("-num-slots", "-output-debug-info");

  /** How candidates are put into words. */
  public enum Wording {
    /** They are several schemes, each of which stands for a loss. */
    LOSSES,
    /** They are one scheme of the package, whose options have known meanings. */
    OPTIONS,
    /** They are a classifier from elsewhere, of whose options only the flags are known. */
    FLAGS
  }

  private static final String DEFAULTS_OF_KERNELS =
      " -C 250007\\b| -E 1\\.0(?![0-9])| -form blend|(?<= -ridge 0\\.0) -M 1\\.0(?![0-9])";

  private SearchText() {}

  /** An option's value, with a kernel as short as it can be typed. */
  public static String brief(String value) {
    String folder = Kernel.class.getPackageName();
    return value.startsWith(folder)
        ? value.substring(folder.length()).replaceAll(DEFAULTS_OF_KERNELS, "")
        : value;
  }

  /** The scheme's class, and those options that are not at their defaults and shape its model. */
  public static String commandLine(Object scheme) {
    Object defaults = Options.defaults(scheme);
    List<String> words = new ArrayList<>();
    for (OptionSpec spec : Options.specs(scheme)) {
      String text = spec.text(scheme);
      if (!text.equals(spec.text(defaults)) && !NO_EFFECT_ON_THE_MODEL.contains(spec.flag())) {
        words.addAll(spec.isSwitch() ? List.of(spec.flag()) : List.of(spec.flag(), brief(text)));
      }
    }
    String options = Utils.joinOptions(words.toArray(String[]::new));
    return (scheme.getClass().getName() + " " + options).strip();
  }

  /** One sentence on the winner. */
  public static String opening(String tuner, Object winner, SearchResult result, Wording wording) {
    String scheme = winner.getClass().getSimpleName();
    String kernel =
        Options.specs(winner).stream()
            .filter(spec -> spec.type() == Kernel.class)
            .map(
                spec ->
                    " with "
                        + withArticle(OptionWords.kernel(brief(spec.text(winner))))
                        + " kernel")
            .findFirst()
            .orElse("");
    Candidate best = result.winner().orElse(null);
    if (best == null) {
      return TextLayout.wrapped(
          tuner
              + " trained "
              + scheme
              + kernel
              + ", without a search, which takes more labelled rows or a higher -budget.");
    }
    String loss = wording == Wording.LOSSES ? OptionWords.loss(best, result) : scheme;
    String model =
        loss.equals(scheme)
            ? scheme
            : "a " + loss + (Double.isNaN(best.logLoss()) ? " twin SVR" : " twin SVM");
    return TextLayout.wrapped(
        tuner
            + " chose "
            + model
            + kernel
            + ", whose "
            + result.metric().title()
            + " on the rows held out in the search was "
            + headline(best.score(), result.metric())
            + ".");
  }

  private static String withArticle(String word) {
    return (word.matches("RBF|[AEIOU].*") ? "an " : "a ") + word;
  }

  private static String headline(double score, Metric metric) {
    return metric == Metric.ACCURACY || metric == Metric.BALANCED_ACCURACY
        ? TextLayout.percent(score).replace(" ", "")
        : TextLayout.number(score, 3);
  }

  /** The best few candidates. It is empty if there was no search. */
  public static String candidates(
      SearchResult result, String scoring, Wording wording, int decimals) {
    List<Candidate> shown = result.candidates().stream().limit(SHOWN).toList();
    if (shown.isEmpty()) {
      return "";
    }
    boolean logLoss = !Double.isNaN(shown.get(0).logLoss());
    boolean sameRows = shown.stream().allMatch(each -> each.rows() == shown.get(0).rows());
    List<List<String>> words =
        shown.stream()
            .map(
                each ->
                    wording == Wording.FLAGS
                        ? OptionWords.flags(each, result)
                        : OptionWords.of(each, result, wording == Wording.LOSSES))
            .toList();
    List<String> common =
        words.get(0).stream()
            .filter(word -> words.stream().allMatch(each -> each.contains(word)))
            .toList();
    // A candidate whose options all stood below the table would have an empty line.
    List<String> shared = words.stream().anyMatch(common::containsAll) ? List.of() : common;
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        new ArrayList<>(List.of("", result.metric().title(), "log loss", "rows", "candidate")));
    for (int k = 0; k < shown.size(); k++) {
      Candidate each = shown.get(k);
      List<String> own = words.get(k).stream().filter(word -> !shared.contains(word)).toList();
      rows.add(
          new ArrayList<>(
              List.of(
                  k == 0 ? "winner" : "",
                  number(each.score(), decimals),
                  number(each.logLoss(), decimals),
                  String.valueOf(each.rows()),
                  (own.isEmpty() ? "as given" : String.join(", ", own))
                      + (each.collapsed() ? " (collapsed)" : ""))));
    }
    for (List<String> row : rows) {
      row.subList(logLoss ? 3 : 2, sameRows ? 4 : 3).clear();
    }
    return TextLayout.wrapped(
            "The best of %d candidates, from %d fits, by %s%s:"
                .formatted(
                    result.candidates().size(),
                    result.fits(),
                    scoring,
                    sameRows ? " on " + shown.get(0).rows() + " rows" : ""))
        + TextLayout.table(rows)
        + TextLayout.wrapped(
            (shared.isEmpty() ? "" : "These candidates share: " + String.join(", ", shared) + ".\n")
                + "These are selection scores, not test estimates: they chose the winner, and so"
                + " are optimistically biased. Among near ties, "
                + (logLoss ? "the lower log loss and then " : "")
                + "the smoother model wins.");
  }

  private static String number(double value, int decimals) {
    return Double.isNaN(value) ? "failed" : TextLayout.number(value, decimals);
  }
}
