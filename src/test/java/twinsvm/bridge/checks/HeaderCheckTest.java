package twinsvm.bridge.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import twinsvm.bridge.StrictClassifier;
import weka.classifiers.semisupervised.LabelSpreading;
import weka.classifiers.twin.TwinSVM;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;

/**
 * A row is predicted only under a header that gives its values the meaning they had in training.
 */
class HeaderCheckTest {
  private static final String HEADER = "x numeric;z numeric;colour {red,green};c {a,b}";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "z numeric;x numeric;colour {red,green};c {a,b}|'x', is named 'z'",
        "x numeric;z numeric;colour {green,red};c {a,b}|has 'green' as its label 1, not 'red'",
        "x numeric;z numeric;colour {red,green};c {b,a}|'c', has 'b' as its label 1",
        "x numeric;z numeric;colour numeric;c {a,b}|is numeric, not nominal",
        "x {7,9};z numeric;colour {red,green};c {a,b}|is nominal, not numeric"
      })
  void anotherMeaningIsRefused(String header, String message) throws Exception {
    Instances rows = oneRow(header, 1);
    for (StrictClassifier model : trained()) {
      assertThatThrownBy(() -> model.distributionForInstance(rows.get(0)))
          .hasMessageContainingAll(message, "InputMappedClassifier");
      assertThatThrownBy(() -> model.distributionsForInstances(rows)).hasMessageContaining(message);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        HEADER,
        "X numeric;Z numeric;Colour {Red,Green};answer {a,b}",
        "x numeric;z numeric;colour {red,green,blue};c {a}",
        "x numeric;z {0,1};colour {red,green};c numeric",
        "column1 numeric;column2 numeric;column3 {red,green};column4 {unknown}"
      })
  void theSameMeaningGivesTheSamePrediction(String header) throws Exception {
    Instance bare = new DenseInstance(1, new double[] {1, 0, 1, Double.NaN});
    for (StrictClassifier model : trained()) {
      assertThat(model.distributionForInstance(oneRow(header, 1).get(0)))
          .isEqualTo(model.distributionForInstance(oneRow(HEADER, 1).get(0)))
          .isEqualTo(model.distributionForInstance(bare));
    }
  }

  @Test
  void aLabelPastThoseOfTrainingIsRefused() throws Exception {
    Instance blue = oneRow(HEADER.replace("green", "green,blue"), 2).get(0);
    StrictClassifier model = trained().get(0);
    assertThatThrownBy(() -> model.distributionForInstance(blue))
        .hasMessageContaining("did not declare");
  }

  @Test
  void aDataSetIsComparedOnceForAllItsRows() throws Exception {
    Instances header = parse(HEADER, "");
    Instances rows = parse(HEADER, "1,2,red,a\n".repeat(50));
    List<Integer> asked = new ArrayList<>();
    rows.forEach(row -> HeaderCheck.require(header, asked::add, row));
    assertThat(asked).containsExactly(0, 1, 2);
  }

  private static List<StrictClassifier> trained() throws Exception {
    Instances data =
        parse(
            HEADER,
            "1,5,red,a\n2,4,red,a\n2,6,green,a\n7,1,green,b\n8,2,green,b\n9,0,red,b\n".repeat(2));
    List<StrictClassifier> models = List.of(new TwinSVM(), new LabelSpreading());
    for (StrictClassifier model : models) {
      model.buildClassifier(data);
    }
    return models;
  }

  private static Instances oneRow(String header, double colour) throws IOException {
    Instances data = parse(header, "");
    data.add(new DenseInstance(1, new double[] {1, 0, colour, Double.NaN}));
    return data;
  }

  private static Instances parse(String header, String rows) throws IOException {
    String attributes = "@attribute " + header.replace(";", "\n@attribute ");
    Instances data =
        new Instances(new StringReader("@relation r\n" + attributes + "\n@data\n" + rows));
    data.setClassIndex(data.numAttributes() - 1);
    return data;
  }
}
