package twinsvm.bridge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import twinsvm.bridge.options.OptionSpec;
import twinsvm.bridge.options.Options;
import twinsvm.bridge.options.Tuned;
import twinsvm.data.Scaling;
import twinsvm.selection.Decomposition;
import weka.classifiers.functions.supportVector.RBFKernel;

/** Names the options most likely to help a classifier that does not fit its training rows. */
final class UnderfitRemedy {
  private static final int MOST_NAMED = 2;

  private UnderfitRemedy() {}

  /** Options that the user moved towards a smoother model come first. */
  static String of(KernelClassifier scheme, TrainingSet data) {
    if (scheme.shared.tuned) {
      return "Its options are tuned, so the attributes may say little about the class. If a rare"
          + " class matters, tune for -metric balanced-accuracy.";
    }
    Object defaults = Options.defaults(scheme);
    List<TunedOption> tuned = TunedOption.of(scheme);
    List<String> changes = new ArrayList<>();
    tuned.stream()
        .filter(option -> option.isSmoother(scheme, defaults))
        .forEach(option -> changes.add(option.moreFlexible()));
    if (scheme.getMulticlass() == Decomposition.ONE_VS_REST
        && data.encoded().presentClasses().length > 2) {
      changes.add("-multiclass one-vs-one");
    }
    if (scheme.getScaling() == Scaling.NONE && data.encoded().rows().isDense()) {
      changes.add("standardising (-N 1)");
    }
    boolean takesKernel = Options.specs(scheme).stream().anyMatch(spec -> spec.flag().equals("-K"));
    if (takesKernel
        && (data.work().settings().kernel().isLinear()
            || scheme.getKernel().getClass() == RBFKernel.class)) {
      changes.add("-K .AutoRBFKernel");
    }
    tuned.stream().limit(1).forEach(option -> changes.add(option.moreFlexible()));
    String named =
        changes.stream().distinct().limit(MOST_NAMED).collect(Collectors.joining(", or "));
    return named.isEmpty()
        ? "Try another kernel (-K), or another scheme."
        : "Try " + named + ". AutoTune searches the costs and the kernel.";
  }

  /**
   * An option that is tuned in multiples, which its annotation lists from the smoothest model on.
   */
  private record TunedOption(OptionSpec spec, Tuned tuned) {

    /** The one with the widest range, which is the main regulariser, comes first. */
    static List<TunedOption> of(Object scheme) {
      List<TunedOption> options = new ArrayList<>();
      for (OptionSpec spec : Options.specs(scheme)) {
        Tuned tuned = spec.getter().getAnnotation(Tuned.class);
        if (tuned != null && tuned.times().length > 1) {
          options.add(new TunedOption(spec, tuned));
        }
      }
      options.sort(Comparator.comparingInt(option -> -option.tuned.times().length));
      return options;
    }

    boolean isSmoother(Object scheme, Object defaults) {
      return higherIsFlexible() ? value(scheme) < value(defaults) : value(scheme) > value(defaults);
    }

    private double value(Object scheme) {
      return ((Number) Objects.requireNonNull(spec.get(scheme))).doubleValue();
    }

    String moreFlexible() {
      return (higherIsFlexible() ? "a higher " : "a lower ")
          + spec.flag()
          + (tuned.with().isEmpty() ? "" : " and -" + tuned.with());
    }

    private boolean higherIsFlexible() {
      return tuned.times()[1] > tuned.times()[0];
    }
  }
}
