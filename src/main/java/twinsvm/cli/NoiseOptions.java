package twinsvm.cli;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import twinsvm.bridge.options.OptionSpec;
import twinsvm.bridge.study.AddedNoise;

/** The noise that a comparison adds. An experiment has no place for that but its notes. */
final class NoiseOptions {
  static final String HELP =
      """
      -noise <share>
      \tAdds Gaussian noise to every numeric attribute of the training and the test
      \trows. Its variance is this share of the attribute's, such as 0.1.
      -flip-labels <share>
      \tGives this share of the training rows a wrong class. Test rows keep theirs.
      """;

  private static final String MARK = "./weka compare adds noise with: ";

  private NoiseOptions() {}

  /** Takes the options from the arguments, or else from a saved experiment's notes. */
  static AddedNoise from(Arguments arguments, String notes) {
    String line = notes.lines().filter(each -> each.startsWith(MARK)).findFirst().orElse(MARK);
    Arguments saved = new Arguments(line.substring(MARK.length()).split(" ", -1));
    return new AddedNoise(
        share("-noise", arguments, saved, Double.POSITIVE_INFINITY),
        share("-flip-labels", arguments, saved, 1));
  }

  private static double share(String flag, Arguments arguments, Arguments saved, double limit) {
    String text = arguments.value(flag, saved.value(flag, "0"));
    double share = OptionSpec.isNumber(text) ? Double.parseDouble(text) : Double.NaN;
    if (!(share >= 0 && share < limit)) {
      throw new IllegalArgumentException(
          "Option %s takes a number >= 0%s, such as 0.1, but got '%s'."
              .formatted(flag, limit == 1 ? " and < 1" : "", text));
    }
    return share;
  }

  /** The notes, with this noise in place of any earlier one. */
  static String addedTo(String notes, AddedNoise noise) {
    String line = MARK + "-noise " + noise.variance() + " -flip-labels " + noise.flipped();
    return Stream.concat(
            notes.lines().filter(each -> !each.startsWith(MARK)),
            noise.equals(AddedNoise.NONE) ? Stream.of() : Stream.of(line))
        .collect(Collectors.joining("\n"));
  }
}
