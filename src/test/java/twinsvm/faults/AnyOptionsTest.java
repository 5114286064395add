package twinsvm.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import twinsvm.testing.Schemes;
import weka.core.OptionHandler;
import weka.core.converters.DelimitedTextLoader;

/** Any words give options that read back equal, or a worded error that changes nothing. */
@Timeout(300)
class AnyOptionsTest {
  private static final List<String> VALUES =
      List.of(
          "",
          " ",
          "0",
          "1",
          "-1",
          "2",
          "3",
          "0.5",
          "1e-3",
          "1e400",
          "-0",
          "2147483648",
          "NaN",
          "inf",
          "1,5",
          "0x10",
          "1d",
          " 2 ",
          "٣",
          "abc",
          "\"",
          "'",
          "\\",
          "%s",
          "a b",
          "\n",
          "-",
          "--",
          "first",
          "1-3",
          "last-",
          "1,,2",
          ".",
          "é",
          "auto",
          "UTF-16",
          "d/M/yyyy",
          "[");

  /** Looking up a class that does not exist takes Weka long, so these flags get few such names. */
  private static final List<String> CLASSES =
      List.of(
          "weka.classifiers.functions.supportVector.RBFKernel",
          "weka.classifiers.rules.ZeroR",
          "weka.filters.AllFilter");

  static Stream<Class<? extends OptionHandler>> schemes() {
    return Stream.concat(
        Schemes.ofType(OptionHandler.class).stream(), Stream.of(DelimitedTextLoader.class));
  }

  @ParameterizedTest
  @MethodSource("schemes")
  void anyWordsAreTakenOrRefusedInWords(Class<? extends OptionHandler> type) throws Exception {
    OptionHandler scheme = Schemes.create(type, "");
    List<String> flags =
        Collections.list(scheme.listOptions()).stream().map(option -> "-" + option.name()).toList();
    List<String> defaults = List.of(scheme.getOptions());
    Random random = new Random(type.getSimpleName().hashCode());
    int taken = 0;
    int trials = Integer.getInteger("twinsvm.trials", 80);
    for (int trial = 0; trial < trials; trial++) {
      String[] words = words(flags, defaults, random);
      String[] before = scheme.getOptions();
      try {
        scheme.setOptions(words.clone());
      } catch (IllegalArgumentException e) {
        assertThat(e.getMessage())
            .as(Arrays.toString(words))
            .containsPattern("[Oo]ption|-\\w")
            .doesNotContain("Exception", "Cannot invoke", ": null");
        assertThat(scheme.getOptions()).isEqualTo(before);
        continue;
      }
      taken++;
      OptionHandler copy = Schemes.create(type, "");
      copy.setOptions(scheme.getOptions());
      assertThat(copy.getOptions()).as(Arrays.toString(words)).isEqualTo(scheme.getOptions());
    }
    assertThat(taken).isBetween(1, trials - 1);
  }

  private static String[] words(List<String> flags, List<String> defaults, Random random) {
    List<String> words = new ArrayList<>();
    for (int pairs = 1 + random.nextInt(2); pairs > 0; pairs--) {
      String flag = pick(random.nextInt(10) == 0 ? VALUES : flags, random);
      words.add(flag);
      boolean namesAClass = List.of("-K", "-W", "-F").contains(flag) && random.nextInt(20) > 0;
      if (namesAClass) {
        words.add(
            pick(CLASSES, random)
                + pick(List.of("", " -G "), random)
                + pick(VALUES, random).replaceAll("^(?=.)", " "));
      } else if (random.nextInt(10) > 0) {
        words.add(pick(random.nextInt(5) == 0 ? defaults : VALUES, random));
      }
    }
    return words.toArray(String[]::new);
  }

  private static String pick(List<String> choices, Random random) {
    return choices.isEmpty() ? "" : choices.get(random.nextInt(choices.size()));
  }
}
