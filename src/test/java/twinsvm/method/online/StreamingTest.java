package twinsvm.method.online;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import twinsvm.testing.Data;
import twinsvm.testing.Numeric;
import twinsvm.testing.Schemes;
import weka.classifiers.svm.StreamingWorstViolatorSVM;
import weka.classifiers.svm.WorstViolatorSVM;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SerializationHelper;
import weka.core.SerializedObject;

/** The properties of StreamingWorstViolatorSVM. */
class StreamingTest {
  private final Instances rows = Data.mixed(130, 1);
  private final Instances test = Data.mixed(20, 2);

  @ParameterizedTest
  @CsvSource({"1, 0, 1", "39, 0, 39", "40, 0, 40", "79, 0, 40", "130, 80, 40"})
  void theModelIsThatOfTheLastFullChunkOrElseOfAllRows(int seen, int first, int count)
      throws Exception {
    double[][] expected =
        Schemes.values(
            Schemes.train(WorstViolatorSVM.class, "", new Instances(rows, first, count)), test);
    StreamingWorstViolatorSVM batch = start(new Instances(rows, 0, seen));
    assertThat(Schemes.values(batch, test)).isEqualTo(expected);
    StreamingWorstViolatorSVM stream = start(new Instances(rows, 0, seen / 3));
    for (int i = seen / 3; i < seen; i++) {
      stream.distributionForInstance(rows.get(i));
      stream.updateClassifier(rows.get(i));
      stream.updateClassifier(Numeric.changed(test, Instance::setClassMissing).get(0));
    }
    stream = (StreamingWorstViolatorSVM) new SerializedObject(stream).getObject();
    assertThat(stream.toString()).isEqualTo(batch.toString());
    assertThat(Schemes.values(stream, test)).isEqualTo(expected);
  }

  @Test
  void withoutRowsThereIsNoPredictionEvenAfterAnEarlierModel() throws Exception {
    StreamingWorstViolatorSVM stream = start(rows);
    stream.buildClassifier(Numeric.changed(rows, Instance::setClassMissing));
    assertThat(stream.distributionForInstance(test.get(0))).containsExactly(0, 0);
    assertThat(stream.distributionsForInstances(test)[3]).containsExactly(0, 0);
    assertThat(stream.decisionValues(test.get(0))).containsExactly(0);
    assertThat(stream.classifyInstance(test.get(0))).isNaN();
    assertThat(stream.getMeasure("measureRowsKept")).isNaN();
    assertThat(stream.toString()).contains("no model");
  }

  @Test
  void accuracyIsBackOneChunkAfterAReversal() throws Exception {
    StreamingWorstViolatorSVM stream =
        Schemes.train(StreamingWorstViolatorSVM.class, "-chunk 100", Data.blobs(100, 2, 2, 0));
    int[] right = new int[3];
    for (int chunk = 0; chunk < 3; chunk++) {
      Instances next = Data.blobs(100, 2, 2, chunk + 1);
      for (Instance row : chunk == 0 ? next : Data.swapped(next)) {
        right[chunk] += stream.classifyInstance(row) == row.classValue() ? 1 : 0;
        stream.updateClassifier(row);
      }
    }
    assertThat(right[0]).isGreaterThan(85);
    assertThat(right[1]).isLessThan(15);
    assertThat(right[2]).isGreaterThan(85);
  }

  @Test
  void theSavedSizeDoesNotGrowWithTheStream() throws Exception {
    Instances period = new Instances(rows, 0, 40);
    StreamingWorstViolatorSVM stream = start(period);
    int before = savedSize(stream);
    for (int i = 0; i < 2000; i++) {
      stream.updateClassifier(period.get(i % 40));
    }
    assertThat(savedSize(stream)).isEqualTo(before);
  }

  @Test
  void theBufferKeepsItsOwnValues() throws Exception {
    StreamingWorstViolatorSVM stream = start(new Instances(rows, 0));
    double[] reused = new double[rows.numAttributes()];
    for (Instance row : rows) {
      System.arraycopy(row.toDoubleArray(), 0, reused, 0, reused.length);
      stream.updateClassifier(new DenseInstance(1, reused));
    }
    assertThat(Schemes.values(stream, test)).isEqualTo(Schemes.values(start(rows), test));
  }

  @Test
  void aRefusedOrInterruptedUpdateChangesNothing() throws Exception {
    StreamingWorstViolatorSVM stream = start(new Instances(rows, 0, 79));
    assertThatThrownBy(
            () ->
                stream.updateClassifier(
                    Numeric.changed(test, row -> row.setValue(0, 1 / 0.0)).get(0)))
        .hasMessageContaining("'x0' holds Infinity");
    assertThatThrownBy(
            () -> stream.updateClassifier(Numeric.changed(test, row -> row.setWeight(2)).get(0)))
        .hasMessageContaining("weights");
    assertThatThrownBy(() -> stream.updateClassifier(Data.blobs(1, 2, 2, 1).get(0)))
        .hasMessageContaining("this row has 3");
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> stream.updateClassifier(rows.get(79)))
        .isInstanceOf(InterruptedException.class);
    assertThat(Thread.interrupted()).isTrue();
    stream.updateClassifier(rows.get(79));
    assertThat(Schemes.values(stream, test))
        .isEqualTo(Schemes.values(start(new Instances(rows, 0, 80)), test));
  }

  @Test
  void aChunkThatCannotBeTrainedOnIsDroppedAndTheStreamGoesOn() throws Exception {
    Instances small = Data.blobs(4, 2, 2, 1);
    StreamingWorstViolatorSVM stream =
        Schemes.train(StreamingWorstViolatorSVM.class, "-chunk 2 -N 2", small);
    double[][] before = Schemes.values(stream, small);
    stream.updateClassifier(Numeric.changed(small, row -> row.setValue(0, 1e200)).get(0));
    assertThatThrownBy(() -> stream.updateClassifier(small.get(1)))
        .hasMessageContaining("too large");
    assertThat(Schemes.values(stream, small)).isEqualTo(before);
    stream.updateClassifier(small.get(0));
    stream.updateClassifier(small.get(1));
    assertThat(Schemes.values(stream, small)).isNotEqualTo(before);
  }

  private static int savedSize(Object model) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    SerializationHelper.write(bytes, model);
    return bytes.size();
  }

  private static StreamingWorstViolatorSVM start(Instances data) throws Exception {
    return Schemes.train(StreamingWorstViolatorSVM.class, "-chunk 40", data);
  }
}
