package twinsvm.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static twinsvm.faults.UntidyTables.accuracy;
import static twinsvm.faults.UntidyTables.noisy;
import static twinsvm.faults.UntidyTables.repeated;
import static twinsvm.faults.UntidyTables.text;
import static twinsvm.faults.UntidyTables.trained;
import static twinsvm.faults.UntidyTables.withNumbers;
import static twinsvm.faults.UntidyTables.withText;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import twinsvm.bridge.StrictClassifier;
import twinsvm.bridge.Tuner;
import twinsvm.bridge.checks.Identifiers;
import twinsvm.testing.Data;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SerializedObject;
import weka.filters.Filter;
import weka.filters.unsupervised.attribute.StringToNominal;

/** What AutoTwinSVM does with identifiers and with text. */
class UntidyColumnsTest {
  private static final String TUNER = "twin.AutoTwinSVM -budget 12";

  private final Instances plain = noisy(60, 1);

  @ParameterizedTest
  @CsvSource({
    "id, true",
    "CustomerID, true",
    "index, true",
    "row_id, true",
    "Row Number, true",
    "day, false",
    "valid, false",
    "GRID, false",
    "price index, false"
  })
  void wholeNumbersAreAnIdentifierByTheirName(String name, boolean expected) {
    Instances data = withNumbers(plain, name, i -> 1000 + i);
    assertThat(Identifiers.isIdentifier(data, data.attribute(0))).isEqualTo(expected);
    assertThat(Identifiers.isIdentifier(repeated(data, 5), data.attribute(0))).isEqualTo(expected);
    assertThat(Identifiers.isRunningNumber(data, data.attribute(0))).isEqualTo(!expected);
    for (Instances other :
        List.of(withNumbers(plain, name, i -> i % 30), withNumbers(plain, name, i -> i + 0.5))) {
      assertThat(Identifiers.isIdentifier(other, other.attribute(0))).isFalse();
    }
  }

  @Test
  void anIdentifierIsLeftOutUnlessKept() throws Exception {
    Instances names = withText(plain, new Attribute("who", true), i -> "Ann B. Lee " + i);
    double[][] expected = trained(TUNER, plain).distributionsForInstances(plain);
    for (Instances data : List.of(withNumbers(plain, "id", i -> i), names, nominal(names))) {
      Tuner tuner = (Tuner) trained(TUNER, data);
      assertThat(text(tuner))
          .contains("is left out", "-keep-identifiers")
          .doesNotContain("WARNING");
      assertThat(tuner.distributionsForInstances(data)).isDeepEqualTo(expected);
      requireReproduced(tuner, data, data);
      assertThat(text(trained(TUNER + " -keep-identifiers", data)))
          .doesNotContain("is left out", "-exclude 1 ");
    }
  }

  @Test
  void aRunningNumberStaysWithAWarning() throws Exception {
    Tuner tuner = (Tuner) trained(TUNER, withNumbers(plain, "day", i -> i));
    assertThat(text(tuner)).contains("'day' is a running number", "may be time", "-exclude 1");
    assertThat(tuner.winnerCommandLine()).doesNotContain("-exclude");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void messagesAreReadAsWords(boolean asLabels) throws Exception {
    Instances train = asLabels ? nominal(messages(1)) : messages(1);
    Instances test = asLabels ? nominal(messages(2)) : messages(2);
    Tuner tuner = (Tuner) new SerializedObject(trained(TUNER, train)).getObject();
    assertThat(text(tuner)).contains("'message' holds sentences");
    assertThat(accuracy(tuner, test)).isGreaterThan(0.9);
    assertThat(tuner.distributionsForInstances(Data.sparse(test)))
        .isDeepEqualTo(tuner.distributionsForInstances(test));
    requireReproduced(tuner, train, test);
  }

  @Test
  void repeatedStringsAreLabelsWhateverTheirOrderAndOtherTextIsLeftOut() throws Exception {
    Instances train = withText(colours(1), new Attribute("code", true), i -> "K/" + i % 45);
    Instances test = withText(colours(2), new Attribute("code", true), i -> "L/" + i);
    Tuner tuner = (Tuner) trained(TUNER, train);
    assertThat(text(tuner))
        .contains("'colour' holds text, and is read as labels", "'code' is left out");
    assertThat(accuracy(tuner, test)).isGreaterThan(0.9);
    test.get(0).setValue(1, "unseen");
    test.get(1).setMissing(1);
    requireReproduced(tuner, train, test);
    assertThatThrownBy(() -> tuner.classifyInstance(new DenseInstance(test.get(2))))
        .hasMessageContainingAll("attribute 2 as text", "setDataset");
  }

  @Test
  void otherSchemesReadOnlyTheTextThatTheyAreGiven() {
    Instances data = withText(colours(1), new Attribute("code", true), i -> "K/" + i);
    assertThatThrownBy(() -> trained("twin.TwinSVM -text 2", data))
        .hasMessageContaining("'code' holds text");
    assertThatThrownBy(() -> trained("twin.TwinSVM -text 1-3", data))
        .hasMessageContainingAll("-text", "holds no text");
    assertThatThrownBy(() -> trained("twin.TwinSVM -exclude 1-last", data))
        .hasMessageContainingAll("-exclude", "the class");
  }

  private static void requireReproduced(Tuner tuner, Instances train, Instances test)
      throws Exception {
    StrictClassifier pasted = trained(tuner.winnerCommandLine(), train);
    for (Instance row : test.subList(0, 10)) {
      assertThat(pasted.decisionValues(row))
          .isEqualTo(tuner.decisionValues(row))
          .isEqualTo(tuner.winner().decisionValues(row));
    }
  }

  /** The colour gives the class away. */
  private static Instances colours(int seed) {
    Instances data = noisy(60, seed);
    List<String> names = List.of("dark red", "orange", "blue", "green");
    return withText(
        data,
        new Attribute("colour", true),
        i -> names.get(2 * (int) data.get(i).classValue() + (i + seed) % 2));
  }

  /** Each message has five common words, and two of its own class. */
  private static Instances messages(long seed) {
    Random random = new Random(seed);
    List<String> common = List.of("the", "you", "now", "for", "and", "your", "this", "today", "a");
    List<List<String>> own =
        List.of(
            List.of("Prize", "FREE!", "win", "cash"), List.of("lunch", "meeting,", "mum", "train"));
    double[][] labels =
        IntStream.range(0, 80).mapToObj(i -> new double[] {i % 2}).toArray(double[][]::new);
    return withText(
        Data.of(2, labels),
        new Attribute("message", true),
        i ->
            IntStream.range(0, 7)
                .mapToObj(k -> k % 3 == 1 ? own.get(i % 2) : common)
                .map(words -> words.get(random.nextInt(words.size())))
                .collect(Collectors.joining(" ")));
  }

  private static Instances nominal(Instances data) throws Exception {
    StringToNominal filter = new StringToNominal();
    filter.setAttributeRange("1");
    filter.setInputFormat(data);
    return Filter.useFilter(data, filter);
  }
}
