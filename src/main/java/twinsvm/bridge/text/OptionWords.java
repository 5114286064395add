package twinsvm.bridge.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import twinsvm.bridge.options.OptionSpec;
import twinsvm.selection.tuning.SearchResult;
import twinsvm.selection.tuning.SearchResult.Candidate;

/** Puts the options of a tuner's candidates into words. */
final class OptionWords {
  private static final Map<String, String> SCALINGS =
      Map.of("0", "normalised", "1", "standardised", "2", "unscaled", "auto", "automatic scaling");
  private static final Map<String, String> NAMES =
      Map.of("c1=c2", "cost", "c3=c4", "ridge", "C", "cost");
  private static final String LEAST_SQUARES = "least squares";

  private OptionWords() {}

  /** The loss comes first where the search chose among schemes, each of which stands for a loss. */
  static List<String> of(Candidate candidate, SearchResult result, boolean withLoss) {
    Map<String, String> values = values(candidate, result);
    List<String> words = new ArrayList<>();
    if (withLoss) {
      String loss = loss(candidate, result);
      words.add(loss);
      if (loss.equals(LEAST_SQUARES)) {
        values.remove("c1=c2");
      }
      values.remove("tau", "0.0");
      values.remove("memberships", "equal");
    }
    if (kernel(values.getOrDefault("K", "")).equals("learned")) {
      values.remove("N");
    }
    values.forEach((name, value) -> words.add(option(name, value)));
    return words;
  }

  static List<String> flags(Candidate candidate, SearchResult result) {
    return values(candidate, result).entrySet().stream()
        .map(option -> "-" + option.getKey() + " " + option.getValue())
        .toList();
  }

  private static Map<String, String> values(Candidate candidate, SearchResult result) {
    Map<String, String> values = new LinkedHashMap<>();
    for (int a = 0; a < result.axes().size(); a++) {
      if (!candidate.values().get(a).isEmpty()) {
        values.put(result.axes().get(a).name(), candidate.values().get(a));
      }
    }
    return values;
  }

  /** That of a candidate of AutoTwinSVM. */
  static String loss(Candidate candidate, SearchResult result) {
    Map<String, String> values = values(candidate, result);
    return switch (candidate.scheme()) {
      case "LargeScaleFuzzyTwinSVM" -> LEAST_SQUARES;
      case "LargeScalePinballTwinSVM" -> "0.0".equals(values.get("tau")) ? "hinge" : "pinball";
      case "TwinSVR" -> "0.0".equals(values.get("c1=c2")) ? LEAST_SQUARES : "hinge";
      default -> candidate.scheme();
    };
  }

  private static String option(String name, String value) {
    return switch (name) {
      case "K" -> kernelWithOptions(value);
      case "N" -> SCALINGS.getOrDefault(value, value);
      case "memberships", "distance" -> value + " " + name;
      default -> NAMES.getOrDefault(name, name.replace("=", " and ")) + " " + number(value);
    };
  }

  /** The kind of a kernel, from its command line as {@link SearchText#brief} gives it. */
  static String kernel(String command) {
    String name = command.split(" ", -1)[0].replaceFirst(".*\\.", "");
    return switch (name) {
      case "PolyKernel" -> command.contains(" -E ") ? "polynomial" : "linear";
      case "AutoRBFKernel", "RBFKernel" -> "RBF";
      case "LearnedKernel" -> "learned";
      default -> name.replaceFirst("(?<=.)Kernel$", "");
    };
  }

  private static String kernelWithOptions(String command) {
    String kind = kernel(command);
    if (kind.equals("learned")) {
      return "learned kernel";
    }
    String options = command.replaceFirst("^\\S+ ?", "");
    if (kind.equals("RBF") && options.matches("-[MG] \\S+")) {
      String value = number(options.substring(3));
      return "RBF gamma " + (options.startsWith("-M") ? "x" + value : value);
    }
    return options.matches("-E \\S+")
        ? kind + " of degree " + number(options.substring(3))
        : (kind + " " + options).strip();
  }

  /** Three digits, and any other text as it is. */
  private static String number(String text) {
    if (!OptionSpec.isNumber(text)) {
      return text;
    }
    BigDecimal value = new BigDecimal(text.strip()).stripTrailingZeros();
    if (value.scale() > 0) {
      value = value.round(new MathContext(3)).stripTrailingZeros();
    }
    return Math.abs(value.scale()) < 8 ? value.toPlainString() : value.toString();
  }
}
