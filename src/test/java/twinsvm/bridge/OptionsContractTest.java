package twinsvm.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import twinsvm.bridge.options.OptionSpec;
import twinsvm.bridge.options.Options;
import twinsvm.bridge.options.Range;
import twinsvm.testing.Data;
import twinsvm.testing.Schemes;
import weka.classifiers.twin.TwinSVM;
import weka.core.OptionHandler;
import weka.core.Utils;

/** How every scheme treats its options. */
class OptionsContractTest {

  static List<Class<? extends OptionHandler>> schemes() {
    return Schemes.ofType(OptionHandler.class);
  }

  @ParameterizedTest
  @MethodSource("schemes")
  void changedOptionsRoundTripAndAbsentOnesReset(Class<? extends OptionHandler> type)
      throws Exception {
    OptionHandler scheme = Schemes.create(type, "");
    String[] defaults = scheme.getOptions();
    for (OptionSpec spec : Options.specs(scheme)) {
      if (spec.get(scheme) instanceof Double value && value > 0) {
        spec.set(scheme, value * 0.96875);
      } else if (spec.type().isEnum()) {
        spec.set(scheme, spec.type().getEnumConstants()[1]);
      }
    }
    String[] changed = scheme.getOptions();
    assertThat(Schemes.create(type, Utils.joinOptions(changed)).getOptions()).isEqualTo(changed);
    scheme.setOptions(new String[0]);
    assertThat(scheme.getOptions()).isEqualTo(defaults);
  }

  @ParameterizedTest
  @MethodSource("schemes")
  void aBadOptionThrowsNamesTheFlagAndChangesNothing(Class<? extends OptionHandler> type) {
    OptionHandler scheme = Schemes.create(type, "");
    assertRefused(scheme, "-misspelt", "1");
    for (OptionSpec spec : Options.specs(scheme)) {
      if (!spec.isSwitch()) {
        assertRefused(scheme, spec.flag());
        badValues(spec).forEach(value -> assertRefused(scheme, spec.flag(), value));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("schemes")
  void tipsSurviveWekasEditor(Class<? extends OptionHandler> type) {
    for (OptionSpec spec : Options.specs(Schemes.create(type, ""))) {
      // Weka's tool tip ends at the first full stop.
      assertThat(spec.about().description()).as(spec.flag()).matches("[^.]{10,}\\.");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ".RBFKernel -G abc",
        ".RBFKernel -G -1",
        ".RBFKernel -g 1",
        ".AutoRBFKernel -M 0",
        ".PolyKernel -E 0",
        ".NoKernel",
        "weka.classifiers.trees.J48",
        ""
      })
  void aBadKernelIsRefused(String kernel) {
    assertRefused(new TwinSVM(), "-K", kernel);
  }

  @Test
  void aBadValueFromASetterIsRefusedBeforeTraining() {
    TwinSVM scheme = new TwinSVM();
    scheme.setC3(-1);
    assertThatThrownBy(() -> scheme.buildClassifier(Data.blobs(10, 2, 2, 1)))
        .hasMessage("Option -c3 takes a number > 0, but got '-1.0'.");
  }

  private static List<String> badValues(OptionSpec spec) {
    Range range = spec.getter().getAnnotation(Range.class);
    List<String> values = new ArrayList<>();
    if (spec.type() != String.class || range != null) {
      values.addAll(List.of("abc", "NaN", "1e999", "0,5"));
    }
    if (range != null) {
      for (double edge :
          new double[] {range.above(), range.below(), range.atLeast() - 1, range.atMost() + 1}) {
        if (Double.isFinite(edge) && edge != range.or()) {
          values.add(String.valueOf(edge));
        }
      }
    }
    return values;
  }

  private static void assertRefused(OptionHandler scheme, String... options) {
    String[] before = scheme.getOptions();
    assertThatThrownBy(() -> scheme.setOptions(options.clone()), String.join(" ", options))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(options[0]);
    assertThat(scheme.getOptions()).isEqualTo(before);
  }
}
