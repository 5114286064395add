package twinsvm.bridge;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import twinsvm.bridge.options.KernelOption;
import twinsvm.bridge.options.LearningKernel;
import twinsvm.bridge.options.OptionSpec;
import twinsvm.bridge.options.Options;
import twinsvm.bridge.options.SelfScalingKernel;
import twinsvm.bridge.options.Setting;
import twinsvm.bridge.options.Tuned;
import twinsvm.selection.tuning.Grid;
import twinsvm.selection.tuning.Point;
import weka.classifiers.functions.supportVector.Kernel;
import weka.classifiers.functions.supportVector.PolyKernel;
import weka.classifiers.functions.supportVector.RBFKernel;

/** The values to try for some of a scheme's options. The others stay as the scheme has them. */
record SearchSpace(StrictClassifier scheme, List<Axis> axes) {
  private static final double[] WIDTHS = {0.0625, 0.25, 1, 4, 16};
  private static final String AUTO_RBF = ".AutoRBFKernel -M ";
  private static final String EXAMPLE = "\"c1=c2: 0.25, 1, 4; K: .PolyKernel, .AutoRBFKernel\"";

  /** Options that take the same value, their values, and the index of the one to start from. */
  record Axis(List<Setting> tied, List<Object> values, int start) {
    String name() {
      return tied.stream().map(spec -> spec.flag().substring(1)).collect(Collectors.joining("="));
    }
  }

  /** The space that the text gives, or the scheme's own if it is blank. */
  static SearchSpace of(StrictClassifier scheme, String text) {
    if (text.isBlank()) {
      return declared(scheme);
    }
    try {
      return parsed(scheme, text);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "Option -space takes options and their values, such as %s, but got '%s'. %s"
              .formatted(EXAMPLE, text, e.getMessage()),
          e);
    }
  }

  private static SearchSpace declared(StrictClassifier scheme) {
    List<Axis> axes = new ArrayList<>();
    for (OptionSpec spec : Options.specs(scheme)) {
      Tuned tuned = spec.getter().getAnnotation(Tuned.class);
      if (tuned != null && spec.get(scheme) instanceof Number given) {
        List<Object> values =
            DoubleStream.concat(
                    multiples(given.doubleValue(), tuned.times()), Arrays.stream(tuned.values()))
                .mapToObj(value -> like(given, value))
                .distinct()
                .toList();
        List<Setting> tied =
            tuned.with().isEmpty()
                ? List.of(spec)
                : List.of(spec, Options.find(scheme, "-" + tuned.with()));
        axes.add(new Axis(tied, values, values.contains(given) ? values.indexOf(given) : 0));
      } else if (tuned != null && spec.get(scheme) instanceof Enum<?> given) {
        Stream<Object> all = Stream.of((Object[]) spec.type().getEnumConstants());
        axes.add(
            new Axis(List.of(spec), Stream.concat(Stream.of(given), all).distinct().toList(), 0));
      }
    }
    // The option with most values is the one that trades against the kernel's width.
    axes.sort(Comparator.comparingInt(axis -> -axis.values.size()));
    List<Object> kernels =
        scheme instanceof KernelScheme own
            ? kernels(own.getKernel()).<Object>map(KernelOption::parse).toList()
            : List.of();
    Options.specs(scheme).stream()
        .filter(spec -> spec.type() == Kernel.class && !kernels.isEmpty())
        .forEach(spec -> axes.add(0, new Axis(List.of(spec), kernels, kernels.size() / 2)));
    return new SearchSpace(scheme, axes);
  }

  private static Object like(Number given, double value) {
    if (given instanceof Integer) {
      return (int) Math.ceil(value);
    }
    return value;
  }

  /** An RBF kernel gets other widths, the linear one gets RBF rivals, and any other is kept. */
  private static Stream<String> kernels(Kernel kernel) {
    if (kernel instanceof SelfScalingKernel scaled && !(kernel instanceof LearningKernel)) {
      return multiples(scaled.getMultiplier(), WIDTHS).mapToObj(width -> AUTO_RBF + width);
    }
    if (kernel.getClass() == RBFKernel.class) {
      return multiples(((RBFKernel) kernel).getGamma(), WIDTHS).mapToObj(g -> ".RBFKernel -G " + g);
    }
    boolean linear =
        kernel.getClass() == PolyKernel.class
            && ((PolyKernel) kernel).getExponent() == 1
            && !((PolyKernel) kernel).getUseLowerOrder();
    return linear
        ? Stream.concat(Stream.of(".PolyKernel"), Arrays.stream(WIDTHS).mapToObj(w -> AUTO_RBF + w))
        : Stream.of();
  }

  /** Rounded, so that 0.1 times 3 is typed as 0.3. */
  private static DoubleStream multiples(double value, double[] factors) {
    return Arrays.stream(factors)
        .filter(factor -> Double.isFinite(value * factor))
        .map(factor -> new BigDecimal(value * factor).round(new MathContext(12)).doubleValue());
  }

  private static SearchSpace parsed(StrictClassifier scheme, String text) {
    List<Axis> axes = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (String part : words(text, ";")) {
      String[] sides = part.split(":", 2);
      if (sides.length < 2 || words(sides[0], "=").isEmpty() || words(sides[1], ",").isEmpty()) {
        throw new IllegalArgumentException("'" + part + "' needs a name, a colon and values.");
      }
      List<Setting> tied = new ArrayList<>();
      for (String name : words(sides[0], "=")) {
        String flag = name.startsWith("-") ? name : "-" + name;
        Setting spec =
            scheme instanceof ForeignScheme foreign
                ? ForeignOption.of(foreign, flag)
                : Options.find(scheme, flag);
        if (spec.isSwitch() || !seen.add(spec.flag())) {
          throw new IllegalArgumentException(
              spec.flag() + (spec.isSwitch() ? " takes no value." : " is named twice."));
        }
        tied.add(spec);
      }
      List<Object> values =
          words(sides[1], ",").stream().map(word -> value(scheme, tied, word)).distinct().toList();
      axes.add(new Axis(tied, values, values.size() / 2));
    }
    return new SearchSpace(scheme, axes);
  }

  private static Object value(StrictClassifier scheme, List<Setting> tied, String word) {
    StrictClassifier trial = Options.copy(scheme, StrictClassifier.class);
    for (Setting spec : tied) {
      if (spec.type() != tied.get(0).type()) {
        throw new IllegalArgumentException(spec.flag() + " takes another kind of value.");
      }
      spec.set(trial, spec.parse(word));
      spec.check(trial);
    }
    return tied.get(0).parse(word);
  }

  private static List<String> words(String text, String separator) {
    return Stream.of(text.split(separator, -1))
        .map(String::strip)
        .filter(w -> !w.isEmpty())
        .toList();
  }

  Grid grid() {
    return new Grid(
        axes.stream().map(axis -> axis.values.size()).toList(),
        axes.size(),
        this::isAllowed,
        point -> axes.isEmpty() ? 0 : point.on(0));
  }

  Point start() {
    return Point.of(axes.stream().mapToInt(Axis::start).toArray());
  }

  /** A new scheme with a candidate's values. */
  StrictClassifier at(Point point) {
    StrictClassifier candidate = Options.copy(scheme, StrictClassifier.class);
    for (int a = 0; a < axes.size(); a++) {
      Object value = axes.get(a).values.get(point.on(a));
      axes.get(a).tied.forEach(spec -> spec.set(candidate, value));
    }
    return candidate;
  }

  private boolean isAllowed(Point point) {
    try {
      StrictClassifier candidate = at(point);
      Options.check(candidate);
      candidate.checkOptions();
      return true;
    } catch (IllegalArgumentException atOdds) {
      return false;
    }
  }
}
