package twinsvm.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import twinsvm.testing.Data;
import weka.attributeSelection.TwinSVMAttributeEval;
import weka.classifiers.twin.AutoTwinSVM;
import weka.classifiers.twin.TwinSVM;
import weka.classifiers.twin.TwinSVR;
import weka.clusterers.Clusterer;
import weka.core.Attribute;
import weka.core.Capabilities.Capability;
import weka.core.Instances;
import weka.core.converters.CSVLoader;

/** Each scheme says so when Weka's own CSVLoader has misread a file. */
class MisreadsTest {
  private static final int ROWS = 24;
  private static final String LOADER = "DelimitedTextLoader";

  static Stream<Subject> subjects() {
    return Subject.defaults().filter(subject -> !subject.takesBags());
  }

  @ParameterizedTest
  @MethodSource("subjects")
  void oneColumnFullOfSemicolonsIsRefused(Subject subject) throws Exception {
    Instances data = stock("x;y;class", i -> i + ";2;c" + i % 2);
    data.setClassIndex(subject.isA(Clusterer.class) ? -1 : 0);
    assertThatThrownBy(() -> subject.trained(data)).hasMessageContainingAll("semicolons", LOADER);
  }

  @ParameterizedTest
  @MethodSource("subjects")
  void numbersReadAsTextAreRefused(Subject subject) throws Exception {
    Instances data =
        stock("x,y,class", i -> (i == 5 ? "NA" : i + ".5") + "," + i % 3 + ",c" + i % 2);
    assertThat(data.attribute(0).isString()).isTrue();
    assertThatThrownBy(() -> subject.trained(subject.shape(data)))
        .hasMessageContainingAll("'x' holds numbers", "'NA'", LOADER);
  }

  @ParameterizedTest
  @MethodSource("subjects")
  void numbersReadAsLabelsAndIdentifiersDrawAWarning(Subject subject) throws Exception {
    // Each scheme gets names of its own, since a warning is not printed twice running.
    String x = subject.type().getSimpleName();
    Instances data =
        stock(
            x + "," + x + " name,y,class",
            i -> "\"" + i % 5 + ",5\",n" + i + "," + i % 7 + ",c" + i % 2);
    String printed = warnings(subject, subject.shape(data));
    assertThat(printed)
        .contains(
            "'" + x + "' holds numbers that were read as labels because of their commas", LOADER);
    if (subject.isA(AutoTwinSVM.class) || subject.isA(TwinSVMAttributeEval.class)) {
      // These leave the identifier out.
      assertThat(printed).doesNotContain(x + " name");
    } else {
      assertThat(printed).contains("'" + x + " name' has a new value in every row", "Remove -R 2");
    }
  }

  @ParameterizedTest
  @MethodSource("subjects")
  void aClassOfZeroAndOneIsRefusedOrDrawsAWarning(Subject subject) throws Exception {
    Instances data =
        stock("x,y," + subject.type().getSimpleName(), i -> i + "," + i % 5 + "," + i % 2);
    if (subject.handles(Capability.NUMERIC_CLASS)) {
      assertThat(warnings(subject, data)).contains("only 0 and 1", "NumericToNominal");
    } else if (subject.classifies()) {
      assertThatThrownBy(() -> subject.trained(data))
          .hasMessageContainingAll("only 0 and 1", "NumericToNominal", "-nominal 3");
    }
  }

  @Test
  void aRowCounterAndAMisreadTargetAreNamedToo() throws Exception {
    Subject twin = new Subject(TwinSVM.class, "");
    assertThat(warnings(twin, stock("PassengerId,class", i -> i + ",c" + i % 2)))
        .contains("'PassengerId' has a new value in every row");
    assertThat(warnings(twin, stock("x,name", i -> i + ",n" + i))).contains("Choose another class");
    assertThatThrownBy(
            () -> new TwinSVR().buildClassifier(stock("x,y", i -> i + ",\"" + i + ",5\"")))
        .hasMessageContainingAll("'y' holds numbers", LOADER);
  }

  @Test
  void soundDataDrawsNoSuchWarning() throws Exception {
    Instances data = Data.mixed(60, 1);
    data = Subject.replaced(data, 2, new Attribute("grade", List.of("0.5", "1", "2")));
    assertThat(new Subject(TwinSVM.class, "").trained(data).toString())
        .doesNotContain("Attribute '");
  }

  private static String warnings(Subject subject, Instances data) throws Exception {
    PrintStream err = System.err;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setErr(new PrintStream(printed, true, StandardCharsets.UTF_8));
    try {
      subject.trained(data);
    } finally {
      System.setErr(err);
    }
    return printed.toString(StandardCharsets.UTF_8);
  }

  private static Instances stock(String header, IntFunction<String> row) throws Exception {
    String text =
        IntStream.range(0, ROWS)
            .mapToObj(row)
            .collect(Collectors.joining("\n", header + "\n", "\n"));
    CSVLoader loader = new CSVLoader();
    loader.setSource(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
    Instances data = loader.getDataSet();
    data.setClassIndex(data.numAttributes() - 1);
    return data;
  }
}
